import { join, relative } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { failure, folder } from "../../../tools/testing/index.ts";
import { withWarnings } from "../../../tools/testing/warnings.ts";
import { readOption } from "../src/base/options/rules.ts";
import { planInit } from "../src/service/init/plan.ts";
import { initRule } from "../src/service/init/rule.ts";

const format = { extensions: [".sql"], csv: true, products: ["postgresql"] };
const holding = (text, ...names) => Object.fromEntries(names.map((name) => [name, text]));
const blank = (...names) => holding("", ...names);

/** The plan of a folder, or of `at` within it, and the warnings. */
async function plan(files, { at = "", ...step } = {}) {
  const path = join(folder(files), at);
  const { result: steps, said } = await withWarnings(() => planInit({ path, ...step }, format));
  return { steps, said, order: steps.map(({ name }) => relative(path, name)) };
}

/** The SQL that a file runs, without comments. */
async function sqlOf(text, name = "a.sql", step = {}) {
  const { steps } = await plan({ [name]: text }, step);
  const kept = await steps[0].script.text();
  expect(kept.split("\n")).toHaveLength(text.split("\n").length);
  return kept.replaceAll("--> statement-breakpoint", "|").replace(/--.*|\s/g, "");
}

const [first, second] = ["20240101000000_first", "20240601_second"];
const goose = "-- +goose Up\n";
const dbmate = "-- migrate:up\n";

describe("a tool's folder runs in that tool's order, without a warning", () => {
  test.each([
    ["Prisma", [`${first}/migration.sql`, `${second}/migration.sql`], blank("migration_lock.toml")],
    ["Prisma without its lock file", [`${first}/migration.sql`, `${second}/migration.sql`], {}],
    ["Prisma, as text", ["1_a/migration.sql", "10_c/migration.sql", "2_b/migration.sql"], blank("migration_lock.toml")],
    ["Prisma, in a parent", [`m/${first}/migration.sql`, `m/${second}/migration.sql`, "seed.sql"], blank("seed.ts")],
    ["Drizzle 1", [`${first}/migration.sql`, `${second}/migration.sql`], blank(`${first}/snapshot.json`)],
    ["Diesel", ["2024-01-01-000000_a/up.sql", "20240102000000_b/up.sql", "2024-01-03-000000_c/up.sql"], {}],
    ["golang-migrate", [`${second}.up.sql`, `${first}.up.sql`], blank(`${first}.down.sql`, "1_a_test.go")],
    ["goose", [`${second}.sql`, `${first}.sql`], holding(goose, `${second}.sql`, `${first}.sql`)],
    ["dbmate", ["1.sql", "10.sql", "2.sql"], holding(dbmate, "1.sql", "10.sql", "2.sql")],
    ["sql-migrate", ["2_b.sql", "10_c.sql", "B.sql", "a.sql"], holding("-- +migrate Up", "2_b.sql")],
    [
      "node-pg-migrate",
      ["20240101000000000_a.sql", "1717200000000_b.sql"],
      holding("-- Up Migration", "1717200000000_b.sql"),
    ],
    ["Supabase", [`supabase/migrations/${first}.sql`, `supabase/migrations/${second}.sql`], {}],
    ["sqlx", [`migrations/${second}.sql`, `migrations/${first}.sql`], { "Cargo.toml": 'sqlx = "0.8"' }],
    [
      "Atlas, from its checkpoint",
      ["2_all.sql", "3_c.sql"],
      { ...blank("atlas.sum", "1_a.sql"), "2_all.sql": "-- atlas:checkpoint\n" },
    ],
    ["Postgrator", ["2.do.b.sql", "10.do.sql"], blank("2.undo.b.sql")],
    ["Graphile Migrate", ["committed/000001.sql", "committed/000002-b.sql", "current.sql"], {}],
    ["MyBatis", ["bootstrap.sql", "1_a.sql"], { "1_a.sql": "-- //@UNDO" }],
    ["Flyway's repeatables", ["V1__a.sql", "R__10_b.sql", "R__2_a.sql", "R__Z.sql", "R__a.sql"], {}],
    [
      "Flyway's callbacks",
      [
        "beforeEachMigrate.sql",
        "V1__a.sql",
        "beforeEachMigrate.sql",
        "R__a.sql",
        "afterMigrateApplied.sql",
        "afterMigrate.sql",
      ],
      { "afterEachMigrate.sql": "delete from flyway_schema_history" },
    ],
    [
      "Liquibase's changelog",
      ["sql/z.sql", "all/10.sql", "all/2.sql", "sql/a.sql"],
      {
        "master.xml": `<databaseChangeLog><!-- <include file="sql/a.sql"/> --><include file="db/changelog/sql/z.sql"/>
          <includeAll path="all/" relativeToChangelogFile="true"/><include file="more/next.yaml"/></databaseChangeLog>`,
        "more/next.yaml": "databaseChangeLog:\n  - include:\n      file: ../sql/a.sql\n",
      },
    ],
  ])("%s", async (_, order, more) => {
    expect(await plan({ ...blank(...order), ...more })).toMatchObject({ order, said: "" });
  });

  test("Sqitch runs its plan's deploys, also those that were reworked", async () => {
    const by = "2024-01-01T00:00:00Z A <a@example.com>";
    const lines = [
      "%project=shop",
      "",
      `users ${by} # First`,
      `# gone`,
      `app/fn [users] ${by}`,
      `@v1 ${by}`,
      `app/fn [app/fn@v1] ${by}`,
    ];
    const order = ["users.sql", "app/fn@v1.sql", "app/fn.sql"];
    const scripts = ["deploy", "revert", "verify"].flatMap((kind) => order.map((name) => `${kind}/${name}`));
    const files = { "sqitch.plan": lines.join("\r\n"), ...blank(...scripts) };
    expect(await plan(files)).toMatchObject({ order: order.map((name) => `deploy/${name}`), said: "" });
    expect(await plan(files, { at: "deploy" })).toMatchObject({ order, said: "" });
    const error = await failure(plan({ ...files, "sqitch.plan": `%project=shop\n\nlost ${by}` }));
    expect(error.message).toContain("sqitch.plan, line 3: the change lost has no deploy/lost.sql");
  });
});

