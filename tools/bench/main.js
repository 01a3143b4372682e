// `node main.js [group…] [--rounds N] [--chart file.svg]`, beside an engine, on Node 22 or later.
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { findEngine, serviceFacts, takeInventory } from "@formulas/core/toolkit";
import { mongo } from "@formulas/mongo";
import { mariadb, mysql } from "@formulas/mysql";
import { postgres } from "@formulas/postgres";
import { rabbitmq } from "@formulas/rabbitmq";
import { redis } from "@formulas/redis";
import peerPackage from "testcontainers/package.json" with { type: "json" };
import { endurance, groups, growth, profiles } from "./plan.js";
import { profileTable } from "./profile.js";
import { chart, header, line, milliseconds, whole } from "./report.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string" }, chart: { type: "string" } },
});
const names = [...Object.keys(groups), "growth", "endurance", "profile"];
const chosen = positionals.length > 0 ? positionals : names;
if (chosen.some((name) => !names.includes(name))) throw new Error(`The groups are ${names.join(", ")}.`);

const home = mkdtempSync(join(tmpdir(), "formulas-bench-"));
// The peer's reaper is an image that cannot be had offline. Without it the peer is faster.
Object.assign(process.env, { FORMULAS_HOME: home, TESTCONTAINERS_RYUK_DISABLED: "true", BENCH_RUN: randomUUID() });

const engine = await findEngine();
await engine.ensureImage("busybox:latest");
/** @type {Map<string, unknown>} */
const unavailable = new Map();
for (const service of [postgres, mysql, mariadb, redis, rabbitmq, mongo]) {
  const image = String(serviceFacts(service)?.image);
  process.env[`BENCH_IMAGE_${service.name}`] = image;
  await engine.ensureImage(image).catch((error) => unavailable.set(service.name, error));
}

async function emptyCache() {
  for (const { kind, prune } of (await takeInventory()).items) if (kind === "cache") await prune?.();
}

/**
 * Runs a sample in a process of its own. With `isProfiled`, its standard error has its steps.
 * @param {import("./plan.js").Sample} sample
 */
async function runSample({ run, cache }, isProfiled = false) {
  if (cache === "empty") await emptyCache();
  const profiling = isProfiled && { DEBUG: "formulas", BENCH_PROFILE: "1" };
  const result = spawnSync(process.execPath, [join(import.meta.dirname, "sample.js"), ...run.map(String)], {
    env: { ...process.env, FORMULAS_CACHE: cache === "off" ? "off" : "on", ...profiling },
    stdio: ["ignore", "pipe", isProfiled ? "pipe" : "inherit"],
    encoding: "utf8",
  });
  if (result.status !== 0) throw new Error(`The sample ${run.join(" ")} failed.\n${result.stderr ?? ""}`);
  return result;
}

/**
 * @template [T=import("./measure.js").Figures]
 * @param {import("./plan.js").Sample} sample
 * @returns {Promise<T>}
 */
async function take(sample) {
  return JSON.parse((await runSample(sample)).stdout.trim().split("\n").at(-1) ?? "");
}

const images = process.env.FORMULAS_SANDBOX ? "stand-in images" : "official images";
console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, ${whole(totalmem() / 2 ** 30)} GiB; Node ${process.version}; ${images}`,
);
console.log(
  `The peer is testcontainers ${peerPackage.version}. Medians, with the lowest and highest sample.\n\n${header}`,
);

/** @type {import("./report.js").Result[]} */
const results = [];
for (const [name, group] of Object.entries(groups).filter(([key]) => chosen.includes(key))) {
  if (unavailable.has(name.replace(/-.*/, ""))) {
    console.log(`| ${name} | left out, as its image cannot be had | | | |`);
    continue;
  }
  /** @type {Record<string, import("./measure.js").Figures[]>} */
  const taken = Object.fromEntries(Object.keys(group.samples).map((key) => [key, []]));
  for (let round = 0; round < Number(values.rounds ?? group.rounds); round++) {
    for (const [key, sample] of Object.entries(group.samples)) taken[key]?.push(await take(sample));
  }
  for (const [label, ourKey, peerKey, figure, target] of group.rows) {
    const [ours = [], peer = []] = [ourKey, peerKey].map((key) =>
      taken[key]?.map((figures) => Number(figures[figure])),
    );
    console.log(line({ label, ours, peer, target }));
    if (peerKey === "peer") results.push({ label, ours, peer, target });
  }
}
if (values.chart) writeFileSync(values.chart, chart(results));

if (chosen.includes("growth")) {
  console.log("\n| Work | Total, ms | Each, ms | Our process at its peak, MB |\n| --- | --- | --- | --- |");
  for (const [label, name, sizes] of growth) {
    for (const size of sizes) {
      const { total = 0, memory = 0, warm } = await take({ run: ["growth", name, size], cache: "empty" });
      const again = warm === undefined ? "" : ` (warm: ${whole(warm)})`;
      console.log(`| ${whole(size)} ${label} | ${whole(total)}${again} | ${whole(total / size)} | ${whole(memory)} |`);
    }
  }
}

if (chosen.includes("endurance")) {
  console.log(
    "\n| After | Each, ms | Our process, MB | The server, MB | Its tmpfs, MB |\n| --- | --- | --- | --- | --- |",
  );
  for (const [label, file, count] of endurance) {
    /** @type {Record<"resets" | "clean" | "ours" | "server" | "tmpfs", number>[]} */
    const tenths = await take({ run: [file, "endurance", count] });
    for (const { resets, clean, ours, server, tmpfs } of tenths.filter((_, n) => [0, 4, 9].includes(n))) {
      const memory = [ours, server, tmpfs].map(whole).join(" | ");
      console.log(`| ${whole(resets)} resets of ${label} | ${milliseconds(clean)} | ${memory} |`);
    }
  }
}

if (chosen.includes("profile")) {
  for (const [label, sample] of profiles) {
    if (label.startsWith("MySQL") && unavailable.has("mysql")) continue;
    console.log(profileTable(label, (await runSample(sample, true)).stderr));
  }
}

await emptyCache();
rmSync(home, { recursive: true, force: true });
