import { mariadb } from "@formulas/mysql";
import { createConnection } from "mysql2/promise";
import { expect, test } from "vitest";
import { column, rows } from "../servers.ts";
import { describeShop, shop } from "../shop.ts";

const serverWide = `
  create user reader identified by 'reading';
  grant select on shop.* to reader with grant option;
  grant update (name), insert on shop.shop to reader;
  grant execute on function shop.shout to reader;
  create definer = reader view as_reader as select id from shop;
  create definer = 'nobody'@'elsewhere' view as_nobody as select id from shop;
  create database other;
  create table other.fleeting (id int auto_increment primary key) engine = memory;
  insert into other.fleeting values (null), (null);
  create table other.gapped (id int auto_increment primary key, n int, f float default 1.2345678);
  insert into other.gapped (n) select 1 union select 2 union select 3 union select 4 union select 5;
  set global group_concat_max_len = 4321, global time_zone = 'Asia/Tokyo';
  flush privileges;`;

async function whoAmI(target) {
  const client = await createConnection(target);
  const [[who]] = await client.query({ sql: "select current_user(), database()", rowsAsArray: true });
  await client.end();
  return who;
}

/** The options of the server that all cases use. */
export function startOptions({ service }) {
  const run = async (db) =>
    rows(db, "create table other.runs as select uuid() id", `select '${(await whoAmI(db.url)).length}'`);
  const sequence =
    "create sequence ticket; select nextval(ticket), nextval(ticket); create table stub (id int default nextval(ticket));";
  return {
    username: "o'wner é",
    password: "'; drop user root; -- \\\n\"🔑",
    rootPassword: 'root\'s \\ "own"',
    database: "shop",
    args: [
      "--max-connections=321",
      "--log-bin=log",
      // With these, a dump sets the ids of its transactions.
      ...(service === mariadb ? [] : ["--gtid-mode=ON", "--enforce-gtid-consistency=ON"]),
    ],
    init: [
      { sql: shop },
      { sql: serverWide },
      ...(service === mariadb ? [{ sql: sequence }] : []),
      { run, inputs: [] },
    ],
  };
}

export function startCases(on) {
  test("url and config log in by themselves, whatever the names and passwords hold", async () => {
    const { db } = on;
    expect(await whoAmI(db.url)).toEqual(["o'wner é@%", "shop"]);
    await rows(db, "flush privileges");
    expect(await whoAmI(db.config)).toEqual(["o'wner é@%", "shop"]);
    expect(await whoAmI({ ...db.config, user: "root", password: db.rootPassword })).toEqual(["root@%", "shop"]);
    expect(db.env).toMatchObject({ DATABASE_URL: db.url, MYSQL_DATABASE: "shop" });
    await on.service.attach(db.container).use((again) => expect(again.url).toBe(db.url));
  });

  test("the user's flags and ours both apply, and named time zones work", async () => {
    const sql =
      "select @@max_connections, @@log_bin, @@innodb_flush_log_at_trx_commit, convert_tz('2020-01-01 00:00:00', 'UTC', 'Asia/Tokyo')";
    expect(await rows(on.db, sql)).toEqual([[321, 1, 0, "2020-01-01 09:00:00"]]);
  });

  test("the image's own client gets TLS, and MariaDB's verifies the certificate", async () => {
    const { service, db } = on;
    const sql = service === mariadb ? "status" : "show status like 'Ssl_version'";
    const command = [service.name, "-uroot", "-h127.0.0.1", `-p${db.rootPassword}`, `--execute=${sql}`];
    const { stdout, stderr } = await db.container.exec(command);
    expect(stdout, stderr).toMatch(service === mariadb ? /Cipher in use .* cert is OK/ : /TLSv1/);
  });

  test("a definer that exists is kept, and one that does not becomes the user", async () => {
    const sql =
      "select definer from information_schema.views where table_schema = 'shop' and table_name like 'as\\_%' order by table_name";
    expect(await column(on.db, sql)).toEqual(["o'wner é@%", "reader@%"]);
  });

  test("a warm start skips init, and has all that init left, also in the server's memory", async () => {
    await using warm = await on.service(startOptions(on)).start();
    expect(await whoAmI(warm.url)).toEqual(["o'wner é@%", "shop"]);
    expect(await rows(warm, "select id from other.runs")).toEqual(await rows(on.db, "select id from other.runs"));
    await using fork = await warm.fork();
    for (const db of [warm, fork]) expect(await describeShop(db)).toEqual(await describeShop(on.db));
    for (const db of [on.db, warm]) {
      expect(await rows(db, "select @@group_concat_max_len, @@time_zone")).toEqual([[4321, "Asia/Tokyo"]]);
      expect(await column(db, "insert into other.fleeting values (null)", "select id from other.fleeting")).toEqual([
        1, 2, 3,
      ]);
      // INSERT … SELECT has reserved 6 and 7, as it would have with no cache.
      const next = ["insert into other.gapped () values ()", "select id, f * 1e0 from other.gapped where n is null"];
      expect(await rows(db, ...next)).toEqual([[8, Math.fround(1.2345678)]]);
      expect((await rows(db, "show create table other.fleeting"))[0][1]).toContain("ENGINE=MEMORY");
    }
    if (on.service !== mariadb) return;
    for (const db of [fork, warm])
      expect(await column(db, "insert into stub values ()", "select id from stub")).toEqual([3]);
  });

  test("one more step runs on a layer, and meets what it would in a cold start", async () => {
    const options = startOptions(on);
    const sql = `insert into other.fleeting values (null); insert into other.gapped () values ();
      create table later as select @@group_concat_max_len a, (select max(id) from other.fleeting) b, (select max(id) from other.gapped) c,
        (select count(*) from information_schema.schemata where schema_name = 'formulas_snapshot') d`;
    await using layered = await on.service({ ...options, init: [...options.init, { sql }] }).start();
    expect(await rows(layered, "select id from other.runs")).toEqual(await rows(on.db, "select id from other.runs"));
    expect(await column(layered, "select id from other.fleeting")).toEqual([1, 2, 3]);
    expect(await rows(await layered.fork(), "select * from later")).toEqual([[4321, 3, 8, 0]]);
  });
}
