import { mariadb } from "@formulas/mysql";
import { createConnection } from "mysql2/promise";
import { expect, test } from "vitest";
import { eventually, failure, program } from "../../../../tools/testing/index.ts";
import { column, rows } from "../servers.ts";
import { describeShop } from "../shop.ts";

export function forkCases(on) {
  const databases = () => column(on.db, "show databases");

  test("a fork holds what init left, and its routines, views and triggers work on it alone", async () => {
    const { db } = on;
    const original = await describeShop(db);
    await rows(db, "delete from shop", "drop table empty_one", "create table stray (id int)");
    await using fork = await db.fork();
    expect(await describeShop(fork)).toEqual(original);

    await rows(fork, "insert into basket (shop_id, price) values (1, 3)");
    expect(await column(fork, "select what from log order by n")).toEqual(["earlier", "later"]);
    expect(await column(fork, "call tally(@total)", "select @total")).toEqual([2]);
    expect(await column(fork, "insert into shop (name) values ('next')", "select last_insert_id()")).toEqual([71]);
    expect((await failure(rows(fork, "insert into basket (shop_id) values (9)"))).errno).toBe(1452);
    const [event] = await column(
      fork,
      "select event_definition from information_schema.events where event_schema = database()",
    );
    expect(event).toBe(`delete from \`${fork.database}\`.log`);
    expect(await column(db, "select what from log")).toEqual([]);

    await db.reset();
    expect(await describeShop(db)).toEqual(original);
  });

  test("createTest's fork is reset for the next test, unless a client is left in it", async () => {
    await using origin = await on.db.fork();
    const original = await describeShop(origin);
    const first = await origin.fork({ reuse: true });
    await first.checkpoint();
    await (await first.connect()).query("insert into basket (shop_id, price) values (1, 3)");
    await first.stop();
    expect((await failure(first.connect())).code).toBe("CONNECT_FAILED");

    const [second, beside] = await Promise.all([origin.fork({ reuse: true }), origin.fork({ reuse: true })]);
    expect(second.database).toBe(first.database);
    expect(beside.database).not.toBe(first.database);
    expect(await describeShop(second)).toEqual(original);
    await rows(second, "create table stray (id int)");
    await second.stop();

    const third = await origin.fork({ reuse: true });
    expect(third.database).toBe(first.database);
    expect(await describeShop(third)).toEqual(original);
    const leftOpen = await createConnection(third.config);
    await third.stop().finally(() => leftOpen.destroy());
    expect(await databases()).not.toContain(first.database);

    await beside.stop();
    expect(await databases()).toContain(beside.database);
    await origin.stop();
    expect(await databases()).not.toContain(beside.database);
  });

  test("a fork has the grants of its source, which go with it", async () => {
    const grants = () => column(on.db, "show grants for reader");
    const before = await grants();
    const fork = await on.db.fork();
    const given = (await grants()).filter((line) => line.includes(fork.database));
    expect(given.map((line) => line.replace(fork.database, "shop")).sort()).toEqual(before.slice(1).sort());
    expect(await column(fork, "select count(*) from as_reader")).toEqual([2]);
    await fork.stop();
    expect(await grants()).toEqual(before);
    expect(await databases()).not.toContain(fork.database);
  });

  test("reset() ends the sessions that hold locks, and leaves an idle one", async () => {
    await using fork = await on.db.fork();
    const [idle, writer, locker] = [await fork.connect(), await fork.connect(), await fork.connect()];
    await writer.beginTransaction();
    await writer.query("delete from basket");
    await fork.reset();
    expect((await idle.query("select id from basket"))[0]).toHaveLength(1);
    await expect(writer.query("commit")).rejects.toThrow();

    const outsider = await createConnection({ ...fork.config, database: undefined });
    outsider.on("error", () => {});
    await outsider.beginTransaction();
    await outsider.query(`delete from ${fork.database}.basket`);
    await locker.query("lock tables log write");
    await Promise.all([fork.reset(), fork.reset()]);
    expect(await column(fork, "select count(*) from basket")).toEqual([1]);
  });

  test("a client that is busy does not hold up the stop", async () => {
    const fork = await on.db.fork();
    const busy = failure((await fork.connect()).query("select sleep(600) from shop"));
    await fork.stop();
    await busy;
    expect(await databases()).not.toContain(fork.database);
  });

  test("a broken view is left out, and MEMORY tables and MariaDB's history are copied", async () => {
    const history = on.service === mariadb ? "with system versioning" : "";
    const sql = `create table gone (id int); create view broken as select id from gone; drop table gone;
      create table fleeting (id int) engine = memory; insert into fleeting values (4);
      create table price (n int) ${history}; insert into price values (1); update price set n = 2;`;
    await using db = await on.service.attach(on.db.url, { init: { sql } }).start();
    await using fork = await db.fork();
    expect(await column(fork, "show tables")).toEqual(["fleeting", "price"]);
    expect(await rows(fork, "select id, n from fleeting, price")).toEqual([[4, 2]]);
    if (history) expect(await column(fork, "select n from price for system_time all order by n")).toEqual([1, 2]);
  });

  test("processes fork at once, and the databases of dead ones are dropped", async () => {
    const before = await databases();
    const source = `import { mysql } from "@formulas/mysql";
      const db = await mysql.attach(process.env.URL, { init: { sql: "create table t as select 1 n" } }).start();
      const forks = await Promise.all([db.fork(), db.fork(), db.fork()]);
      const client = await forks[0].connect();
      await client.query("begin");
      console.log((await client.query("delete from t"))[0].affectedRows);`;
    const holders = [1, 2].map(() => program(source, { cwd: import.meta.dirname, env: { URL: on.db.url } }));
    for (const holder of holders) expect(await holder.line()).toContain("1");
    expect(await databases()).toHaveLength(before.length + 10);
    for (const holder of holders) holder.child.kill("SIGKILL");
    await eventually(async () => expect(await databases()).toEqual(before));
  });
}
