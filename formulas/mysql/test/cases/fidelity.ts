import { mariadb } from "@formulas/mysql";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { failure } from "../../../../tools/testing/index.ts";
import { dump } from "../dump.ts";
import { column, propertyRuns, rows } from "../servers.ts";

const quoted = (text) => `'${text.replaceAll("\\", "\\\\").replaceAll("'", "''")}'`;
const text = fc.string({ unit: fc.constantFrom(..."aZ?é👍📁日'\\\"`%\n)"), minLength: 1, maxLength: 4 });
const literal = text.map(quoted);
const hex = fc.uint8Array({ minLength: 1, maxLength: 4 }).map((bytes) => `x'${Buffer.from(bytes).toString("hex")}'`);
const members = fc.uniqueArray(literal, { minLength: 2, maxLength: 3 });
const wide = fc.constantFrom("", "collate utf8mb4_bin", "charset utf8mb4 collate utf8mb4_unicode_ci", "charset utf16");
const plain = (type, ...values) => fc.constantFrom(...values).map((value) => [type, value]);

/** A column's type, and a value that it can hold. */
const typed = fc.oneof(
  fc.tuple(wide, literal).map(([charset, value]) => [`varchar(9) ${charset}`, value]),
  fc
    .tuple(fc.constantFrom("enum", "set"), members)
    .map(([type, all]) => [`${type}(${all}) collate utf8mb4_bin`, all[1]]),
  fc.tuple(fc.constantFrom("varbinary(4)", "binary(4)"), hex),
  fc.tuple(fc.constantFrom("text", "json"), literal).map(([type, value]) => [type, `(json_quote(${value}))`]),
  fc.tuple(fc.constantFrom("float", "double"), fc.float({ min: -1e6, max: 1e6, noNaN: true }).map(String)),
  fc.oneof(
    plain("enum(x'ff', x'fe3f') charset binary", "x'fe3f'"),
    plain("char(3) charset latin1", "'é'", "'?'", "''"),
    plain("varchar(3) charset sjis", "'日'"),
    plain("bit(9)", "b'100000001'"),
    plain("bigint unsigned", "18446744073709551615"),
    plain("int(5) zerofill", "42"),
    plain("decimal(30, 20)", "-0.12345678901234567891"),
    plain("float(7, 3)", "1234.567"),
    plain("date", "'0000-00-00'", "'2020-02-29'"),
    plain("time(3)", "'-838:59:58.5'"),
    plain("timestamp(6)", "'2021-10-31 02:30:00.000001'"),
    plain("year", "1901"),
    plain("point", "(point(1.1, 2))"),
  ),
);

const table = fc.record({
  columns: fc.array(fc.tuple(typed, fc.constantFrom("null", "not null", "null invisible")), {
    minLength: 1,
    maxLength: 6,
  }),
  word: literal,
  storage: fc.constantFrom("stored", "virtual"),
  options: fc.constantFrom("", "collate utf8mb4_bin", "row_format = compact comment 'it''s'", "engine = MyISAM"),
  mode: fc.constantFrom("", "ANSI_QUOTES", "PIPES_AS_CONCAT,NO_UNSIGNED_SUBTRACTION"),
  collation: fc.constantFrom("utf8mb4_bin", "utf8mb4_unicode_ci"),
});

function statementsOf({ columns, word, storage, options, mode, collation }, index) {
  const t = `t${index}`;
  const definitions = columns.map(([[type, value], rest], n) => `c${n} ${type} ${rest} default ${value}`);
  return `set sql_mode = '${mode}', time_zone = '+02:00', collation_connection = ${collation};
    alter database collate ${collation};
    create table ${t} (id int auto_increment primary key, parent int, ${definitions},
      g varchar(30) as (concat(parent, ${word})) ${storage}, constraint ${t}_sane check (concat(parent) <> ${word} collate utf8mb4_bin),
      ${index > 0 && !options.includes("ISAM") ? `foreign key (parent) references ${t} (id) on delete restrict,` : ""} key (parent ${options.includes("ISAM") ? "" : "desc"})) ${options};
    insert into ${t} (parent) select null union all select 1 union all select 1 union all select 2 union all select 2;
    create function ${t}_f(a int) returns varchar(30) charset utf8mb4 deterministic return concat(a, ${word});
    create view ${t}_v as select id, ${t}_f(id) f, ${word} w from ${t};
    create trigger ${t}_t before insert on ${t} for each row set @last = ${word};`;
}

