import { notice } from "../../../base/debug.ts";
import { now } from "../../../base/time/clock.ts";
import type { PullEvent } from "../thread/images.ts";

/** Shows a pull on stderr: one line that is redrawn on a terminal, and a line now and then elsewhere. */
export function pullProgress(image: string): { update(event: PullEvent): void; end(pulled: boolean): void } {
  const terminal = process.stderr.isTTY === true;
  const layers = new Map<string, { current: number; total: number }>();
  const began = now();
  let shown = began;
  const show = (text: string): void => {
    shown = now();
    if (terminal) process.stderr.write(`\r\x1b[K${`formulas: ${text}`.slice(0, (process.stderr.columns || 80) - 1)}`);
    else notice(text);
  };
  show(`pulling ${image}`);
  return {
    update({ id, status, progressDetail: { current = 0, total = 0 } = {} }) {
      const layer = layers.get(id ?? "");
      if (id && status === "Downloading") layers.set(id, { current, total: Math.max(total, current) });
      else if (layer) layer.current = layer.total;
      if (now() - shown < (terminal ? 100 : 10_000) || layers.size === 0) return;
      const sum = (field: "current" | "total"): string =>
        ([...layers.values()].reduce((bytes, one) => bytes + one[field], 0) / 1e6).toFixed(1);
      show(`pulling ${image}: ${sum("current")} of ${sum("total")} MB`);
    },
    end(pulled) {
      if (terminal) process.stderr.write("\r\x1b[K");
      if (pulled) notice(`pulled ${image} in ${((now() - began) / 1000).toFixed(1)} s`);
    },
  };
}
