import { postgres } from "@formulas/postgres";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { describeOnEngine, eventually, failure, noEngine, program } from "../../../tools/testing/index.ts";
import { column, databases, value } from "./queries.ts";

const schema = "create table t (id serial, v text); insert into t (v) values ('seed');";
const traits = `
  create role "App Owner"; create role guest;
  alter database postgres set search_path = "$user", "My, ""Schema""", public;
  alter database postgres set datestyle = 'SQL, DMY';
  alter database postgres set app."user" = 'it''s \\ = é';
  alter role guest in database postgres set search_path = '';
  alter database postgres connection limit 77;
  alter database postgres owner to "App Owner";
  revoke all on database postgres from public;
  grant create on database postgres to guest with grant option;
  comment on database postgres is 'it''s ours';`;
const describeDatabase = `select json_build_array(
  datdba::regrole, datconnlimit, shobj_description(oid, 'pg_database'), array(select unnest(datacl)::text order by 1),
  array(select setrole || setconfig::text from pg_db_role_setting where setdatabase = d.oid order by 1))
  from pg_database d where datname = current_database()`;
const rows = (db) => column(db, "select id || v from t order by id");

describeOnEngine("forks", () => {
  let db;
  let original;
  beforeAll(async () => {
    if (noEngine) return;
    const init = [
      { sql: traits },
      // This fails unless the settings of the script before it apply. The client of the last step stays open.
      { sql: `${schema} select 1 / (current_setting('datestyle') = 'SQL, DMY')::int` },
      { run: async ({ config }) => new pg.Client(config).on("error", () => {}).connect() },
    ];
    db = await postgres({ init }).start();
    original = await value(db, describeDatabase);
  });
  afterAll(() => db?.stop());

  test("hold what init left, whatever was written since and whoever is connected", async () => {
    const client = await db.connect();
    await client.query("insert into t (v) values ('later'); alter database postgres set work_mem = '9MB'");
    await client.query("begin; lock table t");
    const [one, two] = await Promise.all([db.fork(), db.fork()]);
    await column(one, "insert into t (v) values ('one')");
    expect([await rows(one), await rows(two), await rows(await one.fork())]).toEqual([
      ["1seed", "2one"],
      ["1seed"],
      ["1seed"],
    ]);
    expect(await value(two, describeDatabase)).toEqual(original);
    expect(original.slice(0, 3)).toEqual(['"App Owner"', 77, "it's ours"]);
    await client.query("rollback");
  });

  test.each(["the first database", "a fork"])(
    "reset() brings back %s under its URL, with a client in a transaction",
    async (which) => {
      const target = which === "a fork" ? await db.fork() : db;
      const client = await target.connect();
      await client.query(`drop table t; alter database "${target.database}" set default_transaction_read_only = on`);
      await client.query("begin; create table u ()");
      const [, , sibling] = await Promise.all([target.reset(), target.reset(), db.fork()]);
      expect([await rows(target), await rows(sibling)]).toEqual([["1seed"], ["1seed"]]);
      expect(await value(target, describeDatabase)).toEqual(original);
      await expect(client.query("select 1")).rejects.toThrow();
    },
  );

  test("go on when our idle session is ended, and leave template1 free for the user", async () => {
    await db.fork();
    await column(
      db,
      "select pg_terminate_backend(pid) from pg_stat_activity where query = 'SELECT pg_advisory_unlock_all()'",
    );
    expect(await rows(await db.fork())).toEqual(["1seed"]);
    expect(await column(db, "select datname from pg_stat_activity")).not.toContain("template1");
  });

  test("can be made at once in greater number than the server takes connections", async () => {
    await postgres({ settings: { max_connections: 10 }, cache: false }).use(async (small) => {
      const forks = await Promise.all(Array.from({ length: 25 }, () => small.fork()));
      expect(await databases(small)).toEqual(expect.arrayContaining(forks.map((fork) => fork.database)));
    });
  });

  test("go with their stop, also with someone connected", async () => {
    const forks = await Promise.all(Array.from({ length: 12 }, () => db.fork()));
    const stranger = new pg.Client(forks[0].url).on("error", () => {});
    await stranger.connect();
    await Promise.all(forks.map((fork) => fork.stop()));
    const names = forks.map((fork) => fork.database);
    expect(new Set(names).size).toBe(12);
    await eventually(async () => expect((await databases(db)).filter((name) => names.includes(name))).toEqual([]));
  });
});