describe("in a folder of no known tool", () => {
  test.each([
    ["1_a.sql", "1_a_rollback.sql"],
    ["1_a.sql", "1_a-UNDO.sql"],
    ["1_a.sql", "1_a_down.sql"],
    ["1_a.sql", "1_rollback.sql"],
    ["1_a.sql", "1_revert_a.sql"],
    ["1_a.sql", "rollback/1_a.sql"],
    ["users.sql", "rollback_users.sql"],
    ["deploy/a.sql", "revert/a.sql"],
    ["a_up.sql", "a_down.sql"],
  ])("%s runs, and %s does not", async (up, down) => {
    expect(await plan(blank(up, down))).toMatchObject({ order: [up], said: "" });
  });

  test("a step forward runs, whatever it is called", async () => {
    const order = ["1_scale.sql", "2_scale_down.sql", "3_revert_scale.sql", "count.sql", "count_down.sql"];
    expect(await plan(blank(...order))).toMatchObject({ order, said: "" });
  });

  test("a file that may be an undo file runs with a warning", async () => {
    expect((await plan(blank("1_a.sql", "rollback_all.sql"))).said).toContain("init runs rollback_all.sql");
    expect((await plan(blank("log.sql", "undo_log.sql"))).said).toContain("init runs undo_log.sql");
  });
});

