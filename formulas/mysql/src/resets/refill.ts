// Gives tables back the rows and counters of a snapshot, while the app's sessions go on using them.
import { sleep } from "@formulas/core/service";
import type { Definition } from "../catalogue/catalogue.ts";
import type { StoredTable } from "../catalogue/tables.ts";
import { errors, isError, quoteName } from "../client.ts";
import { type Destination, makePrograms, sqlOf } from "../forks/making.ts";
import { byKey, copyRows, sameKey, sameRow } from "../forks/rows.ts";
import { type Lock, listLocks } from "../locks/listing.ts";
import { endHolders, outwait } from "../locks/sessions.ts";

/** A table of the snapshot, and what of it differs in the database. */
export interface Change {
  readonly table: StoredTable;
  readonly rows: boolean;
  readonly counter: boolean;
}

/** For how many ms we wait for a moment in which nobody uses the tables, before we queue for their locks. */
const QUIET_WAIT = 50;

/** Undoes the changes. A session that stands in the way for longer than `grace` ms is ended. */
export async function refill(to: Destination, changes: readonly Change[], grace: number): Promise<void> {
  const { admin, database } = to;
  const { client } = admin;
  let tables = changes.filter(({ table }) => table.clearing !== "sequence");
  const isOn = (lock: Lock, some: readonly Change[]): boolean =>
    lock.database === database && some.some(({ table }) => table.name === lock.name);

  if (tables.length > 0) {
    const locks = await listLocks(client);
    const readers = locks && (await outwait(client, locks, (lock) => lock.database === database, QUIET_WAIT));
    // A lock on a table would cost a reader in an open transaction its session. Rows alone can do without one.
    if (!readers || readers.length > 0) {
      const plain = tables.filter((change) => !needsLock(to, change));
      if (await refillInTransaction(to, plain)) tables = tables.filter((change) => !plain.includes(change));
      await endHolders(admin, database, readers ?? [], (lock) => isOn(lock, tables), grace);
    }
  }
  // A server that enforces GTID consistency refuses to lock tables with and without transactions at once.
  const transactional = tables.filter(({ table }) => table.engine === "InnoDB");
  for (const group of [transactional, tables.filter((change) => !transactional.includes(change))])
    if (group.length > 0) await refillUnderLock(to, group);
  // Last, or a value could be handed out that one of the test's rows still has.
  for (const { table } of changes) {
    if (table.clearing === "sequence" && table.copy) await client.query(copyRows(table, table.copy, database));
  }
}

function needsLock(to: Destination, change: Change): boolean {
  const { clearing } = change.table;
  return change.counter || (clearing !== "difference" && clearing !== "delete") || triggersInWay(to, change).length > 0;
}

// No setting switches triggers off, so they are dropped and made again. All of a table's go, to keep their order.
function triggersInWay({ snapshot }: Destination, { table, rows }: Change): Definition[] {
  const own = rows ? snapshot.definitions.filter(({ trigger }) => trigger?.table === table.name) : [];
  return own.every(({ trigger }) => trigger?.event === "UPDATE") ? [] : own;
}

/** Gives `false` if another session's locks on rows were in the way. */
async function refillInTransaction({ admin, database }: Destination, changes: readonly Change[]): Promise<boolean> {
  if (changes.length === 0) return true;
  const statements = changes.flatMap(({ table }, index) => [
    ...clear(table, database),
    ...fill(table, database, index),
  ]);
  try {
    await admin.client.query(["SET innodb_lock_wait_timeout = 1", "BEGIN", ...statements, "COMMIT"].join(";\n"));
    return true;
  } catch (error) {
    if (!isError(error, errors.lockTimeout, errors.deadlock)) throw error;
    await admin.client.query("ROLLBACK");
    return false;
  }
}

