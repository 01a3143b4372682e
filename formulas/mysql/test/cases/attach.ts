import { expect, test } from "vitest";
import { failure } from "../../../../tools/testing/index.ts";
import { column, rows } from "../servers.ts";

export function attachCases(on) {
  const attach = (options, url = on.db.url) => on.service.attach(url, options).start();

  test("without init it names the given database, refuses reset(), and forks empty", async () => {
    await using db = await attach({}, `${on.db.url}?connection_limit=1&multipleStatements=true`);
    expect([db.database, db.config.multipleStatements]).toEqual(["shop", true]);
    expect((await failure(db.reset())).code).toBe("INVALID_OPTION");
    await using fork = await db.fork();
    expect(fork.url).toContain(`/${fork.database}?connection_limit=1`);
    expect(await rows(fork, "show tables")).toEqual([]);
  });

  test("a wrong password fails at once", async () => {
    const error = await failure(attach({ password: "not the one", timeout: 600_000 }));
    expect(error).toMatchObject({ code: "START_FAILED", message: expect.stringContaining("Access denied") });
  });

  test("a script that leaves its database is refused, and nothing stays", async () => {
    const before = await column(on.db, "show databases");
    for (const sql of [
      "use shop",
      "/*!40000 DROP DATABASE IF EXISTS `shop`*/;",
      "delete from shop.basket;",
      "set global wait_timeout = 5;",
    ]) {
      const error = await failure(attach({ init: { sql: `create table t (id int);\n${sql}` } }));
      expect(error).toMatchObject({
        code: "INIT_FAILED",
        details: { line: 2 },
        message: expect.stringContaining("on an attached server"),
      });
    }
    expect(await column(on.db, "show databases")).toEqual(before);
    expect(await column(on.db, "select count(*) from basket")).toEqual([1]);
  });

  test("a user of one database gets the grant to run, or root's help where the container has its password", async () => {
    await rows(on.db, "create user narrow identified by 'narrowly'", "grant all on other.* to narrow");
    const login = { username: "narrow", password: "narrowly" };
    const url = on.db.url.replace(/shop$/, "other");
    const init = { sql: "create table t as select 1 n; create definer = root@localhost view v as select n from t" };
    const error = await failure(attach({ ...login, init }, url));
    expect(error.message).toContain("GRANT ALL ON `formulas\\_%`.* TO `narrow`");
    expect(error.suppressed).toBeUndefined();

    await rows(on.db, "grant select on shop.* to narrow");
    await using helped = await attach({ ...login, init }, on.db.container);
    await helped.reset();
    expect([helped.username, await column(helped, "select n from v")]).toEqual(["root", [1]]);

    await rows(on.db, "revoke select on shop.* from narrow", "grant all on `formulas\\_%`.* to narrow");
    await using granted = await attach({ ...login, init }, url);
    await using fork = await granted.fork();
    expect([fork.username, await column(fork, "select n from v")]).toEqual(["narrow", [1]]);
  });
}
