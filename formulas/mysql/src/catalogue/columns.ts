// SHOW CREATE TABLE puts `?` for each emoji or raw byte in a default or a member of an ENUM or SET, and rounds the
// default of a FLOAT to six digits. This asks the server for the true values, and writes them into the statement.
import type { Connection as Client } from "mysql2/promise";
import { column, quoteName, rows } from "../client.ts";
import type { Admin } from "../forks/admin.ts";
import { unquote } from "../forks/qualifiers.ts";
import type { Statement } from "./statements.ts";

const string = String.raw`x?'(?:[^'\\]|''|\\.)*'`;
const columnLine = new RegExp(
  // name, type, what its brackets hold, attributes, a default that is a literal, and the rest
  String.raw`^  ((?:\x60[^\x60]*\x60)+) (\w+)(\((?:${string}|[\d,])*\))?((?:(?! DEFAULT )[^'(])*)(?: DEFAULT (${string}|-?[\d.]+(?:e-?\d+)?)(?![\w(]))?(.*)$`,
  "s",
);
const PROBE = "formulas_probe";

/** One column of the table that is being mended. */
interface Column {
  readonly client: Client;
  readonly table: string;
  readonly name: string;
}

/** A table's statement without those losses. */
export async function mendColumns(
  { client, isMariadb }: Admin,
  { name: table, sql, encoding }: Statement,
): Promise<Pick<Statement, "sql" | "keepDefaults">> {
  const encode = (text: string): string => Buffer.from(text).toString(encoding);
  const [, collation] = /^\).*? COLLATE=(\w+)/m.exec(sql) ?? [];
  const keepDefaults: string[] = [];
  const lines: string[] = [];
  for (const line of sql.split("\n")) {
    let [, name, type = "", brackets = "", attributes = "", literal, rest = ""] = columnLine.exec(line) ?? [];
    if (name === undefined) {
      lines.push(line);
      continue;
    }
    const one: Column = { client, table, name: unquote(Buffer.from(name, encoding).toString()) };
    if (brackets.includes("?")) brackets = `(${encode((await membersOf(one, type, brackets)).join(","))})`;
    if (literal?.includes("?") && /^(enum|set|(var)?(char|binary))$/.test(type)) {
      literal = encode((await probe(one, ["DEFAULT"])).join());
    } else if (literal && type === "float" && brackets === "" && Number(unquote(literal)) !== 0) {
      literal = (await floatDefault(one)) ?? literal;
      keepDefaults.push(`ALTER ${quoteName(one.name)} SET DEFAULT ${literal}`);
    }
    // MySQL shows a collation that the column has from its table, and would then take it for the column's own.
    if (!isMariadb && !attributes.includes(" CHARACTER SET "))
      attributes = attributes.replace(new RegExp(` COLLATE ${collation}\\b`), "");
    lines.push(`  ${name} ${type}${brackets}${attributes}${literal ? ` DEFAULT ${literal}` : ""}${rest}`);
  }
  return { sql: lines.join("\n"), ...(keepDefaults.length > 0 && { keepDefaults }) };
}

// A number stands for a member: its position in an ENUM, and its bit in a SET.
function membersOf(one: Column, type: string, list: string): Promise<string[]> {
  const shown = [...list.matchAll(new RegExp(string, "gs"))];
  return probe(
    one,
    shown.map((_, index) => String(type === "set" ? 1n << BigInt(index) : index + 1)),
  );
}

/** What the column holds when it is given each of these values, as literals. */
async function probe({ client, table, name }: Column, values: readonly string[]): Promise<string[]> {
  await client.query(
    `CREATE TEMPORARY TABLE ${PROBE} (n INT PRIMARY KEY) SELECT 0 n, ${quoteName(name)} v FROM ${quoteName(table)} LIMIT 0`,
  );
  try {
    await client.query(`INSERT INTO ${PROBE} (n, v) VALUES ${values.map((value, n) => `(${n}, ${value})`)}`);
    const found = await rows(client, `SELECT CHARSET(v), HEX(v), CONVERT(v USING utf8mb4) FROM ${PROBE} ORDER BY n`);
    return found.map(([charset, hex, text]) => (charset === "binary" ? `x'${hex}'` : client.escape(text)));
  } finally {
    await client.query(`DROP TEMPORARY TABLE ${PROBE}`);
  }
}

// A copy of the column would round the default too, and SELECT can read it only from a table that has a row.
// An INSERT can always read it. This one then overflows, before it has written anything or fired a trigger.
async function floatDefault({ client, table, name }: Column): Promise<string | undefined> {
  const [target, field] = [quoteName(table), quoteName(name)];
  const overflow = `IF(@formulas := DEFAULT(${field}) + 0e0, 1, 1) * EXP(1000 + RAND())`;
  await client.query(`SET @formulas = NULL; INSERT INTO ${target} (${field}) VALUES (${overflow})`).catch(() => {});
  const [value] = await column(client, "SELECT @formulas");
  // The shortest number that is the same FLOAT.
  const candidates = [6, 7, 8, 9].map((digits) => Number(Number(value).toPrecision(digits)));
  return value ? candidates.find((one) => Math.fround(one) === Number(value))?.toString() : undefined;
}
