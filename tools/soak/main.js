// `node main.js [kills] [load] [flood] [--seed N]`, beside an engine.
import { parseArgs } from "node:util";
import { killOwners } from "./kills.js";
import { load } from "./load.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" } },
});

/**
 * @param {boolean} passed
 * @param {string} figures
 */
function report(passed, figures) {
  console.log(`${passed ? "ok    " : "FAILED"} ${figures}`);
  if (!passed) process.exitCode = 1;
}

/** @type {Record<string, () => Promise<void>>} */
const parts = {
  async kills() {
    const { left, times, withGuard } = await killOwners({ count: 200, seed: Number(values.seed), settle: 10_000 });
    const sorted = times.toSorted((a, b) => a - b).map(Math.round);
    report(
      left.length === 0,
      `${times.length} owners killed (seed ${values.seed}), ${withGuard} with their guard; left: ${left.join(", ") || "nothing"}`,
    );
    report(
      Number(sorted.at(-1)) <= 10_000,
      `clean-up took ${sorted[sorted.length >> 1]} ms at the median, and ${sorted.at(-1)} ms at most`,
    );
  },
  async load() {
    for (const { early, late } of await Promise.all([1, 2, 3, 4].map(() => load("inTurn", 125)))) {
      const change = (/** @type {string} */ field) => `${early[field].toFixed(1)} to ${late[field].toFixed(1)} MB`;
      const flat = late.handles <= early.handles && late.heap - early.heap < 2 && late.resident - early.resident < 40;
      report(
        flat,
        `125 starts; from the 25th on, handles ${early.handles} to ${late.handles}, heap ${change("heap")}, resident ${change("resident")}`,
      );
    }
    const { started } = await load("atOnce", 50);
    report(started === 50, `${started} containers at once, each answering`);
  },
  async flood() {
    const { logged, executed, peak, logs } = await load("flood", 1000);
    report(
      logged > 0.999e9 && executed >= 1e9 && peak < 400,
      `1 GB of log and 1 GB from exec, in ${peak.toFixed(0)} MB at the peak`,
    );
    report(logs.includes("over 256 MiB"), `logs() of it: ${logs.split("\n")[0]}`);
  },
};

for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  const part = parts[name];
  if (!part) throw new Error(`The parts are ${Object.keys(parts).join(", ")}.`);
  await part();
}
