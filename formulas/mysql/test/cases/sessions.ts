import { setTimeout as delay } from "node:timers/promises";
import { createConnection } from "mysql2/promise";
import { expect, onTestFinished, test } from "vitest";
import { failure } from "../../../../tools/testing/index.ts";
import { column, rows } from "../servers.ts";

const keep = { keepConnections: true };

async function session(config, ...statements) {
  const client = await createConnection(config);
  client.on("error", () => {});
  onTestFinished(() => client.destroy());
  for (const statement of statements) await client.query(statement);
  return client;
}

const isAlive = (client) =>
  client.query("do 0").then(
    () => true,
    () => false,
  );

/** What a reset in place does to the sessions that are connected. */
export function sessionCases(on) {
  test("writers that outstay the grace are ended, and they alone", async () => {
    await using fork = await on.db.fork();
    const { config, database } = fork;
    const sessions = {
      idle: await session(config),
      reader: await session(config, "begin", "select * from log"),
      neighbour: await session(on.db.config, "begin", "delete from log"),
      writer: await session(config, "begin", "update basket set price = 9"),
      locker: await session(config, "lock tables empty_one write"),
      outsider: await session(on.db.config, "begin", `insert into ${database}.shop (id) values (5)`),
    };
    await fork.reset(keep);
    const alive = [];
    for (const [name, client] of Object.entries(sessions)) if (await isAlive(client)) alive.push(name);
    expect(alive).toEqual(["idle", "reader", "neighbour"]);
    expect(await rows(fork, "select count(*), (select price from basket) from shop")).toEqual([[2, "2.50"]]);
  });

  test("a writer that commits in time lives on, and its rows go", async () => {
    await using fork = await on.db.fork();
    const writer = await session(fork.config, "begin", "insert into log (what) values ('late')");
    await Promise.all([fork.reset(keep), delay(100).then(() => writer.query("commit"))]);
    expect([await isAlive(writer), await column(fork, "select what from log")]).toEqual([true, []]);
  });

  test("a reader in a transaction is ended only where a counter must be set back under it", async () => {
    await using fork = await on.db.fork();
    const reader = await session(fork.config, "begin", "select * from shop");
    await rows(fork, "update shop set name = 'other'");
    await fork.reset(keep);
    expect([await isAlive(reader), await column(fork, "select name from shop where id = 0")]).toEqual([true, ["zero"]]);
    await rows(fork, "insert into shop (name) values ('new')");
    await fork.reset(keep);
    expect(await isAlive(reader)).toBe(false);
    expect(await column(fork, "insert into shop () values ()", "select last_insert_id()")).toEqual([71]);
  });

  test("pollers wait, and see neither an error, a table half filled, nor one without its triggers", async () => {
    await using fork = await on.db.fork();
    let isDone = false;
    const poll = async (sql) => {
      const [client, seen] = [await session(fork.config), new Set()];
      while (!isDone) seen.add(JSON.stringify((await client.query(sql))[0][0] ?? null));
      return [...seen];
    };
    const pollers = Promise.all([
      poll("select count(*) n from shop where id < 2"),
      poll("select (select count(*) * 2 from basket where price = 4) = (select count(*) from log) agree"),
      poll("insert into basket (shop_id, price) values (1, 4)"),
    ]);
    try {
      for (let n = 0; n < 15; n++) {
        await rows(fork, "insert into shop (name) values ('new')", "update shop set log = log + 1");
        await fork.reset(keep);
      }
    } finally {
      isDone = true;
    }
    expect(await pollers).toEqual([['{"n":2}'], ['{"agree":1}'], ["null"]]);
  });

  test("a session that writes without a pause is not taken for one that is stuck", async () => {
    await using fork = await on.db.fork();
    const client = await session(fork.config);
    const insert = () => client.query("insert into basket (shop_id, price) select 1, 4 + sleep(0.05)");
    let isDone = false;
    const writing = (async () => {
      while (!isDone) await insert();
      return "unharmed";
    })().catch(String);
    for (let n = 0; n < 3; n++) await fork.reset(keep);
    isDone = true;
    expect(await writing).toBe("unharmed");
  });

  const prepare = (db, id, sql) => session(db.config, `xa start '${id}'`, sql, `xa end '${id}'`, `xa prepare '${id}'`);

  test("a prepared XA transaction whose session has gone is rolled back", async () => {
    await using fork = await on.db.fork();
    await (await prepare(fork, "gone", "delete from basket")).end();
    await fork.reset(keep);
    expect([await rows(fork, "xa recover"), await column(fork, "select count(*) from basket")]).toEqual([[], [1]]);
  });

  test("so is one with a session, and one at the stop, but not another database's", async () => {
    await using other = await on.db.fork();
    await using fork = await on.db.fork();
    await prepare(fork, "kept", "delete from basket");
    await fork.reset(keep);
    expect(await rows(fork, "xa recover")).toEqual([]);
    await (await prepare(fork, "left", "delete from basket")).end();
    await other.reset(keep);
    expect(await rows(fork, "xa recover")).toHaveLength(1);
    await fork.reset();
    expect([await rows(fork, "xa recover"), await column(fork, "select count(*) from basket")]).toEqual([[], [1]]);
    await (await prepare(fork, "last", "delete from basket")).end();
    await fork.stop();
    expect(await rows(other, "xa recover")).toEqual([]);
  });

  test("on an attached server, a session of another database is never ended", async () => {
    await using db = await on.service.attach(on.db.url, { init: { sql: "create table t (n int)" } }).start();
    const outsider = await session(on.db.config, "begin", `insert into ${db.database}.t values (1)`);
    expect((await failure(db.reset(keep))).message).toContain("holds a lock on the table t");
    await outsider.query("commit");
    await db.reset(keep);
    expect(await column(db, "select n from t")).toEqual([]);
  });

  test("a user who may not see locks or transactions still resets in place, unless a session is in the way", async () => {
    await rows(on.db, "create user blind identified by 'blindly'", "grant all on `formulas\\_%`.* to blind");
    const options = { username: "blind", password: "blindly", init: { sql: "create table t as select 1 n" } };
    await using db = await on.service.attach(on.db.url.replace(/shop$/, ""), options).start();
    const client = await session(db.config, "insert into t values (2)");
    await db.reset(keep);
    expect([await isAlive(client), await column(db, "select n from t")]).toEqual([true, [1]]);
    for (const statement of ["begin", "insert into t values (3)"]) await client.query(statement);
    await db.reset(keep);
    expect([await isAlive(client), await column(db, "select n from t")]).toEqual([false, [1]]);
  });
}
