import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, folder } from "../../../tools/testing/index.ts";
import { planInit } from "../src/service/init/plan.ts";
import { toScript } from "../src/service/init/script.ts";

const sql = { extensions: [".sql"] };
const json = { extensions: [".json", ".jsonl"] };

const blank = (names) => Object.fromEntries(names.map((name) => [name, ""]));
async function order(files, format = sql) {
  const root = folder(Array.isArray(files) ? blank(files) : files);
  return (await planInit(root, format)).map((step) => relative(root, step.name));
}
async function textOf(content, name = "a.sql") {
  const [step] = await planInit(join(folder({ [name]: content }), name), sql);
  return step.script.text();
}

describe("a folder", () => {
  test.each([
    ["numbers", ["1_a.sql", "1.2_a.sql", "1.10_a.sql", "2_b.SQL", "010_c.sql.gz", "a.sql", "a-more.sql", "B.sql"], []],
    ["timestamps beyond a double", ["20240101000000000001_b.sql", "20240101000000000002_a.sql"], []],
    ["stray files", ["1.sql"], ["README.md", ".2.sql", "._1.sql", "3.sql~", "migrate.sh", "node_modules/x/4.sql"]],
    [
      "Flyway",
      ["beforeMigrate.sql", "V1__a.sql", "z/V1_2__b.sql", "V1.10__c.sql", "V2__d.sql", "R__a.sql", "afterMigrate.sql"],
      ["U2__d.sql", "afterClean.sql", "afterMigrateError.sql"],
    ],
    ["Flyway's baseline", ["B2__all.sql", "V3__c.sql"], ["B1__old.sql", "V1__a.sql", "V2__b.sql"]],
    ["Prisma", ["0_init/migration.sql", "2024_b/migration.sql"], ["2024_b/down.sql", "migration_lock.toml"]],
    ["golang-migrate", ["2_a.up.sql", "10_b.up.sql"], ["2_a.down.sql", "10_b.down.sql"]],
    ["twins", ["1_a-up.sql", "2_scale_down.sql", "up/3.sql"], ["1_a-down.sql", "down/3.sql"]],
  ])("runs in order: %s", async (_, run, leftOut) => {
    expect(await order([...leftOut, ...run.toReversed()])).toEqual(run);
  });

  test("follows Drizzle's journal", async () => {
    const journal = JSON.stringify({ entries: [{ tag: "0001_b" }, { tag: "0001_a" }] });
    const files = { ...blank(["0001_a.sql", "0001_b.sql", "0002_dropped.sql"]), "meta/_journal.json": journal };
    expect(await order(files)).toEqual(["0001_b.sql", "0001_a.sql"]);
  });

  test("of data files knows no undo files", async () => {
    expect(await order(["down.json", "up.jsonl.gz", "a.sql"], json)).toEqual(["down.json", "up.jsonl.gz"]);
  });

  test("follows links, but not in circles", async () => {
    const root = folder({ "1.sql": "" });
    symlinkSync(root, join(root, "loop"));
    symlinkSync(folder({ "a.sql": "" }), join(root, "2"));
    expect((await planInit(root, sql)).map((step) => relative(root, step.name))).toEqual(["1.sql", "2/a.sql"]);
  });

  test.each([
    [[], "FILE_NOT_FOUND", "is empty"],
    [["toc.dat"], "FILE_NOT_FOUND", "has no .sql file to run. It holds toc.dat"],
    [["1.down.sql"], "FILE_NOT_FOUND", "undo files aside"],
    [["1.sql", "2_seed.go"], "INIT_FAILED", "2_seed.go: init takes .sql files"],
  ])("of %j is refused", async (files, code, words) => {
    expect(await failure(order(files))).toMatchObject({ code, message: expect.stringContaining(words) });
  });

  test("that is missing is named, and a pattern explained", async () => {
    const path = join(folder(), "*.sql");
    const error = await failure(planInit(path, sql));
    expect(error).toMatchObject({ code: "FILE_NOT_FOUND", details: { path } });
    expect(error.message).toContain("Patterns are not expanded");
    for (const text of ["select * from a", `create table a (${"b int, ".repeat(50)})`])
      expect((await failure(planInit(join(folder(), text), sql))).message).toContain("Give SQL as { sql: … }");
  });
});

describe("a file", () => {
  const text = "select 'é😀';\r\nselect 2;\n";
  const utf16 = (value) => Buffer.from(value, "utf16le");
  const encodings = {
    "UTF-8": (value) => Buffer.from(value),
    "UTF-8 with a mark": (value) => Buffer.from(`\ufeff${value}`),
    "UTF-16": (value) => utf16(`\ufeff${value}`),
    "UTF-16, big-endian": (value) => utf16(`\ufeff${value}`).swap16(),
    "UTF-16 without a mark": utf16,
    "packed UTF-16": (value) => gzipSync(utf16(`\ufeff${value}`)),
  };

  test.each(Object.entries(encodings))("is read from %s, small or large", async (_, encode) => {
    expect(await textOf(encode(text))).toBe(text);
    expect(await textOf(encode(text.repeat(9000)))).toBe(text.repeat(9000));
  });

  test.each([
    [Buffer.from("ok\ncaf\xe9\n", "latin1"), "line 2: this line is not UTF-8"],
    [gzipSync(text).subarray(0, 20), "gzip data is damaged or cut short"],
    [Buffer.from("28b52ffd0000", "hex"), "packed with zstd"],
    [Buffer.from("fffe000061000000", "hex"), "UTF-32"],
    ["version https://git-lfs.github.com/spec/v1\n", "git lfs pull"],
  ])("that cannot be read says why (%#)", async (content, words) => {
    expect(await failure(textOf(content))).toMatchObject({
      code: "INIT_FAILED",
      message: expect.stringContaining(words),
    });
  });

  test.each([
    ["-- migrate:up", "-- migrate:down transaction:false"],
    ["-- +goose Up", "-- +goose Down"],
    ["-- +migrate Up", "-- +migrate Down"],
    ["-- Up Migration", "-- Down Migration"],
  ])("loses the section after %s's opposite, and keeps its lines", async (up, down) => {
    expect(await textOf(`${up}\r\na;\r\n${down}\r\nb;\r\n${up}\r\nc;`)).toBe(`${up}\r\na;\r\n\r\n\r\n${up}\r\nc;`);
  });

  test("that is a dump has no undo sections", async () => {
    const dump = "--\n-- PostgreSQL database dump\n--\nCOPY notes FROM stdin;\n-- migrate:down\nnext\n\\.\n";
    expect(await textOf(dump)).toBe(dump);
  });

  test("reads the same however it is cut into chunks", async () => {
    const lines = ["-- migrate:up", "-- migrate:down", "é;", "", `${"x".repeat(600)}-- migrate:down`];
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...lines), { maxLength: 12 }),
      fc.constantFrom(...Object.values(encodings)),
      fc.integer({ min: 1, max: 700 }),
      async (picked, encode, size) => {
        const bytes = encode(["-- a", ...picked].join("\n"));
        async function* stored() {
          for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
        }
        let undoing = false;
        const kept = picked.map((line) => {
          if (line.startsWith("--")) undoing = line.endsWith("down");
          return undoing ? "" : line;
        });
        expect(await toScript({ name: "a" }, stored, {}).text()).toBe(["-- a", ...kept].join("\n"));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
