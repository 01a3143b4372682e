// A statement that waits for a lock cannot say who holds it. A second session looks, and ends the holder.
import { sleep } from "@formulas/core/service";
import type { Connection as Client } from "mysql2/promise";
import { rows, withSession } from "../client.ts";
import type { Admin } from "../forks/admin.ts";
import { isForReading, type Lock, listLocks } from "./listing.ts";
import { kill, listSessions, mayEnd } from "./sessions.ts";

/** How hard a statement pushes through. */
export interface Patience {
  /** For how many ms a session may stand in its way. */
  readonly grace: number;
  /** Whether sessions may be ended on suspicion, where the server lists no locks. If not, the statement is interrupted. */
  readonly mayGuess: boolean;
}

/** The server renews its list of transactions only when nobody has read it for 100 ms. */
const LOOK_EVERY = 110;
/** Where the server lists no locks, the circle of suspects widens after each such time. */
const STEP = 250;

/** Runs `work`, and meanwhile ends the sessions whose locks hold up the admin's session. */
export async function withWatchdog<T>(
  admin: Admin,
  database: string,
  patience: Patience,
  work: () => Promise<T>,
): Promise<T> {
  const done = new AbortController();
  const watch = async (watcher: Client): Promise<void> => {
    // The age of each wait in ms, by the session that causes it.
    let ages = new Map<number, number>();
    for (; ; await sleep(LOOK_EVERY, done.signal)) {
      const locks = await listLocks(watcher);
      const holders = locks ? blockersOf(admin, database, locks) : await unknownBlocker(admin, watcher);
      ages = new Map(holders.map((session) => [session, (ages.get(session) ?? 0) + LOOK_EVERY]));
      for (const [session, age] of ages) {
        if (age <= patience.grace) continue;
        const suspects = locks ? [session] : await guess(admin, database, watcher, age - patience.grace, patience);
        if (done.signal.aborted) return;
        if (!suspects) await watcher.query(`KILL QUERY ${admin.client.threadId}`);
        for (const suspect of suspects ?? []) await kill(watcher, suspect);
      }
    }
  };
  sleep(LOOK_EVERY, done.signal)
    .then(() => withSession(admin.address, watch))
    .catch(() => {});
  try {
    return await work();
  } finally {
    done.abort();
  }
}

function blockersOf(admin: Admin, database: string, locks: readonly Lock[]): number[] {
  const { threadId } = admin.client;
  const wanted = locks.find(({ session, isGranted }) => session === threadId && !isGranted);
  if (!wanted) return [];
  const { kind, name, type } = wanted;
  const rivals = locks.filter(
    (lock) =>
      lock.kind === kind &&
      lock.database === wanted.database &&
      lock.name === name &&
      lock.session !== threadId &&
      (!isForReading(lock) || /^(EXCLUSIVE|SHARED_NO_READ_WRITE)$/.test(type) || kind !== "TABLE") &&
      (!isForReading(wanted) || /^(EXCLUSIVE|SHARED_NO_READ_WRITE)$/.test(lock.type)),
  );
  // With no rival that holds the lock, we are in the queue behind one that waits for it.
  const granted = rivals.filter(({ isGranted }) => isGranted);
  return (granted.length > 0 ? granted : rivals).flatMap((lock) =>
    lock.session !== undefined && mayEnd(admin, database, lock) ? [lock.session] : [],
  );
}

// The number 0 stands for whoever it is.
async function unknownBlocker({ client }: Admin, watcher: Client): Promise<number[]> {
  const sessions = await listSessions(watcher);
  return sessions.some(({ id, waitsForLock }) => id === client.threadId && waitsForLock) ? [0] : [];
}

/** The sessions to end: first writers, then all in a transaction or statement, then anyone. `undefined` to give up. */
async function guess(
  { client, isOurServer }: Admin,
  database: string,
  watcher: Client,
  overdue: number,
  { mayGuess }: Patience,
): Promise<number[] | undefined> {
  const step = Math.floor(overdue / STEP);
  if (step > 1 && !mayGuess) return undefined;
  // This takes the PROCESS privilege.
  const sql = "SELECT trx_mysql_thread_id, trx_rows_modified + trx_rows_locked FROM information_schema.INNODB_TRX";
  const locked = new Map((await rows(watcher, sql).catch(() => [])).map(([id, count]) => [Number(id), Number(count)]));
  const suspects = (await listSessions(watcher)).filter(({ id, current, isBusy, waitsForLock }) => {
    if (id === client.threadId) return false;
    // A session without a database can reach this one by name.
    if (current !== database) return isOurServer && current === null && step > 5 && !isBusy && locked.has(id);
    if (step > 1) return true;
    return !waitsForLock && (step === 1 ? isBusy || locked.has(id) : Number(locked.get(id)) > 0);
  });
  return suspects.map(({ id }) => id);
}
