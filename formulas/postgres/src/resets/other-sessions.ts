// Waits for the sessions that are in a reset's way, and ends those that take too long.
import { notice, sleep } from "@formulas/core/service";
import { sqlState } from "../client.ts";
import type { Session } from "./session.ts";

/** How long a transaction that is writing gets to finish, in ms. */
export const GRACE = 1000;
/** How long a transaction that has only read may hold us up before we work around it, in ms. */
const READING_TIME = 250;
/** How long to go on trying among sessions that each finish in time, in ms. */
const LIMIT = 15_000;

/** The other sessions of this database whose transaction has written something. */
export const WRITERS = `pg_stat_get_activity(NULL) WHERE backend_xid IS NOT NULL AND pid <> pg_backend_pid()
  AND datid = (SELECT oid FROM pg_database WHERE datname = current_database()) AND backend_type <> 'autovacuum worker'`;

// Unlike Date, this is out of reach of fake timers.
const now = (): number => process.uptime() * 1000;

let hasWarned = false;

async function end(session: Session, which: string): Promise<void> {
  const { results } = await session.run([`SELECT pg_terminate_backend(pid) FROM ${which}`]);
  if (hasWarned || results[0]?.length === 0) return;
  hasWarned = true;
  notice(
    `postgres: a session was ended, as its transaction was still writing ${GRACE} ms after a reset or checkpoint began. Commit or roll back before the test ends.`,
  );
}

/** Waits until these transactions are over. Those that outlast the grace are ended. */
export async function awaitWriters(session: Session, transactions: readonly string[]): Promise<void> {
  if (transactions.length === 0) return;
  const which = `${WRITERS} AND backend_xid::text = ANY ('{${transactions.join()}}')`;
  const began = now();
  while ((await session.run([`SELECT FROM ${which}`])).results[0]?.length) {
    if (now() - began > LIMIT) throw new Error("a session that was writing could not be ended");
    if (now() - began > GRACE) await end(session, which);
    await sleep(2);
  }
}

/** The transactions that were last seen to hold a table for reading, and since when. */
export type Readers = Map<string, number>;

// No lock in time; a deadlock; and a page that a vacuum has just cut off.
const PASSING = ["55P03", "40P01", "22023"];

/**
 * Runs `attempt`, which needs locks on `relations()`, until it gets them. Between attempts we hold nothing, so the
 * others can finish. A transaction that holds one of them for more than reading is ended after the grace.
 */
export async function amongOthers<T>(
  session: Session,
  attempt: (besideReaders: boolean) => Promise<T>,
  relations: () => readonly number[] = () => [],
  readers: Readers = new Map(),
): Promise<T> {
  const began = now();
  const writers = new Map<string, number>();
  for (let besideReaders = false; ; ) {
    try {
      return await attempt(besideReaders);
    } catch (error) {
      if (sqlState(error) !== undefined) await session.run(["ROLLBACK"]).catch(() => Promise.reject(error));
      if (!PASSING.includes(sqlState(error) ?? "") || now() - began > LIMIT) throw error;
    }
    const { results } = await session.run([
      `SELECT virtualtransaction, pid, bool_and(mode = 'AccessShareLock') FROM pg_locks
       WHERE granted AND pid <> pg_backend_pid() AND mode <> 'SIReadLock'
         AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
         AND (relation = ANY ('{${relations().join()}}') OR relation IS NOT NULL AND mode = 'AccessExclusiveLock')
       GROUP BY 1, 2`,
    ]);
    const holders = results[0] ?? [];
    for (const gone of readers.keys()) if (!holders.some(([transaction]) => transaction === gone)) readers.delete(gone);
    for (const [transaction = "", pid, onlyReads] of holders) {
      const seen = onlyReads === "t" ? readers : writers;
      const held = now() - (seen.get(transaction) ?? now());
      if (!seen.has(transaction)) seen.set(transaction, now());
      if (seen === readers) besideReaders ||= held > READING_TIME;
      else if (held > GRACE) await end(session, `pg_stat_get_activity(${pid})`);
    }
    // Short transactions that never stop could keep an exclusive lock from us for good.
    besideReaders ||= now() - began > 2 * GRACE + READING_TIME;
  }
}
