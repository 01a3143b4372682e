import { readStatements, signaturesOf } from "../catalogue/statements.ts";
import type { Admin } from "../forks/admin.ts";
import { schemaChanges } from "../forks/built.ts";
import type { Snapshot } from "../forks/snapshot.ts";
import { isForReading, type Lock, listLocks } from "../locks/listing.ts";
import { passWriters, rollBackPrepared, seesPrepared } from "../locks/prepared.ts";
import { endHolders } from "../locks/sessions.ts";
import { type Change, refill } from "./refill.ts";
import type { Witness } from "./witness.ts";

/** For how many ms a session may stand in the way of a reset that keeps connections, before it is ended. */
export const GRACE = 1000;
/** The same for a plain reset, which lets a statement finish but waits for no transaction. */
export const SHORT_GRACE = 100;

/** A session whose current database is the one to reset, and what it knows of that. */
export interface Workplace {
  readonly admin: Admin;
  readonly database: string;
  readonly witness: Witness;
}

/** Brings the database back to a snapshot without dropping it, or says why that cannot be done. */
export async function restoreInPlace(
  { admin, database, witness }: Workplace,
  snapshot: Snapshot | undefined,
  keepConnections: boolean,
): Promise<string | undefined> {
  const grace = keepConnections ? GRACE : SHORT_GRACE;
  // What an open transaction has written cannot be seen yet, and would turn up in the next test.
  // A plain reset ends readers too, as dropping the database would.
  const [locks, hasPrepared] = await Promise.all([listLocks(admin.client), seesPrepared(admin.client)]);
  if (!locks && !keepConnections) return "the server does not say which sessions hold locks.";
  const isInWay = (lock: Lock): boolean => lock.database === database && !(keepConnections && isForReading(lock));
  if (locks) await endHolders(admin, database, locks, isInWay, grace);
  // A session that we have waited for may have prepared its transaction meanwhile.
  if (hasPrepared || locks?.some(isInWay)) await rollBackPrepared(admin, database);
  if (!locks) await passWriters(admin, database);

  const copied = snapshot?.tables.filter(({ copy }) => copy).map(({ name }) => name);
  const signatures = await witness.look(new Set(copied));
  const [first, ...more] = schemaChanges(database, snapshot, signatures);
  if (first)
    return `the ${first[0]} was ${first[1]}${more.length > 0 ? `, among ${more.length + 1} changes to the schema` : ""}.`;
  if (!snapshot) return undefined;

  const changes: Change[] = [];
  const hasRows = await Promise.all(snapshot.tables.map((table) => witness.hasRowsOf(table)));
  for (const [index, table] of snapshot.tables.entries()) {
    const rows = !hasRows[index];
    const counter = witness.counterOf(table.name) !== table.counter;
    if (rows || counter) changes.push({ table, rows, counter });
  }
  for (const { table } of changes) witness.forget(table.name);
  await refill({ admin, database, snapshot }, changes, grace);

  // ALTER TABLE writes the whole definition anew, and some versions of the server garble it.
  const altered = changes.filter(({ counter }) => counter).map(({ table }) => ({ kind: "TABLE", name: table.name }));
  const after = signaturesOf(await readStatements(admin, altered));
  const [garbled] = altered.length > 0 ? schemaChanges(database, snapshot, { ...signatures, ...after }).keys() : [];
  return garbled && `the server changes the ${garbled} when its counter is set back.`;
}
