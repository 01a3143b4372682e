import type { Definition } from "../catalogue/catalogue.ts";
import { isStorage, labelOf } from "../catalogue/objects.ts";
import { withCounter } from "../catalogue/statements.ts";
import { applySettings, errors, isError, quoteName, sendBytes } from "../client.ts";
import { type Admin, ownSettings } from "./admin.ts";
import { grant } from "./grants.ts";
import { copyRows } from "./rows.ts";
import type { Snapshot } from "./snapshot.ts";

/** The database in which objects are made. It must be the session's current one. */
export interface Destination {
  readonly admin: Admin;
  readonly database: string;
  readonly snapshot: Snapshot;
}

/** Fills a new, empty database from a snapshot. */
export async function applySnapshot(to: Destination): Promise<void> {
  const { admin, database, snapshot } = to;
  const ofKind = (kinds: RegExp): Definition[] => snapshot.definitions.filter(({ kind }) => kinds.test(kind));

  // Rows go in before there are triggers to fire.
  const counters = new Map(snapshot.tables.map(({ name, counter }) => [name, counter]));
  for (const table of snapshot.definitions.filter(isStorage)) await make(to, table, counters.get(table.name));
  for (const table of snapshot.tables) {
    if (!table.copy) continue;
    await admin.client.query(copyRows(table, table.copy, database)).catch(blame(`rows of the table ${table.name}`));
  }
  await makePrograms(to, ofKind(/PACKAGE|FUNCTION|PROCEDURE/));
  const views = ofKind(/VIEW/);
  // A view's definer needs its grants before the view is made, and a grant on a view needs the view.
  const onViews = snapshot.grants.filter(({ object }) => views.some(({ name }) => quoteName(name) === object));
  await grant(
    admin.client,
    snapshot.grants.filter((one) => !onViews.includes(one)),
    database,
  );
  // A view that needs another one goes to the back of the queue, until a whole round has made none.
  let misses = 0;
  for (let view = views.shift(); view; view = views.shift()) {
    try {
      await make(to, view);
      misses = 0;
    } catch (error) {
      if (!isError(error, errors.unknownTable) || ++misses > views.length) throw error;
      views.push(view);
    }
  }
  await grant(admin.client, onViews, database);
  await makePrograms(to, ofKind(/TRIGGER|EVENT/));
}

/** A definition's statement for its destination. */
export function sqlOf({ database, snapshot }: Destination, { parts }: Definition): string {
  const isMoved = database !== snapshot.origin;
  return parts.map((part, index) => (isMoved && index % 2 === 1 ? quoteName(database) : part)).join("");
}

/** Makes routines, triggers or events, each while the database has the collation that it had for the original. */
export async function makePrograms(to: Destination, programs: readonly Definition[]): Promise<void> {
  const usual = to.snapshot.collation;
  let present = usual;
  const change = async (collation = usual): Promise<void> => {
    if (collation !== present) await to.admin.client.query(`ALTER DATABASE COLLATE ${collation}`);
    present = collation;
  };
  for (const program of programs) {
    await change(program.databaseCollation);
    await (program.trigger ? makeTrigger(to, program, program.trigger.table) : make(to, program));
  }
  await change(usual);
}

// The server lets a column go that a trigger names, but refuses such a trigger when it is made.
// So the column comes back for that moment.
async function makeTrigger(to: Destination, trigger: Definition, table: string, added: string[] = []): Promise<void> {
  try {
    await make(to, trigger);
  } catch (error) {
    const [, missing] = /'(.*)' in '(?:NEW|OLD)'/s.exec((error as Error).message) ?? [];
    if (!isError(error, errors.unknownColumn) || missing === undefined || added.includes(missing)) throw error;
    const { keepDefaults = [] } = to.snapshot.tables.find(({ name }) => name === table) ?? {};
    const alter = (change: string): Promise<unknown> =>
      to.admin.client.query(`ALTER TABLE ${quoteName(table)} ${[change, ...keepDefaults].join(", ")}`);
    await alter(`ADD COLUMN ${quoteName(missing)} INT`);
    await makeTrigger(to, trigger, table, [...added, missing]);
    await alter(`DROP COLUMN ${quoteName(missing)}`);
  }
}

async function make(to: Destination, definition: Definition, counter?: string): Promise<void> {
  const { client } = to.admin;
  const { encoding, settings } = definition;
  const sql = withCounter(sqlOf(to, definition), counter);
  const hasSettings = Object.keys(settings).length > 0;
  if (hasSettings) await applySettings(client, settings);
  try {
    await sendBytes(client, Buffer.from(sql, encoding)).catch(blame(labelOf(definition)));
  } finally {
    if (hasSettings) await applySettings(client, ownSettings);
  }
}

// The error stays the server's own, since its number decides what is tried next.
function blame(label: string): (error: Error) => never {
  return (error) => {
    error.message = `the ${label} cannot be copied: ${error.message}`;
    throw error;
  };
}
