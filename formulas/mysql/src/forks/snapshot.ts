import { type Catalogue, readCatalogue } from "../catalogue/catalogue.ts";
import type { StoredTable } from "../catalogue/tables.ts";
import { quoteName } from "../client.ts";
import type { Admin } from "./admin.ts";
import { copyRows, findFilled, haveSameRows } from "./rows.ts";
import { settleSequence } from "./sequences.ts";

/** A catalogue in which each table that has rows says where their copy is. */
export type Snapshot = Catalogue;

/** Copies the rows of `database` into a new database `name`, which has no trigger or event that could change them. */
export async function takeSnapshot(admin: Admin, database: string, name: string): Promise<Snapshot> {
  const { client } = admin;
  await client.query(`USE ${quoteName(database)}`);
  const catalogue = await readCatalogue(admin, database);
  const filled = await findFilled(
    client,
    database,
    catalogue.tables.map(({ name, hasHistory }) => ({ name, isVersioned: hasHistory })),
  );
  const copied = catalogue.tables.filter((table) => filled.has(table.name));
  await prepareCopies(admin, copied, database, name);
  const flaws = [...catalogue.flaws];
  for (const table of copied) {
    await client.query(copyRows(table, database, name));
    const isComputed = table.columns.some(({ isGenerated }) => isGenerated);
    if (isComputed && !(await haveSameRows(client, table, database, name))) {
      const cause = "their values depend on the time zone or SQL mode of the session that writes them";
      flaws.push(`the stored generated columns of the table ${table.name} come out differently, as ${cause}`);
    }
  }
  const tables = catalogue.tables.map((table) => (filled.has(table.name) ? { ...table, copy: name } : table));
  return { ...catalogue, tables, flaws };
}

/** Makes the database `name`, with an empty table like each of these of `database`. */
export async function prepareCopies(
  { client, isOurServer }: Admin,
  tables: readonly StoredTable[],
  database: string,
  name: string,
): Promise<void> {
  if (tables.length > 0) await client.query(`CREATE DATABASE ${quoteName(name)}`);
  for (const table of tables) {
    const [source, copy] = [quoteName(database, table.name), quoteName(name, table.name)];
    if (table.clearing === "sequence") await settleSequence(client, source);
    await client.query(`CREATE TABLE ${copy} LIKE ${source}`);
    // The copy must not depend on a sequence of the original's database.
    for (const name of table.sequenced) await client.query(`ALTER TABLE ${copy} ALTER ${quoteName(name)} DROP DEFAULT`);
    // The copy must outlive a restart. InnoDB would sort its rows by their key.
    if (table.engine === "MEMORY" && isOurServer) await client.query(`ALTER TABLE ${copy} ENGINE = MyISAM`);
  }
}
