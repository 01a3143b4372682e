import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { openScript } from "@formulas/core/init";
import { postgres } from "@formulas/postgres";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeOnEngine, failure, folder, noEngine } from "../../../tools/testing/index.ts";
import { includesOf } from "../src/script/reader.ts";
import { column } from "./queries.ts";

describeOnEngine("init scripts", () => {
  let server;
  beforeAll(async () => {
    if (!noEngine) server = await postgres().start();
  });
  afterAll(() => server?.stop());

  // Each case gets a new database on the one server.
  const after = (init, sql = "select v from t") => postgres.attach(server.url, { init }).use((db) => column(db, sql));
  const table = "create table t (v text primary key);\n";
  const add = (text) => `insert into t values ('${text}');\n`;

  test.each(
    Object.entries({
      Flyway: { "V1__t.sql": table, "V1_2__a.sql": add("a"), "R__b.sql": add("b"), "U1__t.sql": "drop table t" },
      Prisma: { "1_t/migration.sql": table + add("a"), "2_b/migration.sql": add("b"), "migration_lock.toml": "" },
      Drizzle: {
        "0000_t.sql": `${table}--> statement-breakpoint\ninsert into t values ('a')\n--> statement-breakpoint\n${add("b")}`,
        "meta/_journal.json": '{ "entries": [{ "tag": "0000_t" }] }',
      },
      dbmate: { "1_t.sql": `-- migrate:up\n${table}${add("a")}-- migrate:down\ndrop table t;`, "2_b.sql": add("b") },
      goose: {
        "1_t.sql": `-- +goose Up\n${table}-- +goose StatementBegin\ndo $$ begin ${add("a")} end $$;\n-- +goose StatementEnd\n${add("b")}-- +goose Down\ndrop table t;`,
      },
      "golang-migrate": { "2_t.up.sql": table + add("a"), "2_t.down.sql": "drop table t", "10_b.up.sql": add("b") },
      psql: {
        "main.sql": `\\set ON_ERROR_STOP on\n\\set dir parts\n\\ir :dir/table.sql\n\\copy t (v) from 'parts/rows.csv' csv header\nselect 'insert into t values (''b'')' \\gexec\n`,
        "parts/table.sql": table,
        "parts/rows.csv": "\ufeffv\r\na\r\n",
      },
    }),
  )("runs a folder of %s", async (_, files) => {
    expect(await after(folder(files))).toEqual(["a", "b"]);
  });

  test("takes a variable from a file by cat, and counts that file as part of the script", async () => {
    const sql = `${table}\\set dir texts\n\\set page \`cat :dir/'my page.html'\`\ninsert into t values (:'page');`;
    const root = folder({ "a.sql": sql, "texts/my page.html": "it's é\\\n\n" });
    expect(await after(root)).toEqual(["it's é\\\n"]);
    expect(await includesOf(openScript(join(root, "a.sql")))).toEqual([join(root, "texts/my page.html")]);
  });

  test("runs a change of Sqitch's plan in its place, although a later one includes it", async () => {
    const files = { "sqitch.plan": "t\nb\nagain", "deploy/again.sql": "\\ir t.sql", "deploy/b.sql": add("b") };
    const init = folder({ ...files, "deploy/t.sql": `create table if not exists t (v text); ${add("a")}` });
    expect(await after(init)).toEqual(["a", "b", "a"]);
  });

  const clean = `${table}${add("é\n😀")}COPY t (v) FROM stdin;\nü;\n\\.\n-- the end`;
  test.each(
    Object.entries({
      "as it is": clean,
      "with a byte-order mark and CRLF": `\ufeff${clean.replaceAll("\n", "\r\n")}`,
      "with CR": clean.replaceAll("\n", "\r"),
      "as packed UTF-16": gzipSync(Buffer.from(`\ufeff${clean}`, "utf16le")),
    }),
  )("reads a file saved %s", async (_, content) => {
    expect(await after(folder({ "a.sql": content }))).toEqual(["é\n😀", "ü;"]);
  });

  test("takes the encoding that a file names, for that file alone", async () => {
    const legacy = Buffer.from(`set client_encoding = 'LATIN1';\n${table}${add("é")}`, "latin1");
    expect(await after(folder({ "1.sql": legacy, "2.sql": add("ü") }))).toEqual(["é", "ü"]);
  });

  test("keeps a carriage return that is data", async () => {
    const init = [folder({ "a.sql": table + add("a\r\n") }), { sql: add("b\r\n") }];
    expect(await after(init)).toEqual(["a\r\n", "b\r\n"]);
  });

  test("runs statements that refuse a transaction, and those that need one", async () => {
    const without = `${table}create index concurrently on t (v); vacuum t;
      create type mood as enum ('x'); alter type mood add value 'a'; insert into t values ('a'::mood);
      do $$ begin commit; end $$;`;
    const within = `lock table t; create temp table s on commit drop as select 'b' v; insert into t table s;
      create function f() returns text begin atomic select 1; select case when true then 'c' end; end;
      insert into t values (f());`;
    expect(await after([{ sql: without }, { sql: within }])).toEqual(["a", "b", "c"]);
  });

  test("gives each script a clean session", async () => {
    const first = `${table}create temp table t (v text); set search_path = ''; prepare p as select 1; set role pg_monitor;`;
    expect(await after([{ sql: first }, { sql: `prepare p as select 2; ${add("a")}` }])).toEqual(["a"]);
  });

  test("runs hundreds of migrations, and a seed of many rows", async () => {
    const files = Object.fromEntries(
      Array.from({ length: 500 }, (_, n) => [`${n + 1}_m.sql`, `update t set v = '${n + 1}' where v = '${n}'`]),
    );
    const rows = Array.from({ length: 12_000 }, (_, n) => add(`row ${n}`)).join("");
    const init = [{ sql: table + add(0) }, folder(files), folder({ "seed.sql": rows })];
    expect(await after(init, "select min(v) || ' ' || count(*) from t")).toEqual(["500 12001"]);
  });

  test.each([
    ["-- é\n/* a\n b */ select 'ééééé😀😀😀',\n\nx;", 5, 'column "x" does not exist'],
    [`${table}${add("a")}${add("b")}${add("a")}${add("c")}`, 4, "Key (v)=(a) already exists"],
    [`${table}${add("a")}insert into t\nvalus (1);\n${add("c")}`, 4, 'syntax error at or near "valus"'],
    [`${table}copy t from stdin;\na\nb\tc\n\\.\n`, 4, "extra data after last expected column"],
    ["select 1;\ndo $$ begin\nraise 'boom' using hint = 'try less'; end $$;", 2, "boom\nHint: try less"],
    ["select 1;\nselect 'open;\nselect 2;", 2, "unterminated quoted string"],
    ["select 1;\nselect (\n\n", 2, "syntax error at end of input"],
    ["select 1;\ncreate\u00a0table t ();", 2, "invisible character U+00A0"],
    ["select 1;\n/* open", 2, "ends inside a comment"],
    [Buffer.from("select 1;\nselect\n'caf\xe9 noir';", "latin1"), 3, "Save the file as UTF-8"],
    [`${table}begin;\n${add("a")}`, 2, "never committed"],
    ["select 1;\n\\! ls\n", 2, "init does not take psql's \\!"],
    ["\\set now `date`\n", 1, "does not run shell commands"],
    ["\\set n `cat a.sql | wc`\n", 1, "does not run shell commands"],
    ["\n\\ir gone.sql\n", 2, "there is no file"],
    ["\\ir a.sql\n", 1, "includes itself"],
    ["grant usage on schema public to mistyped;", 1, 'role "mistyped" does not exist'],
    ["select pg_terminate_backend(pg_backend_pid());", 1, "terminating connection"],
    [`-- PostgreSQL database dump\n${table}COPY t FROM stdin;\na\n`, 3, "cut short"],
  ])("names the file, the line and the cause (%#)", async (content, line, words) => {
    const path = join(folder({ "a.sql": content }), "a.sql");
    const error = await failure(after(path));
    expect(error.message).toContain(`${path}, line ${line}: `);
    expect(error.message).toContain(words);
    expect(error).toMatchObject({ code: "INIT_FAILED", details: { path, line } });
  });

  test("names the included file that failed", async () => {
    const root = folder({
      "a.sql": `${table}\\copy t from rows.txt\n`,
      "rows.txt": `${"x\n".repeat(2)}${"y\n".repeat(200_000)}`,
    });
    expect((await failure(after(root))).details).toEqual({ path: join(root, "rows.txt"), line: 2 });
  });
});
