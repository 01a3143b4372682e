// `node main.js [jobs] [kills] [load] [flood] [--seed N] [--jobs N] [--kills N] [--starts N]`, beside an engine.
import { parseArgs } from "node:util";
import { now } from "@formulas/core/toolkit";
import { noJobs, noNamespaces } from "../testing/machines.js";
import { runJobs, runJobsWithLastingState } from "./jobs.js";
import { killOwners } from "./kills.js";
import { load } from "./load.js";
import { report } from "./report.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    jobs: { type: "string", default: "10" },
    kills: { type: "string", default: "1000" },
    starts: { type: "string", default: "2000" },
  },
});

/** @param {keyof typeof values} name */
function numberOf(name) {
  if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} must be a whole number above 0.`);
  return Number(values[name]);
}

const [seed, jobs, kills, starts] = [numberOf("seed"), numberOf("jobs"), numberOf("kills"), numberOf("starts")];

/** The processes that the starts are spread over. */
const LOADERS = 4;

/** @type {Record<string, () => Promise<void>>} */
const parts = {
  async jobs() {
    if (noJobs()) return console.log(`skip   jobs in containers: ${noJobs()}`);
    const faults = await runJobs({ count: jobs, seed, settle: 10_000 });
    report(
      faults.length === 0,
      `${jobs} jobs in containers, every other one killed; ${faults.join("; ") || "no faults"}`,
    );
    const ways = (await runJobsWithLastingState()).join(", then ");
    report(ways === "cold, then warm", `two jobs with one state folder started ${ways}`);
  },
  async kills() {
    if (noNamespaces()) console.log(`skip   kills under a changed host name and without /proc: ${noNamespaces()}`);
    const began = now();
    /** @param {number} done */
    function onProgress(done) {
      const minutes = (((now() - began) / done) * (kills - done)) / 60_000;
      if (done % 100 === 0 && done < kills) console.log(`       ${done} kills; about ${Math.ceil(minutes)} min to go`);
    }
    const { left, times, withGuard } = await killOwners({ count: kills, seed, settle: 10_000, onProgress });
    const sorted = times.toSorted((a, b) => a - b).map(Math.round);
    report(
      left.length === 0,
      `${times.length} owners killed (seed ${seed}), ${withGuard} with their guard; left: ${left.join(", ") || "nothing"}`,
    );
    report(
      Number(sorted.at(-1)) <= 10_000,
      `clean-up took ${sorted[sorted.length >> 1]} ms at the median, and ${sorted.at(-1)} ms at most`,
    );
  },
  async load() {
    const each = Math.ceil(starts / LOADERS);
    for (const { early, late } of await Promise.all(Array.from({ length: LOADERS }, () => load("inTurn", each)))) {
      const change = (/** @type {string} */ field) => `${early[field].toFixed(1)} to ${late[field].toFixed(1)} MB`;
      const flat = late.handles <= early.handles && late.heap - early.heap < 2 && late.resident - early.resident < 40;
      report(
        flat,
        `${each} starts; after the first fifth, handles ${early.handles} to ${late.handles}, heap ${change("heap")}, resident ${change("resident")}`,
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
  const began = now();
  await part();
  console.log(`       ${name} took ${Math.round((now() - began) / 1000)} s`);
}
