import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { container } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { schema, time } from "../measure.js";

/** @param {number} total */
const withMemory = (total) => ({ total, memory: process.resourceUsage().maxRSS / 1024 });

/** @param {number} count */
export async function containers(count) {
  const formula = container({ image: "busybox:latest", command: ["httpd", "-f", "-p", "80"], ports: [80] });
  /** @type {{ stop(): Promise<void> }[]} */
  let all = [];
  const total = await time(async () => {
    all = await Promise.all(Array.from({ length: count }, () => formula.start()));
  });
  await Promise.all(all.map((one) => one.stop()));
  return withMemory(total);
}

/** @param {number} count */
export function forks(count) {
  return postgres({ init: { sql: schema }, cache: false }).use(async (db) =>
    withMemory(
      await time(async () => {
        for (let n = 0; n < count; n++) {
          const fork = await db.fork();
          await (await fork.connect()).query("delete from t0");
          await fork.stop();
        }
      }),
    ),
  );
}

/** @param {number} count */
export async function migrations(count) {
  const init = mkdtempSync(join(tmpdir(), "formulas-bench-"));
  for (let n = 0; n < count; n++)
    writeFileSync(join(init, `${n}_table.sql`), `create table t${n} (id serial primary key, name text);`);
  const formula = postgres({ init });
  const start = async () => {
    const began = performance.now();
    return formula.use(() => performance.now() - began);
  };
  const [total, warm] = [await start(), await start()];
  rmSync(init, { recursive: true });
  return { ...withMemory(total), warm };
}

/** @param {number} megabytes */
export async function dump(megabytes) {
  const folder = mkdtempSync(join(tmpdir(), "formulas-bench-"));
  const init = join(folder, "dump.sql");
  writeFileSync(init, "create table t (name text);\nCOPY t (name) FROM stdin;\n");
  const megabyte = Buffer.from(`${"x".repeat(99)}\n`.repeat(10_000));
  for (let n = 0; n < megabytes; n++) writeFileSync(init, megabyte, { flag: "a" });
  writeFileSync(init, "\\.\n", { flag: "a" });
  const began = performance.now();
  const total = await postgres({ init, cache: false }).use(() => performance.now() - began);
  rmSync(folder, { recursive: true });
  return withMemory(total);
}
