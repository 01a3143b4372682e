import { column, errors, isError, quoteName, rows } from "../client.ts";
import type { Admin } from "../forks/admin.ts";
import { type Grant, grantsOn, readGrants } from "../forks/grants.ts";
import { type Names, splitAtQualifiers } from "../forks/qualifiers.ts";
import { labelOf, listObjects, type SchemaObject } from "./objects.ts";
import { readStatements, type Statement, signatureOf, signaturesOf } from "./statements.ts";
import { readTables, type StoredTable } from "./tables.ts";

/** How to make one object again, in any database. */
export interface Definition extends Omit<Statement, "sql" | "counter" | "keepDefaults"> {
  /** Its statement, in which every second part is the name of the database that it was read from. */
  readonly parts: readonly string[];
}

/** A hash of each part of a schema, by a label such as `table users`. */
export type Signatures = Readonly<Record<string, string>>;

/** All that a database is made of, apart from its rows. */
export interface Catalogue {
  /** The database that it was read from. */
  readonly origin: string;
  /** What follows the name in CREATE DATABASE. */
  readonly options: string;
  readonly collation: string;
  /** In an order in which they can be made, but for views that use each other. */
  readonly definitions: readonly Definition[];
  readonly tables: readonly StoredTable[];
  readonly grants: readonly Grant[];
  readonly signatures: Signatures;
  /** In what a copy will differ, as sentences. */
  readonly flaws: readonly string[];
}

/** Reads the catalogue of the session's current database, which is `database`. */
export async function readCatalogue(admin: Admin, database: string): Promise<Catalogue> {
  const { client, foldsCase } = admin;
  const objects = await listObjects(admin, database);
  const statements = await readStatements(admin, objects);
  const tables = await readTables(admin, database, statements);
  const namesake = await column(
    client,
    "SELECT COLUMN_NAME FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ?",
    [database, database],
  );
  const names: Names = {
    database,
    foldsCase,
    objects: new Set(objects.map(({ name }) => name.toLowerCase())),
    columns: new Set(namesake.map((name) => name.toLowerCase())),
  };

  const flaws = tables
    .filter(({ clearing, hasHistory }) => clearing === "history" && !hasHistory)
    .map(({ name }) => `the table ${name} loses its history, which this server does not let a client write`);
  const definitions: Definition[] = [];
  for (const { sql, counter: _counter, keepDefaults: _keepDefaults, ...object } of statements) {
    if (object.kind === "VIEW" && !(await isUsable(admin, object))) {
      flaws.push(`the ${labelOf(object)} is left out, as a table, column or function that it uses has gone`);
      continue;
    }
    if (object.kind === "FUNCTION" && /\) RETURNS (enum|set)\([^\n]*\?/.test(sql))
      flaws.push(`the ${labelOf(object)} returns an ENUM or SET in which the server shows "?" for any emoji`);
    const backslashEscapes = !object.settings.sql_mode?.includes("NO_BACKSLASH_ESCAPES");
    definitions.push({ ...object, parts: splitAtQualifiers(sql, names, backslashEscapes) });
  }

  const [collation = ""] = await column(client, "SELECT @@collation_database");
  return {
    origin: database,
    collation,
    options: await optionsOf(admin, database),
    definitions,
    tables,
    grants: await grantsOn(admin, database),
    signatures: { ...signaturesOf(statements), ...(await ownSignatures(admin, database)) },
    flaws,
  };
}

/** The signatures of the session's current database, which is `database`, and of those of its objects that are wanted. */
export async function readSignatures(
  admin: Admin,
  database: string,
  isWanted: (object: SchemaObject) => boolean = () => true,
): Promise<Signatures> {
  const statements = await readStatements(admin, (await listObjects(admin, database)).filter(isWanted));
  return { ...signaturesOf(statements), ...(await ownSignatures(admin, database)) };
}

async function ownSignatures(admin: Admin, database: string): Promise<Signatures> {
  const grants = admin.isOurServer ? await readGrants(admin.client, database, "") : [];
  return {
    "database's definition": signatureOf(await optionsOf(admin, database)),
    "list of grants": signatureOf(grants.map((one) => JSON.stringify(one)).sort()),
  };
}

async function optionsOf({ client }: Admin, database: string): Promise<string> {
  const [[, creation = ""] = []] = await rows(client, `SHOW CREATE DATABASE ${quoteName(database)}`);
  return creation.replace(/^CREATE DATABASE (`[^`]*`)+/, "");
}

// A view whose table or column has gone can be neither read nor made again.
function isUsable({ client }: Admin, view: SchemaObject): Promise<boolean> {
  return client.query(`SELECT 1 FROM ${quoteName(view.name)} LIMIT 0`).then(
    () => true,
    (error) => !isError(error, errors.invalidView),
  );
}