/** A fork equals its origin. */
export function fidelityCases(on) {
  const load = (...init) => on.service.attach(on.db.url, { init }).start();
  const isMariadb = () => on.service === mariadb;

  test("in its catalogue, its rows, and the rows that its defaults give, also after a reset in place", async () => {
    const property = fc.asyncProperty(fc.array(table, { minLength: 3, maxLength: 3 }), async (tables) => {
      await using db = await load({ sql: tables.map(statementsOf).join("\n") });
      await using fork = await db.fork();
      const client = await fork.connect();
      const use = (one) =>
        rows(one, "set sql_mode = ''", ...tables.map((_, n) => `insert into t${n} (parent) values (1)`));
      const fresh = await dump(db);
      expect(await dump(fork)).toEqual(fresh);
      await Promise.all([use(db), use(fork)]);
      const used = await dump(db, { catalogue: false });
      expect(await dump(fork, { catalogue: false })).toEqual(used);
      await fork.reset({ keepConnections: true });
      expect(await dump(fork)).toEqual(fresh);
      await use(fork);
      expect(await dump(fork, { catalogue: false })).toEqual(used);
      await client.ping();
    });
    await fc.assert(property, propertyRuns(3));
  });

  test("with emoji in members, defaults and generated columns, and with a routine written in Latin-1", async () => {
    const latin1 = "set names latin1; create function f() returns char(2) charset utf8mb4 deterministic return 'é'";
    await using db = await load(
      {
        sql: `create table t (id int, e enum('👍', '👎') collate utf8mb4_bin, d varchar(5) default '📁',
          g varchar(9) as (concat(id, '🔥')), f float not null default 1.2345678) charset utf8mb4;
          insert into t (id, e) values (1, '👎');`,
      },
      { sql: latin1 },
    );
    await using fork = await db.fork();
    expect(await rows(fork, "insert into t (id, e) values (2, '👍')", "select e, d, g, f * 1e0 from t")).toEqual([
      ["👎", "📁", "1🔥", Math.fround(1.2345678)],
      ["👍", "📁", "2🔥", Math.fround(1.2345678)],
    ]);
    expect(await column(fork, "select f()")).toEqual(await column(db, "select f()"));
    expect((await dump(fork)).ROUTINES).toEqual((await dump(db)).ROUTINES);
  });

  test("where the server took the schema only under lenient settings, or would not take it again", async () => {
    const wideRow = Array.from({ length: 40 }, (_, n) => `c${n} char(255) charset latin1`);
    await using db = await on.db.fork();
    await rows(
      db,
      "set innodb_strict_mode = 0 /*!80400 , restrict_fk_on_non_standard_key = off */",
      `create table wide (${wideRow})`,
      "create table loose (n int, key (n))",
      "create table tied (n int, gone int, foreign key (n) references loose (n))",
      "insert into loose values (1)",
      "insert into tied values (1, 1)",
      "create trigger stale before delete on tied for each row set @was = old.gone",
      "alter table tied drop gone",
      ...(isMariadb()
        ? [
            "create table unchecked (n int check (n > 0))",
            "set check_constraint_checks = 0",
            "insert into unchecked values (0)",
          ]
        : []),
    );
    const [saved, expected] = [await db.checkpoint(), await dump(db)];
    await db.reset();
    await saved.restore();
    expect(await dump(db)).toEqual(expected);
    const client = await db.connect();
    await rows(db, "update tied set n = null");
    await saved.restore();
    expect(await dump(db)).toEqual(expected);
    await client.ping();
  });

  test("a routine that names its database for a temporary table, or in SQL that it builds, works on the fork", async () => {
    const run = (db) =>
      rows(
        db,
        "create table t (n int)",
        "set sql_mode = 'NO_BACKSLASH_ESCAPES'",
        `create procedure p() begin
          set @path = 'C:\\'; insert into ${db.database}.t values (1);
          prepare s from 'insert into ${db.database}.t values (2)'; execute s;
          create table ${db.database}.later as select 3 n;
        end`,
      );
    await using db = await load({ run });
    await using fork = await db.fork();
    expect(await column(fork, "call p()", "select n from t union select n from later")).toEqual([1, 2, 3]);
    expect([await column(db, "select n from t"), await column(db, "show tables")]).toEqual([[], ["t"]]);
  });

  test("what a fork must leave out is named in a warning, and what it cannot make in an error", async () => {
    const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    onTestFinished(() => written.mockRestore());
    const view = `lost_${on.service.name}`;
    await using db = await load({
      sql: `create table t (n int); create view ${view} as select n from t; drop table t;`,
    });
    await db.fork();
    expect(written.mock.calls.join()).toContain(`the view ${view} is left out`);
    if (isMariadb()) return;

    // With a binary log, MySQL takes this function only while it is told to trust its authors.
    const trust = (value) => `set global log_bin_trust_function_creators = ${value}`;
    const run = (one) => rows(one, trust(1), "create function dice() returns double return rand()", trust(0));
    await using strict = await load({ run });
    expect((await failure(strict.fork())).message).toContain("the function dice cannot be copied");
  });
}