describe("where the tool is in doubt", () => {
  test.each([
    ["two tools' markers", { "2_a.sql": goose, "10_b.sql": dbmate }, ["2_a.sql", "10_b.sql"], /goose's or dbmate's/],
    ["counted folders", blank("2_a/up.sql", "10_b/up.sql"), ["2_a/up.sql", "10_b/up.sql"], /looks like diesel's/],
    [
      "dates of two lengths",
      blank(`${first}.sql`, `${second}.sql`),
      [`${second}.sql`, `${first}.sql`],
      /sqlx. Supabase/,
    ],
    ["a file that is not the tool's", blank("V1__a.sql", "seed.sql"), ["V1__a.sql", "seed.sql"], /runs seed.sql/],
  ])("%s keep the natural order, with a warning that says how to name it", async (_, files, order, words) => {
    const found = await plan(files);
    expect(found).toMatchObject({ order, said: expect.stringMatching(words) });
    expect(found.said).toMatch(/init: \{ path: ".*", tool: "\w+" \}/);
    expect((await plan(files, { tool: "none" })).said).toBe("");
  });

  test("two that differ, and neither by the numbers, are an error", async () => {
    const files = { "sqitch.plan": "b\na", ...blank("deploy/a.sql", "deploy/b.sql", "atlas.sum", "2.sql", "10.sql") };
    expect((await failure(plan(files))).message).toMatch(/could be sqitch's or atlas's.*tool: "sqitch"/);
    expect((await plan(files, { tool: "atlas" })).order).toEqual(["10.sql", "2.sql"]);
  });

  test("a named tool runs its own files alone", async () => {
    expect(await plan(blank("V1__a.sql", "seed.sql"), { tool: "flyway" })).toMatchObject({
      order: ["V1__a.sql"],
      said: "",
    });
    expect((await failure(plan(blank("a.sql"), { tool: "prisma" }))).message).toContain("file that prisma would run");
    expect(() => readOption(initRule(format), { path: "a", tool: "flyaway" }, "init")).toThrow('"flyway"');
    expect(() => readOption(initRule(format), { tool: "flyway" }, "init")).toThrow("but is { tool }");
  });

  test("a tool that has left its own file leaves out the rest, and says so", async () => {
    const found = await plan(blank("migration_lock.toml", "1_a/migration.sql", "1_a/fix.sql"));
    expect(found).toMatchObject({
      order: ["1_a/migration.sql"],
      said: expect.stringContaining("leaves out 1_a/fix.sql"),
    });
  });
});

describe("markers", () => {
  test.each([
    ["node-pg-migrate's dashes", "---- Up Migration\na;\n---- Down Migration\nb;", "a;"],
    ["node-pg-migrate's, down first", "-- down migration: x\nb;\n--up  MIGRATION\na;", "a;"],
    ["a down comment with no up marker", "a;\n-- down migration\nb;", "a;b;"],
    ["another tool's comment in a goose file", `${goose}a;\n-- Down Migration\nb;\n--+goose DOWN\nc;`, "a;b;"],
    ["goose's end of a statement", `${goose}-- +goose StatementBegin\na\n-- +goose StatementEnd\nb;`, "a|b;"],
    ["all above sql-migrate's first", "x;\n-- +migrate Up\na;\n-- +migrate Down\nb;", "a;"],
    ["a dump pasted below one", `${dbmate}-- PostgreSQL database dump\na;\n-- migrate:down\nb;`, "a;"],
    ["tern's", "a;\n---- create above / drop below ----\nb;", "a;"],
    ["MyBatis's", "a;\n-- //@UNDO\nb;", "a;"],
    ["Play's", "# --- !Ups\na ';;';\n# --- !Downs\nb;", "a';';"],
    ["a bare pair", "-- Up\na;\n-- Down\nb;", "a;"],
    ...["!@", "+micrate @", "+ Migrate @", ";; @", "SQL: @", "@-migration", "Migration @", "==== [@] ===="].map(
      (form) => [
        `a pair of the form -- ${form}`,
        `-- ${form.replace("@", "UP")}\na;\n--${form.replace("@", "down")}\nb;`,
        "a;",
      ],
    ),
    ["prose of up and down", "-- round up\na;\n-- round down\nb;\n-- status: up\nc;\n-- status: down\nd;", "a;b;c;d;"],
    ["a bare down alone", "a;\n-- down\nb;", "a;b;"],
    ["Atlas's delimiter", "-- atlas:delimiter //\n\na; b //\nc //", "a;b|c|"],
    [
      "Liquibase's",
      "--liquibase formatted sql\n--changeset me:1\na\n--rollback x;\n--changeset me:2 dbms:oracle,h2\nb;\n--changeset me:3 dbms:!h2 endDelimiter:/\nc /* d */\n/\n--ignoreLines:1\ne;\nf",
      "|a||c/*d*/|f",
    ],
  ])("%s", async (_, text, sql) => {
    expect(await sqlOf(text)).toBe(sql);
  });

  test.each([
    ["a;\n-- Down Migration\nb;", "-- Down Migration"],
    ["a;\n-- DOWN\n\ndrop table a;", "-- DOWN"],
    ["-- Up\na;\n-- Rollback:\nbegin;\nalter table a drop b;", "-- Rollback:"],
    ["a;\n-- Rollback:\n-- drop table a;", ""],
    ["-- rollback\ndrop table if exists a;\na;", ""],
    ["-- Up\na;\n-- Down\ndrop table a;", ""],
  ])("%j warns that what may be its way back runs: %j", async (text, comment) => {
    const { said } = await plan({ "a.sql": text });
    expect(said).toEqual(comment && expect.stringContaining(`what follows the comment "${comment}" runs too`));
  });

  test("SQL above node-pg-migrate's marker runs only if the file may be someone else's", async () => {
    const text = "x;\n-- Up Migration\na;";
    expect(await sqlOf(text)).toBe("x;a;");
    expect(await sqlOf(text, "1717200000000_a.sql")).toBe("a;");
    expect(await sqlOf(text, "a.sql", { tool: "node-pg-migrate" })).toBe("a;");
  });

  test.each([
    [{ "1_a.sql": goose }, true],
    [{ "1_a.sql": `-- +goose NO TRANSACTION\n${goose}` }, false],
    [{ "1_a.sql": "-- migrate:up transaction:false" }, false],
    [{ "1_a.sql": "-- +migrate Up\n-- +migrate Down notransaction" }, true],
    [{ "1_a.sql": "-- +migrate Up notransaction" }, false],
    [{ "1_a/up.sql": "", "1_a/metadata.toml": "run_in_transaction = false" }, false],
    [{ "V1__a.sql": "" }, true],
    [{ "V1__a.sql": "", "V1__a.sql.conf": "executeInTransaction=false" }, false],
    [{ "1_a.sql": "" }, false],
  ])("%j runs in a transaction: %s", async (files, wanted) => {
    expect((await plan(files)).steps[0].script.inTransaction).toBe(wanted);
  });

  test("a history table is made only for a migration that needs it", async () => {
    const stepsOf = async (text) => (await plan({ "1_a.up.sql": text })).steps.length;
    expect(await stepsOf("grant select on schema_migrations to app")).toBe(2);
    expect(await stepsOf("-- from schema_migrations\ndrop table if exists schema_migrations")).toBe(1);
    expect(await stepsOf("create table public.schema_migrations (); alter table schema_migrations")).toBe(1);
  });

  test("what only the tool itself can do is named", async () => {
    const { said } = await plan(holding(`select '$\{owner}'`, "V1__a.sql", "V2__b.sql"));
    expect(said).toMatch(/^.*V1__a.sql: .*placeholder .*owner.* is not filled in.*\n$/);
    const tern = async (text) => (await plan({ "tern.conf": "", "1_a.sql": text })).said;
    expect(await tern('{{ template "shared/a.sql" . }}')).toMatch(/tern's template .* is not filled in/);
    expect(await tern("select '{{1,2},{3,4}}'::int[]")).toBe("");
  });
});

describe("CSV files in a folder", () => {
  test("are loaded if they are numbered or alone, and otherwise named", async () => {
    const order = ["1_schema.sql", "2_pets.csv", "3_more/toys.CSV", "4_views.sql"];
    const found = await plan(blank(...order, "notes.csv", "data/2024_report.csv"));
    expect((await plan(blank("1_a/migration.sql", "1_a/users.csv"))).order).toEqual(["1_a/migration.sql"]);
    expect(found).toMatchObject({ order, said: expect.stringContaining("leaves out data/2024_report.csv, notes.csv") });
    expect(await plan(blank("b.csv", "a.csv"))).toMatchObject({ order: ["a.csv", "b.csv"], said: "" });
  });
});

test("a fingerprint sees the tool, its plan, and the name and options of a CSV file", async () => {
  const of = async (files, step) =>
    (await Promise.all((await plan(files, step)).steps.map((one) => one.fingerprint()))).join();
  const deploys = { "deploy/a.sql": "a", "deploy/b.sql": "b" };
  const all = [
    await of({ "1_a/up.sql": "a" }),
    await of({ "1_a/up.sql": "a" }, { tool: "none" }),
    await of({ "1_a/up.sql": "a", "1_a/metadata.toml": "run_in_transaction = false" }),
    await of({ ...deploys, "sqitch.plan": "a\nb" }),
    await of({ ...deploys, "sqitch.plan": "b\na" }),
    await of({ "a.csv": "a" }),
    await of({ "a.csv": "b" }),
    await of({ "b.csv": "a" }),
    await of({ "a.csv": "a" }, { csv: { dates: "day-first" } }),
  ];
  expect(new Set(all).size).toBe(all.length);
  // A later migration leaves the earlier ones' as they are.
  expect(await of({ "1_a/up.sql": "a", "2_b/up.sql": "b" })).toContain(`${all[0]},`);
});

test("DEBUG shows the tool, what runs and what is left out", async () => {
  vi.stubEnv("DEBUG", "formulas");
  const { said } = await plan(blank("1_a.up.sql", "1_a.down.sql")).finally(() => vi.unstubAllEnvs());
  expect(said).toMatch(/read as golang-migrate's\n.*leaves out .*1_a.down.sql\n.*takes .*1_a.up.sql\n/);
});

test.each([
  ["migrations", 'Did you mean "./db/migrations"?'],
  ["tables.sql", 'Did you mean "./db/migrations/tables.sql"?'],
  ["src/seed.ts", 'Begin a path with "./"'],
  ["*.sql", "use no patterns"],
  ["v2", ""],
  ["with admin users", ""],
  ["@acme/schema@1.2.0", ""],
  ["zone=Europe/Paris", ""],
  ["db", ""],
])("the input %s warns: %j", async (input, words) => {
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder(blank("db/migrations/tables.sql", "db/v2/a")));
  const { said } = await withWarnings(() => planInit({ run() {}, inputs: [input] }, format)).finally(() =>
    cwd.mockRestore(),
  );
  expect(said).toEqual(words && expect.stringContaining(words));
});
