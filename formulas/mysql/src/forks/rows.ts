// The SQL that copies and compares the rows of two tables with the same columns.
import type { Connection as Client } from "mysql2/promise";
import { rowsOfEach } from "../batch.ts";
import type { StoredTable } from "../catalogue/tables.ts";
import { quoteName } from "../client.ts";

/** The types whose values are the same whenever `=` says so. Text that differs in case or in its spaces is not. */
const isPlain = /^((tiny|small|medium|big)?int|decimal|bit|year|date|time|datetime|timestamp)$/;
const isFloat = /^(float|double)$/;
const BATCH = 50;

/** A table in a FROM clause, with its rows in the order in which it stores them. */
function scan(table: StoredTable, database: string): string {
  return `${quoteName(database, table.name)} ${table.hasHistory ? "FOR SYSTEM_TIME ALL" : ""} USE INDEX ()`;
}

/** The statement that copies a table's rows from one database to another. */
export function copyRows(table: StoredTable, from: string, to: string): string {
  const written = table.columns.filter(({ isGenerated }) => !isGenerated);
  const columns = written.map(({ name }) => quoteName(name)).join(", ");
  return `INSERT INTO ${quoteName(to, table.name)} (${columns}) SELECT ${columns} FROM ${scan(table, from)}`;
}

/**
 * What follows a table in a join, so that its rows are looked up by their key. After a warm start, the statistics may take
 * a copy for empty, and MySQL would scan it once for each row of the other table.
 */
export function byKey({ index }: StoredTable): string {
  return index ? `FORCE INDEX (${quoteName(index)})` : "";
}

/** The condition that the rows of the tables `a` and `b` have the same key. */
export function sameKey({ key }: StoredTable, a: string, b: string): string {
  return key.map((name) => `${a}.${quoteName(name)} = ${b}.${quoteName(name)}`).join(" AND ");
}

/** The condition that they have the same key and the very same values. */
export function sameRow(table: StoredTable, a: string, b: string): string {
  const same = table.columns.map(({ name, type }) => {
    return `${exactly(`${a}.${quoteName(name)}`, type)} <=> ${exactly(`${b}.${quoteName(name)}`, type)}`;
  });
  return [sameKey(table, a, b), ...same].join(" AND ");
}

function exactly(value: string, type: string): string {
  if (isPlain.test(type)) return value;
  // As text, a FLOAT has six digits only.
  return `CAST(${isFloat.test(type) ? `${value} * 1e0` : value} AS BINARY)`;
}

/** Whether a table has the same rows in two databases, in the same order. */
export async function haveSameRows(client: Client, table: StoredTable, a: string, b: string): Promise<boolean> {
  if (table.clearing === "difference") {
    const [left, right] = [quoteName(a, table.name), quoteName(b, table.name)];
    const unmatched = `SELECT 1 FROM ${left} a LEFT JOIN ${right} b ${byKey(table)} ON ${sameRow(table, "a", "b")} WHERE b.${quoteName(table.key[0] ?? "")} IS NULL`;
    const sql = `SELECT (SELECT COUNT(*) FROM ${left}) = (SELECT COUNT(*) FROM ${right}) AND NOT EXISTS (${unmatched})`;
    return String(await rowsOfEach(client, [sql])) === "1";
  }
  // CHECKSUM TABLE is blind to the order of rows, and often to values that have changed places.
  const values = table.columns.map(({ name, type }) => `IFNULL(SHA2(${exactly(quoteName(name), type)}, 256), '')`);
  const hash = `SHA2(CONCAT_WS(',', @formulas_row := @formulas_row + 1, ${values.join(", ")}), 256)`;
  const digest = (database: string): string[] => [
    "SET @formulas_row = 0",
    `SELECT SUM(CAST(CONV(LEFT(${hash}, 16), 16, 10) AS UNSIGNED)) FROM ${scan(table, database)}`,
  ];
  const [, left, , right] = await rowsOfEach(client, [...digest(a), ...digest(b)]);
  return String(left) === String(right);
}

/** The names of those of these tables that have a row, or a row in their history. */
export async function findFilled(
  client: Client,
  database: string,
  tables: readonly { readonly name: string; readonly isVersioned: boolean }[],
): Promise<Set<string>> {
  const probes = tables.map(
    ({ name, isVersioned }) =>
      `EXISTS (SELECT 1 FROM ${quoteName(database, name)} ${isVersioned ? "FOR SYSTEM_TIME ALL" : ""})`,
  );
  const queries: string[] = [];
  for (let from = 0; from < probes.length; from += BATCH)
    queries.push(`SELECT CONCAT(${probes.slice(from, from + BATCH).join(", ")})`);
  const answers = (await rowsOfEach(client, queries)).join("");
  return new Set(tables.filter((_, index) => answers[index] === "1").map(({ name }) => name));
}
