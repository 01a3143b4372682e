import { median } from "./measure.js";

/** @typedef {{ label: string, ours: number[], peer: number[], target?: number }} Result */

/** @param {number} value */
export const whole = (value) => Math.round(value).toLocaleString("en-US");

/** @param {number} value */
export const milliseconds = (value) => (value < 20 ? value.toFixed(1) : whole(value));

/** @param {Result} result */
const ratioOf = ({ ours, peer }) => median(ours) / median(peer);

export const header = "| Work | Formulas, ms | Peer, ms | Ratio | Target |\n| --- | --- | --- | --- | --- |";

/**
 * A line of the table: each side's median, with its lowest and highest sample.
 * @param {Result} result
 */
export function line(result) {
  const { label, ours, peer, target } = result;
  const [a, b] = [ours, peer].map(
    (all) => `${milliseconds(median(all))} (${milliseconds(Math.min(...all))}–${milliseconds(Math.max(...all))})`,
  );
  const verdict = target === undefined ? "" : `${target}${ratioOf(result) > target ? ", **missed**" : ""}`;
  return `| ${label} | ${a} | ${b} | ${ratioOf(result).toFixed(ratioOf(result) < 0.1 ? 3 : 2)} | ${verdict} |`;
}

/**
 * A bar for each ratio, as SVG.
 * @param {Result[]} results
 */
export function chart(results) {
  const [left, width, step, top] = [230, 400, 26, 44];
  const rows = results.map((result, index) => {
    const y = top + index * step;
    const bar = Math.round(ratioOf(result) * width);
    const mark =
      result.target === undefined
        ? ""
        : `<path d="M${left + result.target * width} ${y - 2}v20" stroke="#1f2328" stroke-width="2"/>`;
    return `<text x="${left - 10}" y="${y + 13}" text-anchor="end">${result.label}</text>
<rect x="${left}" y="${y}" width="${width}" height="16" fill="#e3e6ea"/><rect x="${left}" y="${y}" width="${bar}" height="16" fill="#2f7bd9"/>${mark}
<text x="${left + Math.max(width, bar) + 10}" y="${y + 13}">${ratioOf(result).toFixed(2)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 ${top + results.length * step + 8}" width="720" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328" role="img">
<title>The time that Formulas takes, as a share of testcontainers-node's</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="24" font-weight="600">Formulas (blue) as a share of testcontainers-node's time (grey). The mark is the target.</text>
${rows.join("\n")}
</svg>
`;
}
