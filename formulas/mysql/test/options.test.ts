import { mariadb, mysql } from "@formulas/mysql";
import { expect, test } from "vitest";
import { describeUnless, failure } from "../../../tools/testing/index.ts";
import { loginIn } from "../src/server/variables.ts";
import { column, flavours, quickStart, rows } from "./servers.ts";

test.each([
  [{ username: "u".repeat(33) }, "1 to 32 characters"],
  [{ username: "mysql.sys" }, "reserved"],
  [{ database: "trailing " }, "space at either end"],
  [{ database: "🛒" }, "emoji"],
  [{ database: "MySQL" }, "the server's own"],
  [{ database: "formulas_snapshot" }, '"formulas_"'],
  [{ database: "-".repeat(60) }, "too long"],
  [{ password: "p".repeat(201) }, "1 to 200 bytes"],
  [{ username: "root", password: "first one", rootPassword: "second one" }, "the user is root"],
  [{ container: { env: { MARIADB_ROOT_PASSWORD: "x" } } }, "`rootPassword`"],
])("a bad option is refused at once: %#", async (options, words) => {
  expect(await failure(() => mysql(options))).toMatchObject({
    code: "INVALID_OPTION",
    message: expect.stringContaining(words),
  });
});

test.each([
  [
    { MYSQL_ROOT_PASSWORD: "r", MYSQL_USER: "u" },
    { username: "root", password: "r", database: "", rootPassword: "r" },
  ],
  [
    { MYSQL_ALLOW_EMPTY_PASSWORD: "1", MYSQL_DATABASE: "d" },
    { username: "root", password: "", database: "d", rootPassword: "" },
  ],
  [
    { MARIADB_RANDOM_ROOT_PASSWORD: "1", MARIADB_USER: "u", MYSQL_USER: "old", MYSQL_PASSWORD: "p" },
    { username: "u", password: "p", database: "" },
  ],
])("the login of a container is read from %j", (env, login) => {
  expect(loginIn(env)).toEqual(login);
});

describeUnless(flavours[0].absent, "mariadb", () => {
  test("takes the user root and an odd database, and on disk keeps its data over a restart", {
    tags: "slow",
  }, async () => {
    const init = {
      sql: "create table t (n int); create table m engine = memory as select 1 n; create view v as select n from t",
    };
    const options = { username: "root", rootPassword: "it's root", database: "my `d.b/é?", ...quickStart(mariadb) };
    await using db = await mariadb({ ...options, init, storage: "disk", cache: false }).start();
    expect(await rows(db, "insert into t values (1)", "select current_user(), database()")).toEqual([
      ["root@%", "my `d.b/é?"],
    ]);
    const before = await db.connect();
    await db.container.restart();
    await expect(before.query("select 1")).rejects.toThrow();
    await mariadb.attach(db.url).use(async (again) => expect(await column(again, "select n from v")).toEqual([1]));
    await using fork = await db.fork();
    expect([await column(fork, "select n from v"), await column(fork, "select n from m")]).toEqual([[], [1]]);
  });

  test("shared starts get forks of one server, also for a user whom init has confined", { tags: "slow" }, async () => {
    const sql = `create table t as select 1 n;
      revoke all privileges on *.* from test;`;
    const formula = mariadb({ init: { sql }, shared: { linger: 0 }, cache: false, ...quickStart(mariadb) });
    await using one = await formula.start();
    await using two = await formula.start();
    await rows(one, "delete from t");
    expect([two.container.id, two.username, await column(two, "select n from t")]).toEqual([
      one.container.id,
      "test",
      [1],
    ]);
    await one.reset();
    expect(await column(one, "select n from t")).toEqual([1]);
    await expect(rows(one, "create database more")).rejects.toThrow("Access denied");
  });
});
