import type { Connection as Client } from "mysql2/promise";
import { rowsOfEach } from "../batch.ts";
import { errors, isError } from "../client.ts";

/** A metadata lock, which a statement takes on each table that it uses and keeps until its transaction ends. */
export interface Lock {
  /** Missing for a prepared XA transaction whose session has gone. */
  readonly session: number | undefined;
  /** That session's current database. */
  readonly current: string | null;
  /** `TABLE`, `SCHEMA`, `GLOBAL` and so on. */
  readonly kind: string;
  readonly database: string | null;
  readonly name: string | null;
  readonly type: string;
  readonly isGranted: boolean;
  /** When its session took it, by a count of that session's own. It tells one statement's lock from the next one's. */
  readonly event: string;
}

const sql = `SELECT t.PROCESSLIST_ID, t.PROCESSLIST_DB, OBJECT_TYPE, OBJECT_SCHEMA, OBJECT_NAME, LOCK_TYPE, LOCK_STATUS, OWNER_EVENT_ID
  FROM performance_schema.metadata_locks LEFT JOIN performance_schema.threads t ON t.THREAD_ID = OWNER_THREAD_ID`;

/** The locks of all other sessions, unless the performance schema is off or this user may not read it. */
export async function listLocks(client: Client): Promise<Lock[] | undefined> {
  const [found = []] = await rowsOfEach(client, [sql]).catch((error: unknown) => {
    if (isError(error, errors.tableDenied, errors.databaseDenied, errors.unknownTable)) return [];
    throw error;
  });
  const locks = found.map(([session, current = null, kind, database = null, name = null, type, status, event]) => ({
    session: session ? Number(session) : undefined,
    current,
    kind: String(kind),
    database,
    name,
    type: String(type),
    isGranted: status === "GRANTED",
    event: String(event),
  }));
  // The query itself takes locks, so a list without them is not being kept.
  const others = locks.filter(({ session }) => session !== client.threadId);
  return others.length < locks.length ? others : undefined;
}

/** Whether a lock is one that a SELECT takes. */
export function isForReading({ type }: Lock): boolean {
  return /^SHARED(_READ|_HIGH_PRIO)?$/.test(type);
}