describeOnEngine("an attached server", () => {
  let server;
  let url;
  let before;
  beforeAll(async () => {
    if (noEngine) return;
    const sql = `create role ci login createdb password 'ci-password'; create role plain login password 'ci-password';
      create table precious as select 'real' v; grant select on precious to public;`;
    server = await postgres({ database: "real", init: { sql } }).start();
    url = `postgresql://ci:ci-password@${server.host}:${server.port}/real`;
    before = await databases(server);
  });
  afterAll(() => server?.stop());

  test("without init is given as it is, and is never reset or disturbed", async () => {
    const witness = await server.connect();
    await postgres.attach(server.container).use(async (db) => {
      expect(db).toMatchObject({ database: "real", port: server.port });
      await expect(db.reset()).rejects.toThrow();
      await db.fork().catch(() => {});
    });
    expect((await witness.query("table precious")).rows).toEqual([{ v: "real" }]);
    expect(await databases(server)).toEqual(before);
  });

  test("with init gives a user with CREATEDB a new database, forks and resets, and drops them all", async () => {
    await postgres.attach(`${url}?application_name=ours&dbname=real`, { init: { sql: schema } }).use(async (db) => {
      expect(before).not.toContain(db.database);
      expect(new URL(db.url).search).toBe("?application_name=ours");
      expect(await value(db, "show application_name")).toBe("ours");
      await (await db.connect()).query("delete from t");
      expect(await rows(await db.fork())).toEqual(["1seed"]);
      await db.reset();
      expect(await rows(db)).toEqual(["1seed"]);
    });
    expect(await databases(server)).toEqual(before);
  });

  describe("refuses a script that would reach beyond its database", () => {
    test.each([
      "\\connect real",
      'ALTER /* which? */ DATABASE "real" SET work_mem = 999',
      "drop database real with (force)",
      "create user app",
      "grant ci to plain",
      "revoke connect on database real from public",
      "alter system set work_mem = 999",
      "select 'create database extra' \\gexec",
    ])("%s", async (sql) => {
      const error = await failure(postgres.attach(server.url, { init: { sql: `select 1;\n${sql}` } }).start());
      expect(error).toMatchObject({ code: "INIT_FAILED", details: { line: 2 } });
      expect(error.message).toContain("the database that attach() made");
      expect(await databases(server)).toEqual(before);
    });
  });

  test("says why a login or a new database is refused", async () => {
    const attempt = (options) => failure(postgres.attach(url, { timeout: 120_000, ...options }).start());
    expect((await attempt({ password: "not the one" })).message).toContain("password authentication failed");
    expect((await attempt({ username: "plain", init: { sql: "" } })).message).toContain(
      "permission denied to create database",
    );
  });

  test("is left clean by an abort in the middle of a script", async () => {
    const controller = new AbortController();
    const starting = failure(
      postgres.attach(url, { init: { sql: "select pg_sleep(600)" } }).start({ signal: controller.signal }),
    );
    await eventually(async () =>
      expect(await column(server, "select wait_event from pg_stat_activity")).toContain("PgSleep"),
    );
    controller.abort();
    expect((await starting).code).toBe("ABORTED");
    expect(await databases(server)).toEqual(before);
  });

  test("says what to do before it cuts off a pool that was left open, and nothing if that was ended", async () => {
    const source = `import { postgres } from "@formulas/postgres";
      import pg from "pg";
      for (const isEnded of [true, false]) {
        await postgres.attach(process.env.SERVER, { init: { sql: "select 1" } }).use(async (db) => {
          const pool = new pg.Pool(db.config);
          await pool.query("select 1");
          if (isEnded) await pool.end();
        });
        console.error("stopped");
      }`;
    const { stderr } = await program(source, { cwd: import.meta.dirname, env: { SERVER: url } }).ended;
    expect(stderr).toMatch(
      /^stopped\nformulas: clients are still connected to formulas_\w+, .*pool\.end.*administrator command/s,
    );
    await eventually(async () => expect(await databases(server)).toEqual(before));
  });

  test("loses the databases of a process that is killed", async () => {
    const holder = program(
      `import { postgres } from "@formulas/postgres";
      const db = await postgres.attach(process.env.SERVER, { init: { sql: "create table t ()" } }).start();
      const fork = await db.fork();
      await fork.connect();
      console.log(fork.database);`,
      { cwd: import.meta.dirname, env: { SERVER: url } },
    );
    const fork = await holder.line();
    expect(await databases(server)).toContain(fork);
    holder.child.kill("SIGKILL");
    await eventually(async () => expect(await databases(server)).toEqual(before));
  });
});
