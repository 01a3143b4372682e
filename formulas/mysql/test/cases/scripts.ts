import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { mysql } from "@formulas/mysql";
import { expect, test } from "vitest";
import { failure, folder, program } from "../../../../tools/testing/index.ts";
import { column, rows } from "../servers.ts";
import { describeShop } from "../shop.ts";

const table = "create table t (n int, v varchar(20));";
const trigger =
  "create trigger doubling before insert on t for each row begin\n  if new.n > 0 then\n set new.n = new.n * 2;\n end if;\nend";
const insert = "insert into t (n) values (21);";
const undo = "drop table t;";

const migrations = {
  Flyway: {
    "V1_2__t.sql": table,
    "V1_10__trigger.sql": `DELIMITER $$\n${trigger}$$\nDELIMITER ;`,
    "R__seed.sql": insert,
    "U1_2__t.sql": undo,
  },
  Prisma: {
    "20240101_t/migration.sql": `-- CreateTable\n${table}`,
    "20240102_seed/migration.sql": `${trigger};\n${insert}`,
    "migration_lock.toml": "",
  },
  Drizzle: {
    "0000_t.sql": `${table}--> statement-breakpoint\n${trigger}\n--> statement-breakpoint\n${insert}`,
    "meta/_journal.json": '{ "entries": [{ "idx": 0, "tag": "0000_t" }] }',
  },
  dbmate: { "1_t.sql": `-- migrate:up\n${table}\n${trigger};\n${insert}\n-- migrate:down\n${undo}` },
  goose: {
    "1_t.sql": `-- +goose Up\n${table}\n-- +goose StatementBegin\n${trigger}\n-- +goose StatementEnd\n${insert}\n-- +goose Down\n${undo}`,
  },
  "golang-migrate": { "2_t.up.sql": `${table}${trigger};`, "2_t.down.sql": undo, "10_seed.up.sql": insert },
  "a script that includes others": {
    "all.sql": "source parts/t.sql;\n\\. parts/seed.sql\n",
    "parts/t.sql": `${table}${trigger}`,
    "parts/seed.sql": insert,
  },
};

export function scriptCases(on) {
  const load = (init) => on.service.attach(on.db.url, { init }).start();
  const file = (content, name = "script.sql") => join(folder({ [name]: content }), name);

  test("a real dump gives the same database, with its binary values, triggers, routines and events", async () => {
    const { container, rootPassword } = on.db;
    const dumping = await container.exec(
      [on.dumper, "-uroot", "--routines", "--events", "--result-file=/tmp/shop.sql", "shop"],
      {
        env: { MYSQL_PWD: rootPassword },
      },
    );
    expect(dumping.exitCode, dumping.stderr).toBe(0);
    // The name in the bodies of its routines would lead back to the source.
    const dump = (await container.copyFrom("/tmp/shop.sql"))
      .toString("latin1")
      .replace(/(?<=(from|join|into) )shop\.(?=basket|shop|log)|`shop`\.(?=`(shout|ticket)`)/g, "");
    expect(dump).toContain("\\0\xff\\'\xfe");
    if (on.service === mysql) expect(dump).toContain("GTID_PURGED");
    await using db = await load(file(gzipSync(Buffer.from(dump, "latin1")), "shop.sql.gz"));
    // A dump of one database leaves out its collation.
    expect((await describeShop(db)).slice(1)).toEqual((await describeShop(on.db)).slice(1));
  });

  test.for(Object.keys(migrations))("the folder of %s runs, with a trigger's body in it", async (tool) => {
    await using db = await load(folder(migrations[tool]));
    expect(await column(db, "select n from t")).toEqual([42]);
  });

  test("a script is read by its own encoding and SQL mode, and is committed", async () => {
    await using db = await load([
      file(Buffer.from(`\ufeff${table}\r\ninsert into t values (1, 'é\r\n🛒')\r\n`, "utf16le")),
      file(Buffer.from("set names latin1; insert into t values (2, 'é');", "latin1")),
      {
        sql: "set sql_mode = 'NO_BACKSLASH_ESCAPES'; insert into t values (3, 'C:\\'); insert into t values (4, '?;')",
      },
      { sql: "-----\rset autocommit = 0;\r-- it's\rinsert into t values (5, 'à\\';');" },
      { sql: "/*!50003 SET sql_mode = 'STRICT_TRANS_TABLES,NO_AUTO_CREATE_USER' */ ;" },
      { sql: "create table count (n int); create view named as select 'x' v; select 1 from t join named using (v)" },
    ]);
    expect(await column(db, "select v from t order by n")).toEqual(["é\n🛒", "é", "C:\\", "?;", "à';"]);
  });

  test.for([
    [`${table}\n\n/* two\nlines */ insert into nowhere values (1);`, 4, "nowhere' doesn't exist"],
    ["select 1;\ncreate table é (\n  n int,\n  , é\n);", 4, " é\n)'"],
    [`${table}\ncreate procedure p() begin\n  select 1;\n  selct 2;\nend;`, 4, "SQL syntax"],
    ["select 1;\ncreate procedure p() begin select 1;", 2, "SQL syntax"],
    ["select 1;\nselect 'open;\nselect 2;", 2, "is never closed"],
    ["\nsource absent.sql", 2, "absent.sql, which does not exist"],
    ["create\u00a0table t (n int)", 1, "no-break space"],
    ["source script.sql", 1, "includes itself"],
    [Buffer.from(`${table}\ninsert into t values (1, 'café');`, "latin1"), 2, "Save the file as UTF-8"],
    [
      Buffer.from(`${table} set sql_mode = '';\ninsert into t values (1, 'café');`, "latin1"),
      2,
      "Save the file as UTF-8",
    ],
    [Buffer.from("XBSTCK01\0\0"), undefined, "physical backup"],
  ])("a failure names the file, the line and the cause: %#", async ([content, line, words]) => {
    const path = file(content);
    const error = await failure(load(path));
    expect([error.code, error.details.path, error.details.line], error.message).toEqual(["INIT_FAILED", path, line]);
    expect(error.message).toContain(words);
  });

  // These two try our reading, not the server, and take some seconds.
  if (on.service === mysql) return;

  test("a statement larger than one packet of the protocol arrives whole", async () => {
    await using db = await load({ sql: `create table big as select length('${"é;".repeat(6_000_000)}') n` });
    expect(await rows(db, "select n from big")).toEqual([[18_000_000]]);
  });

  test("a dump of 200 MB streams through a heap of 64 MB", async () => {
    const values = Array.from({ length: 1000 }, () => `(length('${"é;".repeat(330)}'))`);
    const megabyte = gzipSync(`INSERT INTO t (n) VALUES ${values};\n`);
    const path = file(
      Buffer.concat([gzipSync(`-- MySQL dump\n${table}\n`), ...Array(200).fill(megabyte)]),
      "big.sql.gz",
    );
    const source = `import { mysql } from "@formulas/mysql";
      await mysql.attach(process.env.URL, { init: process.env.DUMP }).use(async (db) => {
        console.log((await (await db.connect()).query("select sum(n) n from t"))[0][0].n);
      });`;
    const env = { URL: on.db.url, DUMP: path, NODE_OPTIONS: "--max-old-space-size=64" };
    const loader = program(source, { cwd: import.meta.dirname, env });
    expect(await loader.line()).toBe("198000000");
    expect((await loader.ended).code).toBe(0);
  });
}
