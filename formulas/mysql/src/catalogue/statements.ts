import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import type { Connection as Client } from "mysql2/promise";
import { column, errors, isError, quoteName } from "../client.ts";
import type { Admin } from "../forks/admin.ts";
import { mendColumns } from "./columns.ts";
import { labelOf, type SchemaObject } from "./objects.ts";

/** The statement that makes an object, and what the server keeps with it. */
export interface Statement extends SchemaObject {
  /** Without a table's auto-increment value. Empty for a view that the server can no longer show. */
  readonly sql: string;
  /** How `sql` becomes the bytes that the server holds. `latin1` stands for any bytes that are not UTF-8. */
  readonly encoding: "utf8" | "latin1";
  /** Variables of the session that made it. */
  readonly settings: Readonly<Record<string, string>>;
  /** The collation that the database had when a routine, trigger or event was made. */
  readonly databaseCollation?: string;
  /** A table's next auto-increment value, if that is not 1. */
  readonly counter?: string;
  /** What each ALTER TABLE must also say, or it would round the defaults of FLOAT columns. */
  readonly keepDefaults?: readonly string[];
}

type Shown = Record<string, Buffer | null>;

const BATCH = 100;
const settingNames = ["sql_mode", "time_zone", "character_set_client", "collation_connection"];
const quoted = "(?:`[^`]*`)+";
const head = new RegExp(
  `^CREATE .*? (?:FUNCTION|PROCEDURE|TRIGGER|EVENT|VIEW) (?:${quoted}(?: \\w+ \\w+ ON ${quoted})?)?`,
  "i",
);
const counterOption = /^(\).*? ENGINE=\w+)(?: AUTO_INCREMENT=(\d+))?/m;

/** The statements of these objects of the session's current database. */
export async function readStatements(admin: Admin, objects: readonly SchemaObject[]): Promise<Statement[]> {
  const statements: Statement[] = [];
  for (let from = 0; from < objects.length; from += BATCH) {
    const batch = objects.slice(from, from + BATCH);
    const together = await show(admin.client, batch).catch(() => undefined);
    for (const [index, object] of batch.entries())
      statements.push(await toStatement(admin, object, together?.[index] ?? (await showAlone(admin.client, object))));
  }
  return statements;
}

/** A table's statement with an auto-increment value put in. */
export function withCounter(sql: string, counter: string | undefined): string {
  return counter ? sql.replace(counterOption, `$1 AUTO_INCREMENT=${counter}`) : sql;
}

/** A short hash that changes with a definition. */
export function signatureOf(...facts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(facts)).digest("base64url").slice(0, 16);
}

/** The signature of each statement, by its object's label. */
export function signaturesOf(statements: readonly Statement[]): Record<string, string> {
  return Object.fromEntries(
    statements.map((one) => [labelOf(one), signatureOf(one.sql, one.settings, one.databaseCollation, one.trigger)]),
  );
}

async function show(client: Client, objects: readonly SchemaObject[]): Promise<Shown[]> {
  const sql = objects.map(({ kind, name }) => `SHOW CREATE ${kind} ${quoteName(name)}`).join(";");
  const [found] = await client.query({ sql, typeCast: (field) => field.buffer() });
  return (found as unknown[]).flat() as Shown[];
}

async function showAlone(client: Client, object: SchemaObject): Promise<Shown | undefined> {
  try {
    return (await show(client, [object]))[0];
  } catch (error) {
    if (object.kind === "VIEW" && isError(error, errors.invalidView)) return undefined;
    (error as Error).message = `the ${labelOf(object)} cannot be read: ${(error as Error).message}`;
    throw error;
  }
}

async function toStatement(admin: Admin, object: SchemaObject, shown: Shown | undefined): Promise<Statement> {
  if (!shown) return { ...object, sql: "", encoding: "utf8", settings: {} };
  const fields = Object.entries(shown);
  const text = fields.find(([field]) => /^(Create |SQL Original Statement)/.test(field))?.[1];
  if (!text?.length) throw new Error(`this user may not read the definition of the ${labelOf(object)}.`);
  const bytes = await inOneCharset(admin.client, text, shown.character_set_client?.toString());
  const encoding = isUtf8(bytes) ? "utf8" : "latin1";
  const settings = fields.filter(([field]) => settingNames.includes(field));
  const statement: Statement = {
    ...object,
    sql: bytes.toString(encoding),
    encoding,
    settings: Object.fromEntries(settings.map(([field, value]) => [field, String(value)])),
    databaseCollation: shown["Database Collation"]?.toString(),
  };
  if (object.kind !== "TABLE") return statement;
  const [, , counter] = counterOption.exec(statement.sql) ?? [];
  const sql = statement.sql.replace(counterOption, "$1");
  return { ...statement, counter, ...(await mendColumns(admin, { ...statement, sql })) };
}

// A body is shown in the character set in which it was written, but the names in front of it in UTF-8.
async function inOneCharset(client: Client, statement: Buffer, charset = "utf8"): Promise<Buffer> {
  if (charset.startsWith("utf8")) return statement;
  const bytes = statement.toString("latin1");
  const [start = ""] = head.exec(bytes) ?? [];
  const names = Buffer.from(start, "latin1");
  if (names.toString() === start || !isUtf8(names)) return statement;
  const [hex = ""] = await column(client, `SELECT HEX(CONVERT(? USING ${quoteName(charset)}))`, [names.toString()]);
  return Buffer.concat([Buffer.from(hex, "hex"), statement.subarray(names.length)]);
}
