// `node cluster.js [--rounds N]`, on the sandbox's cluster: the group `kubernetes`.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { newNamespace } from "../testing/cluster.js";
import { header, line, whole } from "./report.js";

const { values } = parseArgs({ options: { rounds: { type: "string", default: "7" } } });

/** For each work, its rows: a label, and the figure that it compares. */
const comparisons = {
  pod: { "A pod's start, with the import": "first", "A later pod's start": "later" },
  query: { "Postgres's first query, with the import": "first" },
};
const TARGET = 1.3;

/** @type {[work: string, counts: number[]][]} */
const growth = [
  ["pods", [1, 10, 50]],
  ["shards", [1, 8]],
];

const namespace = await newNamespace();
const home = mkdtempSync(join(tmpdir(), "formulas-bench-"));
Object.assign(process.env, namespace.env, { FORMULAS_HOME: home });

/**
 * Runs a sample in a process of its own.
 * @param {(string | number)[]} args
 */
function take(...args) {
  const argv = [join(import.meta.dirname, "sample.js"), ...args.map(String)];
  return JSON.parse(execFileSync(process.execPath, argv, { stdio: ["ignore", "pipe", "inherit"], encoding: "utf8" }));
}

/**
 * The number of requests for each of `count` things, in all and by kind.
 * @param {string[]} requests
 * @param {number} count
 */
function perThing(requests, count) {
  const share = (/** @type {string[]} */ some) => Number((some.length / count).toFixed(2));
  const kinds = [...new Set(requests)].sort().map((kind) => `${kind} ${share(requests.filter((one) => one === kind))}`);
  return `${share(requests)} (${kinds.join(", ")})`;
}

try {
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}; Node ${process.version}; one node; stand-in images`);
  console.log(`The peer is @kubernetes/client-node alone. Medians, with the lowest and highest sample.\n\n${header}`);
  process.env.BENCH_PODS = JSON.stringify(take("cluster", "specs"));
  for (const [work, rows] of Object.entries(comparisons)) {
    const rounds = Array.from({ length: Number(values.rounds) }, () => [
      take("cluster", work),
      take("bare-cluster", work),
    ]);
    for (const [label, figure] of Object.entries(rows)) {
      const [ours = [], peer = []] = [0, 1].map((side) => rounds.map((round) => round[side][figure]));
      console.log(line({ label, ours, peer, target: TARGET }));
    }
  }

  console.log("\n| At once | Total, ms | API requests for each start | For each stop |\n| --- | --- | --- | --- |");
  for (const [work, counts] of growth) {
    for (const count of counts) {
      const { total, start, stop } = take("cluster", work, count);
      console.log(`| ${work}: ${count} | ${whole(total)} | ${perThing(start, count)} | ${perThing(stop, count)} |`);
    }
  }
} finally {
  await namespace.remove();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
