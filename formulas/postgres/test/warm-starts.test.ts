import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { postgres } from "@formulas/postgres";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { describeOnEngine, docker, eventually, folder, labelled, program } from "../../../tools/testing/index.ts";
import { value } from "./queries.ts";

// The stamp is random, so an equal one shows that init did not run again.
const sql = "create unlogged table stamp as select gen_random_uuid();";
const stampOf = (options) => postgres(options).use(async (db) => value(await db.fork(), "table stamp"));

describeOnEngine("a warm start", () => {
  let home;
  const volumes = async () => (await labelled(`formulas.home=${home}`)).map((line) => line.split(" ")[1]);
  beforeEach(() => {
    home = folder();
    vi.stubEnv("FORMULAS_HOME", home);
  });
  afterEach(() => vi.unstubAllEnvs());

  test("holds what init left, until a migration, an included file, an option or the image changes", async () => {
    const root = folder({ "migrations/1.sql": `${sql}\n\\ir ../part.sql\n`, "part.sql": "" });
    const options = { init: join(root, "migrations") };
    const first = await postgres(options).use((db) => value(db, "delete from stamp returning *"));
    await postgres(options).use(async (db) => {
      expect([await value(db, "table stamp"), await value(await db.fork(), "table stamp")]).toEqual([first, first]);
    });

    const changed = await Promise.all(
      [{ settings: { work_mem: "5MB" } }, { version: "17" }].map((more) => stampOf({ ...options, ...more })),
    );
    writeFileSync(join(root, "part.sql"), "select 1;");
    changed.push(await stampOf(options));
    writeFileSync(join(root, "migrations/1.sql"), `${sql}\nselect 2;\n\\ir ../part.sql\n`);
    changed.push(await stampOf(options));
    expect(new Set([first, ...changed]).size).toBe(5);
    // And the bare server of each of the three kinds.
    expect(await volumes()).toHaveLength(8);
  });

  test("that is damaged or deleted is made anew without an error, also where the image has no tar", {
    tags: "slow",
  }, async () => {
    const files = [{ target: "/usr/local/bin/tar", content: "#!/bin/sh\nexit 127\n", mode: 0o755 }];
    const options = { init: { sql }, container: { files } };
    const stamps = [await stampOf(options)];
    // The server would start with this table's file emptied, so only the cache's own check can notice.
    const file = await postgres(options).use((db) => value(db, "select pg_relation_filepath('stamp')"));
    const truncate = ["busybox:latest", "truncate", "-cs0", `/cache/data/formulas/${file}`];
    for (const volume of await volumes()) await docker("run", "--rm", `--volume=${volume}:/cache`, ...truncate);
    stamps.push(await stampOf(options));
    await docker("volume", "rm", ...(await volumes()));
    stamps.push(await stampOf(options));
    expect(stamps).toEqual(Array(3).fill(expect.any(String)));
    expect(new Set(stamps).size).toBe(3);
  });

  test("that was interrupted is never used, and is removed", async () => {
    const source = `import { postgres } from "@formulas/postgres";
      const run = () => process.env.KILLED && process.kill(process.pid, "SIGKILL");
      const init = [{ sql: "create table half ()" }, { run, inputs: [] }, { sql: "create table whole as select 1" }];
      console.log(String(await postgres({ init }).use(async (db) => (await (await db.connect()).query("table whole")).rowCount)));`;
    const cwd = import.meta.dirname;
    expect((await program(source, { cwd, env: { KILLED: "1" } }).ended).signal).toBe("SIGKILL");
    const second = program(source, { cwd });
    expect(await second.line()).toBe("1");
    await eventually(async () => expect(await volumes()).toHaveLength(readdirSync(join(home, "cache")).length));
  });
});
