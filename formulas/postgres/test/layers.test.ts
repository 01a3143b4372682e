import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { postgres } from "@formulas/postgres";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { describeOnEngine, docker, failure, folder, labelled } from "../../../tools/testing/index.ts";
import { column, value } from "./queries.ts";

// Each file writes down its name and a random stamp, so an equal stamp shows that the file did not run again.
const LOG = "create table if not exists log (n serial, name text, stamp uuid default gen_random_uuid());";
const logging = (name) => `${LOG} insert into log (name) values ('${name}');`;

const read = async (db) => ({
  names: await column(db, "select name from log order by n"),
  stamps: await column(db, "select stamp from log order by n"),
  cluster: await value(db, "select system_identifier::text from pg_control_system()"),
});
const start = (init) => postgres({ init }).use(async (db) => read(await db.fork()));

describeOnEngine("a start from a layer", () => {
  let home;
  beforeAll(() => {
    home = folder();
    vi.stubEnv("FORMULAS_HOME", home);
  });
  afterAll(() => vi.unstubAllEnvs());

  test("runs only the new files, and sees an edit, a change of order and a deletion", async () => {
    const init = folder({ "1.sql": logging("a"), "2.sql": logging("b") });
    const first = await start(init);

    writeFileSync(join(init, "3.sql"), logging("c"));
    const longer = await start(init);
    expect(longer).toMatchObject({ names: ["a", "b", "c"], stamps: [...first.stamps, expect.any(String)] });
    expect(await start(init)).toEqual(longer);

    renameSync(join(init, "2.sql"), join(init, "4.sql"));
    const reordered = await start(init);
    expect(reordered.names).toEqual(["a", "c", "b"]);
    rmSync(join(init, "3.sql"));
    expect(await start(init)).toEqual(first);
    writeFileSync(join(init, "1.sql"), logging("edited"));
    const edited = await start(init);
    expect(edited.names).toEqual(["edited", "b"]);
    expect([reordered.cluster, edited.cluster]).toEqual([first.cluster, first.cluster]);
  });

  test("gives what a cold start does, with gaps among the rows, a role to drop and a session's leftovers", async () => {
    const early = `${logging("early")} create role visitor; create table t as select n, '' as note from generate_series(1, 2000) n;
      grant select on t to visitor; delete from t where n % 3 = 0; vacuum t; select setseed(0.5); set app.tenant = 'x';`;
    const late = `drop owned by visitor; drop role visitor; insert into t select generate_series(3000, 3500);
      update t set note = 'moved' where n % 50 = 0; alter table t add id serial;
      insert into log (name) values (current_setting('app.tenant', true))`;
    const observe = async (db) => ({
      ...(await read(db)),
      rows: await column(db, "select n || ':' || id from t"),
      databases: await column(db, "select datname from pg_database order by 1"),
    });
    const { stamps } = await start({ sql: early });
    const init = [{ sql: early }, { sql: late }];
    const [cold, layered] = await Promise.all([
      postgres({ init, cache: false }).use(observe),
      postgres({ init }).use(async (db) => {
        await column(db, "delete from t");
        await db.reset({ keepConnections: true });
        return observe(db);
      }),
    ]);
    expect(cold.names).toEqual(["early", null]);
    expect(layered).toEqual({ ...cold, cluster: expect.any(String), stamps: [...stamps, expect.any(String)] });
  });

  test("does not let a later step see what ALTER SYSTEM has set, which it would not in a cold start", {
    tags: "slow",
  }, async () => {
    const early = { sql: `${LOG} alter system set work_mem = '7MB'` };
    await start(early);
    const { names } = await start([early, { sql: "insert into log (name) values (current_setting('work_mem'))" }]);
    expect(names).toEqual(["4MB"]);
  });

  test("runs all steps if one needs an earlier one's file or variable, and fails as a cold start does", {
    tags: "slow",
  }, async () => {
    let name;
    const remember = { run: () => (name = "remembered"), inputs: [] };
    const early = [{ sql: `${LOG} copy (select 'from a file') to '/tmp/names'` }, remember];
    await start(early);
    name = undefined;
    const use = { run: (db) => column(db, `insert into log (name) values ('${name}')`), inputs: [] };
    const [variable, file, error] = await Promise.all([
      start([...early, use]),
      start([...early, { sql: "copy log (name) from '/tmp/names'" }]),
      failure(start([...early, { sql: "select nothing" }])),
    ]);
    expect([variable.names, file.names]).toEqual([["remembered"], ["from a file"]]);
    expect(error).toMatchObject({ code: "INIT_FAILED", message: expect.stringContaining("init[2].sql") });
  });

  test("is saved after slow migrations although seeds follow, and gives way to a shorter one if it is damaged", {
    tags: "slow",
  }, async () => {
    const root = folder({ "migrations/1.sql": `${logging("slow")} select pg_sleep(2);`, "seed.sql": logging("seed") });
    const init = [join(root, "migrations"), join(root, "seed.sql")];
    const volumes = async () => (await labelled(`formulas.home=${home}`)).map((line) => line.split(" ")[1]);
    const first = await start(init);
    const before = await volumes();
    writeFileSync(join(root, "migrations/2.sql"), logging("new"));
    const second = await start(init);
    expect([second.names, second.stamps[0]]).toEqual([["slow", "new", "seed"], first.stamps[0]]);

    for (const volume of (await volumes()).filter((name) => !before.includes(name)))
      await docker("run", "--rm", `--volume=${volume}:/cache`, "busybox:latest", "touch", "/cache/data/stray");
    const third = await start(init);
    expect([third.names, third.stamps[0]]).toEqual([second.names, first.stamps[0]]);
    expect(third.stamps[2]).not.toBe(second.stamps[2]);
  });
});
