import type { Connection as Client } from "mysql2/promise";
import { column, errors, isError, quoteName, rows } from "../client.ts";
import { type Catalogue, type Definition, readCatalogue, type StoredTable } from "./catalogue.ts";
import type { Grant } from "./grants.ts";
import { settleSequence } from "./sequences.ts";

/** A database's catalogue, of whose tables only those with rows are listed. The rows lie in the database `name`. */
export interface Snapshot extends Catalogue {
  readonly name: string;
  /** What follows the name in CREATE DATABASE. */
  readonly options: string;
  readonly grants: readonly Grant[];
}

/** Rows are copied as they are, zeros and invalid dates too, in any order of tables. */
export const copySettings = { sql_mode: "NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES", time_zone: "+00:00" };

/** Copies the rows of `database` into a new database `name`, which has no trigger or event that could change them. */
export async function takeSnapshot(client: Client, database: string, name: string): Promise<Omit<Snapshot, "grants">> {
  await client.query(`USE ${quoteName(database)}`);
  const { definitions, tables } = await readCatalogue(client, database);
  const [[, creation = ""] = []] = await rows(client, `SHOW CREATE DATABASE ${quoteName(database)}`);
  const filled: StoredTable[] = [];
  for (const table of tables) {
    const [source, copy] = [quoteName(database, table.name), quoteName(name, table.name)];
    if ((await column(client, `SELECT 1 FROM ${source} ${allTimes(table)} LIMIT 1`)).length === 0) continue;
    if (filled.push(table) === 1) await client.query(`CREATE DATABASE ${quoteName(name)}`);
    if (definitions.some((one) => one.kind === "SEQUENCE" && one.name === table.name))
      await settleSequence(client, source);
    await client.query(`CREATE TABLE ${copy} LIKE ${source}`);
    // The copy must outlive a restart.
    if (table.engine === "MEMORY") await client.query(`ALTER TABLE ${copy} ENGINE = InnoDB`);
    await copyRows(client, table, database, name);
  }
  return { name, options: creation.replace(/^CREATE DATABASE (`[^`]*`)+/, ""), definitions, tables: filled };
}

/** Fills the new, empty database `database` from a snapshot. */
export async function applySnapshot(client: Client, snapshot: Snapshot, database: string): Promise<void> {
  await client.query(`USE ${quoteName(database)}`);
  const ofKind = (kinds: RegExp): Definition[] => snapshot.definitions.filter(({ kind }) => kinds.test(kind));
  const make = async ({ parts, settings }: Definition): Promise<void> => {
    if (Object.keys(settings).length > 0) await applySettings(client, { ...copySettings, ...settings });
    await client.query(parts.join(quoteName(database)));
  };

  // Rows go in before there are triggers to fire.
  for (const definition of ofKind(/SEQUENCE|TABLE/)) await make(definition);
  for (const table of snapshot.tables) await copyRows(client, table, snapshot.name, database);
  for (const definition of ofKind(/PACKAGE|FUNCTION|PROCEDURE/)) await make(definition);
  // A view that needs another one goes to the back of the queue, until a whole round has made none.
  const views = ofKind(/VIEW/);
  let misses = 0;
  for (let view = views.shift(); view; view = views.shift()) {
    try {
      await make(view);
      misses = 0;
    } catch (error) {
      if (!isError(error, errors.unknownTable) || ++misses > views.length) throw error;
      views.push(view);
    }
  }
  for (const definition of ofKind(/TRIGGER|EVENT/)) await make(definition);
}

/** Sets variables of the session. */
export async function applySettings(
  client: Client,
  settings: Readonly<Record<string, string | number>>,
): Promise<void> {
  const names = Object.keys(settings).map((name) => `${name} = ?`);
  await client.query(`SET ${names.join(", ")}`, Object.values(settings));
}

function allTimes({ hasHistory }: StoredTable): string {
  return hasHistory ? "FOR SYSTEM_TIME ALL" : "";
}

async function copyRows(client: Client, table: StoredTable, from: string, to: string): Promise<void> {
  const columns = table.columns.map((name) => quoteName(name)).join(", ");
  if (table.hasHistory) await client.query("SET system_versioning_insert_history = ON");
  await client.query(
    `INSERT INTO ${quoteName(to, table.name)} (${columns}) SELECT ${columns} FROM ${quoteName(from, table.name)} ${allTimes(table)}`,
  );
}