// Other sessions wait meanwhile, so none sees a table half filled or writes to it while its triggers are gone.
async function refillUnderLock(to: Destination, changes: readonly Change[]): Promise<void> {
  const { admin, database, snapshot } = to;
  const triggers = changes.flatMap((change) => triggersInWay(to, change));
  const locks = changes.flatMap(({ table: { name, copy } }, index) => [
    `${quoteName(database, name)} WRITE`,
    ...(copy ? [`${quoteName(database, name)} AS ${aliasOf(index)} READ`, `${quoteName(copy, name)} READ`] : []),
  ]);
  const statements = changes.flatMap(({ table, rows, counter }, index) => {
    // TRUNCATE takes the counter back to 1.
    const setsCounter = rows && table.clearing === "truncate" ? table.counter !== undefined : counter;
    const alterations = [`AUTO_INCREMENT = ${table.counter ?? 1}`, ...(table.keepDefaults ?? [])];
    return [
      ...(rows ? clear(table, database) : []),
      ...(setsCounter ? [`ALTER TABLE ${quoteName(database, table.name)} ${alterations.join(", ")}`] : []),
      ...(rows ? fill(table, database, index) : []),
    ];
  });
  const drops = triggers.map(({ name }) => `DROP TRIGGER ${quoteName(database, name)}`);

  const locking = `LOCK TABLES ${[...locks, ...sequencesOf(to, changes).map((name) => `${name} WRITE`)].join(", ")}`;
  const before = (await tryLock(to, locking)) ? [] : [locking];
  const after = triggers.length === 0 ? ["UNLOCK TABLES"] : [];
  await admin.client.query([...before, ...drops, ...statements, ...after].join(";\n"));
  if (triggers.length === 0) return;
  // The database's collation cannot be changed under LOCK TABLES.
  if (triggers.some(({ databaseCollation }) => databaseCollation !== snapshot.collation))
    await admin.client.query("UNLOCK TABLES");
  await makePrograms(to, triggers);
  await admin.client.query("UNLOCK TABLES");
}

// An INSERT opens the sequences that its table's defaults name, even if it uses none of those defaults.
function sequencesOf(to: Destination, changes: readonly Change[]): string[] {
  const tables = to.snapshot.definitions.filter(
    ({ kind, name }) => kind === "TABLE" && changes.some(({ table }) => table.name === name),
  );
  const uses = tables.flatMap((table) => sqlOf(to, table).match(/(?<=val\()(`[^`]*`)+\.(`[^`]*`)+/g) ?? []);
  return [...new Set(uses)];
}

// Waiting for one lock while holding another can make the server abort an app's transaction as a deadlock.
// MariaDB can try without waiting.
async function tryLock({ admin }: Destination, sql: string): Promise<boolean> {
  for (let attempt = 0; admin.isMariadb && attempt < 4 * QUIET_WAIT; attempt++) {
    try {
      await admin.client.query(`${sql} NOWAIT`);
      return true;
    } catch (error) {
      if (!isError(error, errors.lockTimeout)) throw error;
      await sleep(attempt % 2);
    }
  }
  return false;
}

const aliasOf = (index: number): string => `formulas_${index}`;

function clear(table: StoredTable, database: string): string[] {
  const { name, copy, clearing, key } = table;
  const live = quoteName(database, name);
  if (clearing === "truncate") return [`TRUNCATE TABLE ${live}`];
  if (clearing === "history") return [`DELETE FROM ${live}`, `DELETE HISTORY FROM ${live}`];
  if (clearing !== "difference" || !copy) return [`DELETE FROM ${live}`];
  const saved = quoteName(copy, name);
  const unmatched = `${saved}.${quoteName(key[0] ?? "")} IS NULL`;
  const joined = `${live} LEFT JOIN ${saved} ${byKey(table)} ON ${sameRow(table, live, saved)}`;
  return [`DELETE ${live} FROM ${joined} WHERE ${unmatched}`];
}

function fill(table: StoredTable, database: string, index: number): string[] {
  const { name, copy, clearing } = table;
  if (!copy) return [];
  if (clearing !== "difference") return [copyRows(table, copy, database)];
  const alias = aliasOf(index);
  const present = `SELECT 1 FROM ${quoteName(database, name)} AS ${alias} ${byKey(table)} WHERE ${sameKey(table, alias, quoteName(copy, name))}`;
  return [`${copyRows(table, copy, database)} WHERE NOT EXISTS (${present})`];
}
