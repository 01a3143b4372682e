// Where the milliseconds of single samples go, from the lines that `DEBUG=formulas` and `mark` write.
import { whole } from "./report.js";

/**
 * A table of the steps between a sample's beginning and its first answer.
 * @param {string} label
 * @param {string} log
 */
export function profileTable(label, log) {
  const all = [...log.matchAll(/^formulas +([\d.]+) ms {2}(.*)$/gm)]
    .map(([, at, step = ""]) => ({ at: Number(at), step }))
    .filter(({ step }) => !step.startsWith("init: takes"))
    .sort((a, b) => a.at - b.at);
  const first = all.findIndex(({ step }) => step === "begins");
  const last = all.findIndex(({ step }) => step === "has its first answer");
  const steps = all.slice(first, last < 0 ? undefined : last + 1);
  const rows = steps
    .slice(1)
    .map(
      ({ at, step }, n) => `| ${step} | ${whole(at - Number(steps[n]?.at))} | ${whole(at - Number(steps[0]?.at))} |`,
    );
  return [`\n| ${label} | Since the last step, ms | Total, ms |`, "| --- | --- | --- |", ...rows].join("\n");
}
