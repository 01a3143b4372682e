import { postgres } from "@formulas/postgres";
import pg from "pg";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { describeOnEngine, failure, noEngine } from "../../../../tools/testing/index.ts";
import { column, databases, value } from "../queries.ts";
import { dump } from "./dump.ts";
import { schema } from "./shop.ts";

const keepConnections = true;
const accounts = `create table debits (n int); create table credits (n int);
  insert into debits values (1), (2); insert into credits values (3);
  create table parents (id int primary key); create table children (parent int references parents);`;
// The first two fit our calls better than Postgres's own do. The domain's check works only on the user's search path.
const ownFunctions = `create aggregate concat(text) (sfunc = textcat, stype = text);
  create function concat_ws(text, text, text, text) returns text language sql as $$ select 'wrong' $$;
  create function least_code() returns int language sql as 'select 1';
  create function is_code(n int) returns bool language plpgsql as 'begin return n >= least_code(); end';
  create domain code as int check (is_code(value));
  create table codes as select 7::code code;`;
const idOf = (db) => value(db, "select oid from pg_database where datname = current_database()");

describeOnEngine("a reset in place", () => {
  let server;
  let fresh;
  let db;
  let said;
  beforeAll(async () => {
    if (noEngine) return;
    const init = [{ sql: accounts }, { sql: ownFunctions }, { sql: schema }];
    server = await postgres({ version: "17", init, settings: { max_prepared_transactions: 5 }, cache: false }).start();
    fresh = await dump(server);
  });
  afterAll(() => server?.stop());
  beforeEach(async () => {
    db = await server.fork();
    const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    said = () => write.mock.calls.join("");
  });
  afterEach(async () => {
    await db?.stop();
    vi.restoreAllMocks();
  });

  test("keeps a session's LISTEN, temporary tables, prepared statements and settings", async () => {
    const client = await db.connect();
    const named = { name: "count", text: "select count(*)::int from debits where n > $1", values: [0] };
    await client.query(
      "listen news; set work_mem = '7MB'; create temp table mine as select 'kept' v; delete from debits",
    );
    await client.query(named);
    await db.reset({ keepConnections });

    const heard = new Promise((resolve) => client.once("notification", resolve));
    await column(db, "notify news, 'hello'");
    expect((await heard).payload).toBe("hello");
    expect((await client.query(named)).rows).toEqual([{ count: 2 }]);
    expect((await client.query("select v, current_setting('work_mem') m from mine")).rows).toEqual([
      { v: "kept", m: "7MB" },
    ]);
  });

  test("takes back the values of a sequence that a session has cached", async () => {
    const client = await db.connect();
    const next = async () => (await client.query("select nextval('tickets') n")).rows[0].n;
    const first = await next();
    await column(db, `select setval('tickets', ${first - 1})`);
    await db.reset({ keepConnections });
    expect(await next()).toBe(first);
  });

  test("leaves a transaction that has only read open, and still gives the rows in their order", async () => {
    const reader = await db.connect();
    await column(
      db,
      "delete from users where id between 20 and 60; refresh materialized view stale; delete from orders",
    );
    const reading =
      "select (select count(*) from users) users, (select count(*) from orders) orders from stale limit 1";
    const [, { rows: before }] = await reader.query(`begin isolation level repeatable read; ${reading}`);
    for (let round = 0; round < 2; round++) {
      await db.reset({ keepConnections });
      expect(await dump(db)).toEqual(fresh);
    }
    expect((await reader.query(reading)).rows).toEqual(before);
    await reader.query("commit");
    await db.reset({ keepConnections });
    expect(await dump(db)).toEqual(fresh);
  });

  test("lets a writer finish within the grace, and then undoes its work", async () => {
    const writer = await db.connect();
    await writer.query("begin; insert into debits values (9)");
    // The server itself waits for the reset to begin, so that a slow test process cannot use up the grace.
    const finishing = writer.query(`do $$ begin
      while not exists (select from pg_stat_activity where application_name = 'formulas' and query like '%backend_xid::text = ANY%') loop
        perform pg_stat_clear_snapshot(), pg_sleep(0.005);
      end loop; end $$; insert into credits values (9); commit`);
    await Promise.all([db.reset({ keepConnections }), finishing]);
    expect(await dump(db)).toEqual(fresh);
    await writer.query("select");
  });

  test("ends the writers that do not finish, and nobody else", async () => {
    const stuck = [
      "insert into debits values (9)",
      "create table late ()",
      "lock credits",
      "select from users for update",
    ];
    const [bystander, ...writers] = await Promise.all([0, ...stuck].map(() => db.connect()));
    await bystander.query("delete from credits; select nextval('untouched')");
    for (const [n, sql] of stuck.entries()) await writers[n].query(`begin; ${sql}`);
    await db.reset({ keepConnections });
    for (const writer of writers) await expect(writer.query("commit")).rejects.toThrow();
    await bystander.query("select");
    expect(await dump(db)).toEqual(fresh);
    expect(said()).toMatch(/^formulas: postgres: a session was ended, .* 1000 ms [^\n]*\n$/);
  });

  test("never shows a poller an error or half of the data, and leaves no orphan of a worker's", async () => {
    const [writer, worker, ...pollers] = await Promise.all([0, 1, 2, 3].map(() => db.connect()));
    const sums = [
      "select (select sum(n) from debits) - (select sum(n) from credits) as balance",
      "begin isolation level repeatable read; select from credits; select (select sum(n) from debits) - sum(n) as balance from credits; commit",
    ];
    const balances = new Set();
    let isOver = false;
    const polling = pollers.map(async (poller, n) => {
      while (!isOver) balances.add([await poller.query(sums[n])].flat().at(-n - 1).rows[0].balance);
    });
    const working = (async () => {
      while (!isOver) await worker.query("insert into children select id from parents for key share");
    })();
    const orphans = "select count(*)::int from children where parent not in (select id from parents)";
    try {
      for (let round = 0; round < 40; round++) {
        await writer.query(
          `insert into credits values (5); insert into debits values (5); insert into parents values (${round})`,
        );
        await db.reset({ keepConnections });
        expect((await writer.query(orphans)).rows).toEqual([{ count: 0 }]);
      }
    } finally {
      isOver = true;
      await Promise.all([...polling, working]);
    }
    expect([...balances]).toEqual(["0"]);
  });

  test("rolls back a prepared transaction, and survives the end of its own session", async () => {
    const client = await db.connect();
    await db.reset({ keepConnections });
    await client.query("begin; delete from debits; prepare transaction 'it''s left'");
    await client.query("select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'formulas'");
    await db.reset({ keepConnections });
    expect((await client.query("select gid from pg_prepared_xacts")).rows).toEqual([]);
    expect(await dump(db)).toEqual(fresh);
  });

  test("shows nothing of ours to pg_dump or a list of tables", async () => {
    const describe = async ({ database }) => [
      (await server.container.exec(["pg_dump", "--username=postgres", database])).stdout.replace(
        /^\\.*restrict .*/gm,
        "",
      ),
      await column(db, "select schemaname || tablename from pg_tables order by 1"),
    ];
    const before = await describe(db);
    await column(db, "truncate users cascade; refresh materialized view unfilled; select lo_unlink(7001)");
    await (await db.checkpoint()).restore();
    await db.reset({ keepConnections });
    expect(await describe(db)).toEqual(before);
    expect(before[0]).toContain("CREATE TABLE public.users");
    expect(before.join()).not.toContain("formulas");
  });

  test.each([
    ["alter table debits rename to renamed", "the schema had changed"],
    ["create or replace function twice(int) returns int language sql as 'select 0'", "pg_proc"],
    ["comment on table users is 'new'", "pg_description"],
    ["grant select on users to clerk", "(in pg_class)"],
    ["alter sequence tickets increment 2", "pg_sequence"],
    ["alter database :db set work_mem = '9MB'", "the database's own settings"],
  ])("becomes a rebuild after `%s`, and says why", async (sql, why) => {
    const client = await db.connect();
    await client.query(sql.replace(":db", db.database));
    await db.reset({ keepConnections });
    await expect(client.query("select")).rejects.toThrow();
    expect(await dump(db)).toEqual(fresh);
    expect(said()).toContain(why);
  });

  test("goes back to a checkpoint with a schema of its own: in place, or by a rebuild if that changed again", async () => {
    const before = await databases(db);
    let client = await db.connect();
    await client.query(`create type mood as enum ('fine'); create unlogged table moods (id serial primary key, m mood);
      insert into moods (m) values ('fine'); alter table moods owner to clerk; alter database ${db.database} set work_mem = '9MB'`);
    const saved = await db.checkpoint();
    const held = await dump(db);
    for (const spoil of [() => column(db, "drop type mood cascade"), () => db.reset()]) {
      await client.query("insert into moods (m) values ('fine'); delete from debits");
      await saved.restore();
      await client.query("select");
      expect(await dump(db)).toEqual(held);

      await spoil();
      await saved.restore();
      expect(await dump(db)).toEqual(held);
      client = await db.connect();
    }
    expect(await value(db, "show work_mem")).toBe("9MB");
    await client.query("reassign owned by clerk to postgres");
    expect(await value(db, "select tableowner from pg_tables where tablename = 'moods'")).toBe("postgres");
    await saved.discard();
    expect(await databases(db)).toEqual(before);
    await db.reset({ keepConnections });
    expect(await dump(db)).toEqual(fresh);
  });

  test("is no obstacle to a checkpoint, which leaves an open transaction out and alone", async () => {
    const writer = await db.connect();
    await writer.query("delete from credits");
    await writer.query("begin; delete from debits");
    const saved = await db.checkpoint();
    await writer.query("commit");
    await saved.restore();
    expect(await dump(db)).toEqual({ ...fresh, credits: [] });
  });

  test("is what a plain reset() does too, after it has ended the sessions", async () => {
    const [client, id] = [await db.connect(), await idOf(db)];
    await db.reset({ keepConnections });
    await client.query("delete from debits");
    await db.reset();
    await expect(client.query("select")).rejects.toThrow();
    expect([await dump(db), await idOf(db)]).toEqual([fresh, id]);
  });

  test("is not misled by the user's type parsers", async () => {
    const ids = [16, 20, 25, 26, 114];
    const parsers = ids.map((id) => pg.types.getTypeParser(id));
    await column(db, "delete from debits");
    for (const id of ids) pg.types.setTypeParser(id, () => "nonsense");
    await db.reset({ keepConnections }).finally(() => ids.map((id, n) => pg.types.setTypeParser(id, parsers[n])));
    expect([await dump(db), said()]).toEqual([fresh, ""]);
  });

  test("is not misled by the user's functions, which still find each other", async () => {
    await column(db, "delete from codes");
    await db.reset({ keepConnections });
    expect([await column(db, "table codes"), said()]).toEqual([[7], ""]);
  });

  test("is refused on an attached server, where a plain reset() works", async () => {
    await postgres.attach(server.url, { init: { sql: accounts } }).use(async (attached) => {
      await column(attached, "delete from debits");
      for (const refused of [() => attached.reset({ keepConnections }), attached.checkpoint]) {
        expect((await failure(refused)).message).toMatch(/a server which we started.*superuser.*plain reset\(\)/);
      }
      await attached.reset();
      expect(await column(attached, "table debits")).toEqual([1, 2]);
    });
  });
});
