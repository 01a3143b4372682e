// A server with the user's own option file and init folder. One start of each kind serves all of these.
import { mariadb } from "@formulas/mysql";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeUnless } from "../../../tools/testing/index.ts";
import { column, flavours, quickStart, rows, withoutTimeZones } from "./servers.ts";

const files = [
  {
    target: "/etc/mysql/conf.d/own.cnf",
    content: "[mysqld]\nlog_bin = own\nmax_connections = 50\nlower_case_table_names = 1\nperformance_schema = OFF\n",
  },
  {
    target: "/docker-entrypoint-initdb.d/grant.sql",
    content: "create database reports; grant select on reports.* to 'app'@'%';",
  },
];

const sql = `create table Orders (id int auto_increment primary key); create table audit (id int);
  create trigger noted after insert on Orders for each row insert into shop.audit values (new.id);
  create procedure forget() delete from SHOP.Audit;
  insert into Orders values ();`;

for (const { service, absent, alike } of flavours) {
  describeUnless(absent, service.name, alike, () => {
    let db;
    beforeAll(async () => {
      if (absent) return;
      // The image can take the first of these passwords as it is, and the second not.
      const password = service === mariadb ? "it's Secret1!" : "Secret1!";
      const container = { ...withoutTimeZones, files };
      db = await service({
        ...quickStart(service),
        username: "app",
        password,
        database: "Shop",
        init: { sql },
        container,
        cache: false,
      }).start();
    });
    afterAll(() => db?.stop());

    test("the option file wins over our settings, and the others still apply", async () => {
      const settings = "select @@log_bin, @@max_connections, @@performance_schema, @@innodb_flush_log_at_trx_commit";
      expect(await rows(db, settings)).toEqual([[1, 50, 0, 0]]);
    });

    test("a script in the image's init folder can grant to the user, whatever the password", async () => {
      expect(await column(db, "show grants")).toContainEqual(expect.stringContaining("GRANT SELECT ON `reports`.*"));
    });

    test("where letter case is ignored, a fork's trigger and routine write to the fork", async () => {
      await using fork = await db.fork();
      expect(await column(fork, "call forget()", "insert into orders values ()", "select id from audit")).toEqual([2]);
      expect(await column(db, "select id from audit")).toEqual([1]);
    });

    test("without the performance schema, a reset in place still ends a writer alone", async () => {
      const [idle, writer] = [await db.connect(), await db.connect()];
      for (const statement of ["insert into orders values ()", "begin", "delete from audit"])
        await writer.query(statement);
      await db.reset({ keepConnections: true });
      await expect(writer.query("commit")).rejects.toThrow();
      await idle.query("insert into orders values ()");
      expect(await column(db, "select id from audit")).toEqual([1, 2]);
      await idle.query("lock tables audit write");
      await db.reset();
      expect(await column(db, "select id from audit")).toEqual([1]);
    });
  });
}
