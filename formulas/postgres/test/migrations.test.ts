import { postgres } from "@formulas/postgres";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { csvCases } from "../../../tools/testing/csv-seeds.ts";
import { describeOnEngine, failure, folder, noEngine, program } from "../../../tools/testing/index.ts";
import { column } from "./queries.ts";

const table = "create table t (v text primary key);\n";
const add = (text) => `insert into t values ('${text}');\n`;

describeOnEngine("init, with migrations and seeds", () => {
  let server;
  beforeAll(async () => {
    if (!noEngine) server = await postgres().start();
  });
  afterAll(() => server?.stop());

  // Each case gets a new database on the one server.
  const after = (init, sql = "select v from t") => postgres.attach(server.url, { init }).use((db) => column(db, sql));

  test.each(
    Object.entries({
      "Prisma's dates of two lengths": {
        "20240101000000_first/migration.sql": table + add("a"),
        "20240601_second/migration.sql": add("b"),
      },
      "an undo file beside its twin": { "1_a.sql": table + add("a") + add("b"), "1_a_rollback.sql": "drop table t" },
      "node-pg-migrate's dashes": {
        "1_a.sql": `---- Up Migration\n${table}${add("a")}${add("b")}---- Down Migration\ndrop table t`,
      },
      "a comment that is no marker": { "a.sql": `${table}${add("a")}-- down migration\n${add("b")}` },
      Sqitch: {
        "sqitch.plan":
          "%project=p\n\nz 2024-01-01T00:00:00Z A <a@example.com>\nb [z] 2024-01-01T00:00:00Z A <a@example.com>",
        "deploy/z.sql": `begin; ${table}${add("a")} commit;`,
        "deploy/b.sql": add("b"),
        "revert/z.sql": "drop table t",
        "verify/z.sql": "select 1 / 0",
      },
      "sql-migrate's commit and begin": {
        "1_a.sql": `-- +migrate Up\n${table}${add("a")}commit;\ncreate index concurrently on t (v);\nbegin;\n${add("b")}-- +migrate Down\ndrop table t;`,
      },
      "a key that is checked at the tool's commit": {
        "1_a.up.sql": `${table}create table c (v text references t deferrable initially deferred);
          insert into c values ('a'); select set_config('my.v', 'b', true); ${add("a")} insert into t values (current_setting('my.v'));`,
      },
      "a migration that alters its tool's history table": {
        "1_a.up.sql": `-- not yet: alter table schema_migrations\n${table}${add("a")}`,
        "2_b.up.sql": `alter table schema_migrations add data_version int; ${add("b")}`,
      },
      "a migration with a transaction of its own, and a setting for the tool's": {
        "1_a.up.sql": `${table}${add("a")}begin isolation level serializable; ${add("x")} rollback;
          create type mood as enum (); set local my.v = 'b'; alter type mood add value 'x'; insert into t values (current_setting('my.v'));`,
      },
      "statements that refuse the tool's transaction": {
        "V1__a.sql": `create type mood as enum ('x'); ${table}${add("x")} alter type mood add value 'a'; update t set v = 'a'::mood;
          create index concurrently on t (v); ${add("b")} do $$ begin commit; end $$;
          create table c (v text references t deferrable initially deferred); insert into c values ('a'); alter table c add n int; vacuum;`,
      },
    }),
  )("runs %s", async (_, files) => {
    expect(await after(folder(files))).toEqual(["a", "b"]);
  });

  test("a failure in a folder whose tool is in doubt says how to name it", async () => {
    const init = folder({ "20240101000000_a.sql": table, "20240601_b.sql": add("a") });
    expect((await failure(after(init))).message).toMatch(/"t" does not exist\n.*tool: "supabase"/);
    expect(await after({ path: init, tool: "supabase" })).toEqual(["a"]);
  });

  describe("CSV", () => {
    csvCases(after, { id: "int generated always as identity (minvalue 0)", timestamp: "timestamp", text: "text" });

    test("finds a table by its schema, and moves each kind of sequence", async () => {
      const sql = `create schema app; create schema old; create sequence shared start 50; create domain count as int;
        create table old."Pets" (id int); create table app."Pets" (id serial, tag count default nextval('shared'), "n N" bigserial, doc jsonb)`;
      const rows = 'id,tag,n n,doc\n3,7,"1,000","{""a"": ""\\n""}"';
      const next = { sql: 'insert into app."Pets" default values' };
      const all = 'select p::text from app."Pets" p';
      expect(await after([{ sql }, folder({ "app.pets.csv": rows }), next], all)).toEqual([
        '(3,7,1000,"{""a"": ""\\\\n""}")',
        "(4,50,1001,)",
      ]);
      const error = await failure(after([{ sql }, folder({ "pets.csv": rows })], all));
      expect(error.message).toContain("could be for app.Pets or old.Pets");
    });

    test("streams a file that is larger than the heap", { tags: "slow" }, async () => {
      const seeds = folder({ "t.csv": `v\n${`${"x".repeat(3999)}\n`.repeat(10_000)}` });
      const source = `import { postgres } from "@formulas/postgres";
        await postgres.attach(process.env.URL, { init: [{ sql: "create table t (v text)" }, process.env.SEEDS] }).use(async (db) => {
          console.log((await (await db.connect()).query("select count(*) from t")).rows[0].count);
        });`;
      const env = { URL: server.url, SEEDS: seeds, NODE_OPTIONS: "--max-old-space-size=32" };
      const loader = program(source, { cwd: import.meta.dirname, env });
      expect(await loader.line()).toBe("10000");
      expect((await loader.ended).code).toBe(0);
    });
  });
});

describeOnEngine("an init that makes a database of its own", () => {
  const fill = `\\c shop\n${table}${add("a")}`;

  test("warns that the connection's is empty, at a warm start too", { tags: "slow" }, async () => {
    const source = `import { postgres } from "@formulas/postgres";
      await postgres({ init: process.env.INIT }).use(() => {});`;
    const env = { INIT: folder({ "a.sql": `-- ${Math.random()}\ncreate database shop;\n${fill}` }), DEBUG: "formulas" };
    for (const start of ["saved a warm start", "postgres: warm start"]) {
      const { code, stderr } = await program(source, { cwd: import.meta.dirname, env }).ended;
      expect(stderr).toMatch(/init has filled the database shop, .* Set database: "shop"/);
      expect([code, stderr]).toEqual([0, expect.stringContaining(start)]);
    }
  });

  test("loads if that is the connection's", async () => {
    const check = { run: async (db) => expect(await column(db, "table t")).toEqual(["a"]) };
    const init = [
      { sql: `create database shop;\n${fill}` },
      check,
      { sql: `drop database if exists shop;\ncreate role clerk;\ncreate database shop owner clerk;\n${fill}` },
      check,
      { sql: "drop database shop" },
      { sql: `create database shop template template0 encoding 'LATIN1' locale 'C';\n${table}${add("b")}` },
    ];
    await postgres({ init, database: "shop", cache: false }).use(async (db) => {
      const sql = "select v || current_setting('server_encoding') from t";
      expect(await column(await db.fork(), sql)).toEqual(["bLATIN1"]);
    });
  });
});
