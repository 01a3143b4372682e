import { readCatalogue } from "../catalogue/catalogue.ts";
import { labelOf } from "../catalogue/objects.ts";
import type { StoredTable } from "../catalogue/tables.ts";
import { quoteName } from "../client.ts";
import { schemaChanges } from "../forks/built.ts";
import { copyRows } from "../forks/rows.ts";
import { prepareCopies, type Snapshot } from "../forks/snapshot.ts";
import { isForReading, type Lock, listLocks } from "../locks/listing.ts";
import { outwait } from "../locks/sessions.ts";
import { GRACE, type Workplace } from "./restore.ts";

/**
 * Keeps what the database holds now. Only the tables that differ from what `init` left are copied, into the database
 * `name`. For the others it points to the copy of `first`, which outlives every checkpoint.
 */
export async function takeCheckpoint(
  { admin, database, witness }: Workplace,
  first: Snapshot | undefined,
  name: string,
): Promise<Snapshot> {
  const { client } = admin;
  // A write that is under way may finish. One that does not is left alone, and its rows are no part of the checkpoint.
  const locks = await listLocks(client);
  const writes = (lock: Lock): boolean => lock.database === database && !isForReading(lock);
  const isPrepared = (lock: Lock): boolean => writes(lock) && lock.session === undefined;
  const isQuiet = locks && !locks.some(isPrepared) && (await outwait(client, locks, writes, GRACE)).length === 0;

  const changes = schemaChanges(database, first, await witness.look());
  const catalogue = first && changes.size === 0 ? first : await readCatalogue(admin, database);
  const originals = new Map(first?.tables.map((table) => [table.name, table]));
  const tables: StoredTable[] = [];
  for (const table of catalogue.tables) {
    const original = originals.get(table.name);
    const label = labelOf({ kind: table.clearing === "sequence" ? "SEQUENCE" : "TABLE", name: table.name });
    const isSame = original && !changes.has(label) && (await witness.hasRowsOf(original));
    const copy = witness.isEmpty(table.name) ? undefined : isSame ? original.copy : name;
    tables.push({ ...table, counter: witness.counterOf(table.name), copy });
  }

  const copied = tables.filter(({ copy }) => copy === name);
  await prepareCopies(admin, copied, database, name);
  // The lock makes the copies those of one moment.
  const plain = copied.filter(({ engine, clearing }) => engine === "InnoDB" && clearing !== "sequence");
  const held = plain.map((table) => `${quoteName(database, table.name)} READ, ${quoteName(name, table.name)} WRITE`);
  const statementsOf = (some: StoredTable[]): string[] => some.map((table) => copyRows(table, database, name));
  await client.query(
    [
      ...statementsOf(copied.filter((table) => !plain.includes(table))),
      ...(isQuiet && held.length > 0 ? [`LOCK TABLES ${held}`] : []),
      ...statementsOf(plain),
      "UNLOCK TABLES",
    ].join(";\n"),
  );
  return { ...catalogue, tables };
}
