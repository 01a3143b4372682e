// @module-tag slow
import { postgres } from "@formulas/postgres";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { describeOnEngine, describeUnless, failure, missing, noEngine } from "../../../tools/testing/index.ts";
import { column, databases, value } from "./queries.ts";

describeOnEngine("a database that more than sessions hold", () => {
  let server;
  beforeAll(async () => {
    if (noEngine) return;
    const init = [
      {
        sql: "create table t (id int primary key); insert into t values (1); create publication everything for all tables",
      },
      { sql: "select pg_create_logical_replication_slot('feed', 'test_decoding')" },
    ];
    const settings = { wal_level: "logical", max_prepared_transactions: 5 };
    server = await postgres({ version: "16", init, settings, cache: false }).start();
  });
  afterAll(() => server?.stop());

  test("says, once, that a fork cannot have the slot that init made", async () => {
    const said = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    for (let n = 0; n < 2; n++) await (await server.fork()).stop();
    expect(said.mock.calls).toEqual([[expect.stringContaining('the replication slot "feed"')]]);
    said.mockRestore();
  });

  test("has that slot after each kind of reset, with no changes waiting, and not the test's own", async () => {
    const changes = () =>
      column(server, "select data from pg_logical_slot_peek_changes('feed', null, null) where data ~ '^table'");
    expect(await changes()).toEqual([]);
    const kinds = [
      ["select", { keepConnections: true }],
      ["select pg_drop_replication_slot('feed')", { keepConnections: true }],
      ["create table u ()", {}],
    ];
    for (const [sql, options] of kinds) {
      await column(server, "select pg_create_logical_replication_slot('mine', 'pgoutput')");
      await column(server, `insert into t values (2); ${sql}`);
      await server.reset(options);
      expect([await column(server, "select slot_name from pg_replication_slots"), await changes()]).toEqual([
        ["feed"],
        [],
      ]);
    }
    await column(server, "set synchronous_commit = on; insert into t values (3)");
    expect(await changes()).toEqual(["table public.t: INSERT: id[integer]:3"]);
  });

  test.each([
    ["a prepared transaction", "begin; create table u (); prepare transaction 'left'"],
    [
      "a subscription",
      "create subscription s connection 'dbname=postgres' publication everything with (connect = false)",
    ],
    ["a slot", "select pg_create_logical_replication_slot('left', 'pgoutput')"],
    ["the mark of a template", "alter database :db is_template true"],
  ])("is reset and dropped with %s", async (_, sql) => {
    const before = await databases(server);
    const fork = await server.fork();
    for (const end of [() => fork.reset(), () => fork.reset({ keepConnections: true }), () => fork.stop()]) {
      await column(fork, "delete from t");
      await column(fork, sql.replace(":db", fork.database));
      await end();
      const left = `select (select count(*) from pg_prepared_xacts) + (select count(*) from pg_subscription)
        + (select count(*) from pg_replication_slots where slot_name = 'left')
        + (select count(*) from pg_database where datistemplate and datname ~ '^formulas')`;
      expect(await value(server, left)).toBe("0");
    }
    expect(await databases(server)).toEqual(before);
  });

  test("is refused as the result of init, if that is a prepared transaction", async () => {
    const sql = "begin; create table t (); prepare transaction 'forgotten'";
    const error = await failure(postgres.attach(server.url, { init: { sql } }).start());
    expect(error.message).toContain('left the transaction "forgotten" prepared');
    expect(await column(server, "select gid from pg_prepared_xacts")).toEqual([]);
  });
});

const image = "timescale/timescaledb:2.19.3-pg17-oss";

describeUnless(missing(image), "TimescaleDB", () => {
  test("has forks that are reset and dropped while its workers are in them", async () => {
    const sql = `create table m (at timestamptz not null); select create_hypertable('m', 'at');
      insert into m values ('2020-01-01'), ('2021-01-01')`;
    // Should its launcher sleep through a drop, it does so for longer than this test may take.
    const settings = { "timescaledb.telemetry_level": "off", "timescaledb.bgw_launcher_poll_time": 3_600_000 };
    await postgres({ image, init: { sql }, settings, cache: false }).use(async (server) => {
      const forks = await Promise.all([server.fork(), server.fork(), server.fork()]);
      for (const fork of forks) {
        const client = await fork.connect();
        await client.query("delete from m; insert into m values ('2020-01-01')");
        await fork.reset({ keepConnections: true });
        expect((await client.query("table m")).rowCount).toBe(2);
        // A new chunk is a new table, so this takes a rebuild.
        await client.query("insert into m values ('2030-01-01')");
        await fork.reset();
        expect(await value(fork, "select count(*) from m")).toBe("2");
      }
      for (const fork of forks) await fork.stop();
      expect(await databases(server)).not.toContain(forks[0].database);
    });
  });
});
