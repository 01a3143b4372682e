import fc from "fast-check";
import { expect, test } from "vitest";
import { splitAtQualifiers } from "../src/forks/qualifiers.ts";
import { Splitter } from "../src/script/splitter.ts";

const settings = { seed: 3306, numRuns: 300 };

function split(blocks) {
  const splitter = new Splitter();
  return [...blocks.flatMap((block) => [...splitter.feed(block)]), ...splitter.end()];
}

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (unit) => fc.array(unit, { maxLength: 6 }).map((units) => units.join(""));
const traps = [";", "$$", "//", "-- ", "#", "/* ", "\n", "\ndelimiter x\n", "\xa0", "\xff", "--> statement-breakpoint"];
const quoted = (mark, ...others) => joined(oneOf(...traps, mark + mark, ...others)).map((text) => mark + text + mark);
const comment = fc.oneof(
  joined(oneOf(...traps, "'", '"', "`")).map((text) => `/* ${text} */`),
  fc.tuple(oneOf("-- ", "#"), joined(oneOf(";", "'", "`", "/*", "$$"))).map((parts) => `${parts.join("")}\n`),
);
const code = fc.oneof(
  oneOf("word", "\n", "1--1", "/*!50003 a */", "delimiter", "\nsource x", "\xc3\xa0"),
  quoted("'", "\\'", "\\\\", "\\\n", '"', "`"),
  quoted('"', '\\"', "'"),
  quoted("`", "\\", "'"),
  comment,
);
const entry = fc.record({
  lead: joined(fc.oneof(comment, oneOf("\n", " "))),
  sql: fc.array(code, { maxLength: 6 }).map((parts) => ["select", ...parts, ""].join(" ")),
  delimiter: oneOf(";", "$$", "//", ";;"),
});

test("statements come back whole and with their lines, wherever the blocks end", () => {
  const property = fc.property(fc.array(entry, { maxLength: 5 }), fc.boolean(), (entries, byLine) => {
    let script = "";
    const expected = entries.map(({ lead, sql, delimiter }) => {
      script += `DELIMITER ${delimiter}\n${lead}`;
      const line = script.split("\n").length;
      script += `${sql}${delimiter}\n`;
      return { sql, line };
    });
    expect(split(byLine ? script.split(/(?<=\n)/) : [script])).toMatchObject(expected);
  });
  fc.assert(property, settings);
});

test("any text splits the same in one block and line by line, or fails with a line", () => {
  const text = fc.array(oneOf(...traps, "'", '"', "`", "\\", "*/", "a", "use ", "\\g", "delimiter"), { maxLength: 25 });
  const outcome = (blocks) => {
    try {
      return split(blocks);
    } catch (error) {
      expect(error.line).toBeGreaterThan(0);
      return error.line;
    }
  };
  const property = fc.property(text, (parts) => {
    expect(outcome(parts.join("").split(/(?<=\n)/))).toEqual(outcome([parts.join("")]));
  });
  fc.assert(property, settings);
});

test.each([
  ["/*M!999999\\- enable the sandbox mode */ \n-- MariaDB dump\nselect 1;", ["select 1"]],
  ["use app\nselect 1\\G select 2;;;", ["USE app", "select 1", "select 2"]],
  ["use `a`; delimiter '|'\nselect 1; select 2|", ["use `a`", "select 1; select 2"]],
  ["--no space\n/*!40101 SET a=1 */;", ["/*!40101 SET a=1 */"]],
])("%j is read as the client reads it", (script, statements) => {
  expect(split([script]).map(({ sql }) => sql)).toEqual(statements);
});

test.each([
  ["select 1 from app.users, `app` . `users`", "select 1 from X.users, X . `users`"],
  ["select 'app.users', other.app.users /* app.users */", undefined],
  ["select app.id, app.users from app join u on app.users = 1", undefined],
  ["select app.app.users, app.f(1) from app.app", "select X.app.users, X.f(1) from X.app"],
  [
    "create trigger t before insert on app.users for each row",
    "create trigger t before insert on X.users for each row",
  ],
])("the database's name is told from a table's in %j", (sql, renamed = sql) => {
  const names = { database: "app", objects: new Set(["app", "users", "f"]), columns: new Set(["id"]) };
  const ambiguous = { ...names, columns: new Set(["id", "users"]) };
  const parts = splitAtQualifiers(sql, sql.includes(" on ") ? ambiguous : names);
  expect(parts.map((part, index) => (index % 2 ? "X" : part)).join("")).toBe(renamed);
});
