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
      "select 1; /* x */ USE shop",
      "ALTER DATABASE `shop` CHARACTER SET latin1",
      "drop table t, `shop`.basket",
      "rename table t to shop.t",
      "set @a = 1, @@global.max_connections = 1",
      "create user x",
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

  // Root's scripts are confined by an account of their own. Those of a user who cannot make one are inspected.
  test.for(["root", "developer"])(
    "no script of %s writes outside its database, however it is spelled",
    async (user) => {
      await rows(
        on.db,
        "create database if not exists app",
        "create table if not exists app.users as select 1 id, 'real' email",
        "drop function if exists app.wipe",
        "create function app.wipe() returns int deterministic begin delete from app.users; return 1; end",
        "create user if not exists developer identified by 'developing'",
        "grant all on app.* to developer",
        "grant all on `formulas\\_%`.* to developer",
      );
      const login = { username: user, password: user === "root" ? on.db.rootPassword : "developing" };
      const load = (sql) =>
        attach(
          { ...login, init: { sql: `create table fixes (id int, email text) select 1 id, 'fake' email;\n${sql}` } },
          on.db.url.replace(/shop$/, "app"),
        );
      const accounts = () => column(on.db, "select user from mysql.user union all select db from mysql.db order by 1");
      const before = await accounts();
      const built = "concat('delete from ap', 'p.users')";
      for (const sql of [
        "update fixes f join app.users u using (id) set u.email = f.email",
        "update fixes, `app` /* ; */ . /*!50000 users */ set users.email = ''",
        "delete u from fixes join app.users u",
        "update (select 1) one, app.users u set u.email = ''",
        `set sql_mode = 'ANSI_QUOTES'; update fixes, "app"."users" u set u.email = ''`,
        "set sql_mode = 'NO_BACKSLASH_ESCAPES'; update (select '\\' a) x, app.users u set u.email = ''",
        "create view v as select * from app.users; update v set email = ''",
        "select app.wipe()",
        "alter table fixes rename app.fixes",
        `set @sql = ${built}; prepare s from @sql; execute s`,
        `create procedure p() begin set @sql = ${built}; prepare s from @sql; execute s; end; call p()`,
        "create procedure p() drop database app; call p()",
        "create trigger t after insert on fixes for each row update fixes2, app.users u set u.email = ''; create table fixes2 as select 1; insert into fixes () values (2, '')",
      ]) {
        const error = await failure(load(sql));
        expect(error.code, sql).toBe("INIT_FAILED");
        expect(error.message, sql).toMatch(/on an attached server|View .* references invalid/);
      }
      expect(await rows(on.db, "select * from app.users")).toEqual([[1, "real"]]);
      expect(await column(on.db, "show tables from app")).toEqual(["users"]);

      // Reading is allowed, as are aliases that look like a database and SQL that stays inside.
      {
        await using db = await load(`insert into fixes select u.id + 1, u.email from app.users u;
        create table twin like app.users;
        alter database character set latin1;
        alter table twin add index i (id);
        insert into twin select app.id, app.email from app.users app;
        insert into twin select id, left('; use app, into app.users', 4) from twin use index (i);
        set @a = @@global.max_connections;
        update fixes, fixes app set fixes.email = concat(app.email, '!') where app.id = 2 and fixes.id = 1;
        set @sql = concat('insert into fixes values (3, ', quote('built'), ')'); prepare s from @sql; execute s;
        create procedure emails() select email from fixes order by id;`);
        await using fork = await db.fork();
        expect((await rows(fork, "call emails()"))[0].flat()).toEqual(["real!", "real", "built"]);
      }
      expect(await accounts()).toEqual(before);
    },
  );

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
