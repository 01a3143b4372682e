import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { postgres } from "@formulas/postgres";
import { expect, test } from "vitest";
import { describeOnEngine, docker, eventually, folder, labelled, program } from "../../../tools/testing/index.ts";
import { databases, value } from "./queries.ts";

// Holds a shared server until it is killed. Each run of its init adds a line to the file LOG.
const holderSource = `
  import { appendFileSync } from "node:fs";
  import { postgres } from "@formulas/postgres";
  const { LOG, MARK, PROJECT, HANG } = process.env;
  process.chdir(PROJECT);
  async function run(db) {
    appendFileSync(LOG, process.pid + "\\n");
    await (await db.connect()).query(HANG ? "create table half (); select pg_sleep(600)" : "create table t (pid int)");
  }
  const options = { shared: { linger: 200 }, cache: false, init: { run, inputs: [] }, container: { labels: { mark: MARK } } };
  const db = await postgres(options).start();
  const client = await db.connect();
  await client.query("insert into t values ($1)", [process.pid]);
  const { rows } = await client.query("table t");
  console.log(JSON.stringify({ id: db.container.id, url: db.url, database: db.database, rows }));`;

function scene() {
  const project = folder({ "package.json": "{}" });
  const env = { PROJECT: project, LOG: join(project, "log"), MARK: randomUUID() };
  return {
    hold: (more = {}) => program(holderSource, { cwd: import.meta.dirname, env: { ...env, ...more } }),
    initRuns: () => (existsSync(env.LOG) ? readFileSync(env.LOG, "utf8").trim().split("\n").map(Number) : []),
    containers: () => labelled(`mark=${env.MARK}`),
  };
}
const report = async (holder) => JSON.parse(await holder.line());

describeOnEngine("a shared Postgres", { tags: "slow" }, () => {
  test("is one container for eight processes, outlives each of them, and goes after the last", async () => {
    const { hold, initRuns, containers } = scene();
    const holders = Array.from({ length: 8 }, () => hold());
    const reports = await Promise.all(holders.map(report));
    expect(new Set(reports.map(({ id }) => id)).size).toBe(1);
    expect(await containers()).toHaveLength(1);
    expect(initRuns()).toHaveLength(1);
    expect(reports.map(({ rows }) => rows)).toEqual(holders.map(({ pid }) => [{ pid }]));

    const survivor = holders.findIndex(({ pid }) => pid !== initRuns()[0]);
    for (const holder of holders.toSpliced(survivor, 1)) holder.child.kill("SIGKILL");
    await postgres.attach(reports[survivor].url).use((db) =>
      eventually(async () => {
        const left = await databases(db);
        expect(reports.filter(({ database }) => left.includes(database))).toEqual([reports[survivor]]);
      }),
    );
    holders[survivor].child.kill("SIGKILL");
    await eventually(async () => expect(await containers()).toEqual([]));
  });

  test("is taken over when its starter is killed, and is not shared with another project", async () => {
    const { hold, initRuns, containers } = scene();
    const starter = hold({ HANG: "1" });
    await eventually(() => expect(initRuns()).toEqual([starter.pid]), 120_000);
    const [heir, stranger] = [hold(), hold({ PROJECT: folder({ "package.json": "{}" }) })];
    const strangers = await report(stranger);
    starter.child.kill("SIGKILL");
    const heirs = await report(heir);
    expect(initRuns()).toEqual([starter.pid, stranger.pid, heir.pid]);
    expect(heirs.id).not.toBe(strangers.id);
    expect(await postgres.attach(heirs.url).use((db) => value(db, "select to_regclass('half')"))).toBe(null);
    await eventually(async () => expect(await containers()).toHaveLength(2));
    for (const holder of [heir, stranger]) holder.child.kill("SIGKILL");
    await eventually(async () => expect(await containers()).toEqual([]));
  });

  test("goes by the contents of init, and is replaced when someone removes it", async () => {
    const start = (n) =>
      postgres({
        shared: { linger: 0 },
        cache: false,
        init: folder({ "1.sql": `create table t as select ${n}` }),
      }).start();
    const held = await Promise.all([start(1), start(1), start(2)]);
    try {
      const [first, equal, other] = held.map((db) => db.container.id);
      expect([equal === first, other === first]).toEqual([true, false]);
      expect(await Promise.all(held.map((db) => value(db, "table t")))).toEqual([1, 1, 2]);
      await docker("rm", "--force", "--volumes", other);
      held.push(await start(2));
      expect(await value(held[3], "table t")).toBe(2);
    } finally {
      await Promise.all(held.map((db) => db.stop()));
    }
  });
});
