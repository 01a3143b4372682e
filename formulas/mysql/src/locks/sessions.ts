import { sleep } from "@formulas/core/service";
import type { Connection as Client } from "mysql2/promise";
import { rows } from "../client.ts";
import { type Admin, LOCK_SECONDS } from "../forks/admin.ts";
import { type Lock, listLocks } from "./listing.ts";

/** A line of the server's list of sessions. */
export interface Session {
  readonly id: number;
  /** Its current database. */
  readonly current: string | null;
  readonly isBusy: boolean;
  readonly waitsForLock: boolean;
}

const LONGEST_PAUSE = 16;

/** The sessions that this user may see. */
export async function listSessions(client: Client): Promise<Session[]> {
  const found = await rows<(string | null)[]>(client, "SHOW PROCESSLIST");
  return found.map(([id, , , current = null, command, , state]) => ({
    id: Number(id),
    current,
    isBusy: command !== "Sleep",
    waitsForLock: /^Waiting for .*lock/.test(state ?? ""),
  }));
}

/** Ends a session, unless it has ended by itself or is one that this user may not end. */
export async function kill(client: Client, session: number): Promise<void> {
  await client.query(`KILL ${session}`).catch(() => {});
}

/** Ends all other sessions in a database. */
export async function evict({ client }: Admin, database: string): Promise<void> {
  for (const { id, current } of await listSessions(client)) {
    if (current === database && id !== client.threadId) await kill(client, id);
  }
}

/** Whether no other session is in a database. One whose client has just closed it gets a moment to go. */
export async function isAlone({ client }: Admin, database: string): Promise<boolean> {
  const isOther = ({ id, current }: Session): boolean => current === database && id !== client.threadId;
  for (let pause = 1; (await listSessions(client)).some(isOther); pause *= 2) {
    if (pause > LONGEST_PAUSE * 2) return false;
    await sleep(pause);
  }
  return true;
}

/** Whether we may end the holder of a lock. On someone else's server, only the sessions in our database are ours. */
export function mayEnd({ isOurServer }: Admin, database: string, { current }: Lock): boolean {
  return isOurServer || current === database;
}

/**
 * Waits until each session that holds one of these locks has let go once, or for `grace` ms, and gives the locks of
 * those that have not. It takes no lock itself, so nobody queues behind it or runs into a deadlock.
 */
export async function outwait(
  client: Client,
  locks: readonly Lock[],
  matters: (lock: Lock) => boolean,
  grace: number,
): Promise<Lock[]> {
  const counts = (lock: Lock): boolean => lock.session !== undefined && matters(lock);
  const deadline = process.uptime() + grace / 1000;
  let held = locks.filter(counts);
  for (let pause = 1; held.length > 0 && process.uptime() < deadline; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    await sleep(pause);
    // A busy session may hold a lock at every look, each time for another statement.
    const now = ((await listLocks(client)) ?? []).filter(counts);
    const isOld = (lock: Lock): boolean => held.some((old) => old.session === lock.session && old.event === lock.event);
    const holders = new Set(now.filter(isOld).map(({ session }) => session));
    held = now.filter(({ session }) => holders.has(session));
  }
  return held;
}

/** The same, and then ends those sessions and waits until the server has undone their transactions. */
export async function endHolders(
  admin: Admin,
  database: string,
  locks: readonly Lock[],
  matters: (lock: Lock) => boolean,
  grace: number,
): Promise<void> {
  const { client } = admin;
  const held = await outwait(client, locks, matters, grace);
  const foreign = held.find((lock) => !mayEnd(admin, database, lock));
  if (foreign) throw new HeldFromOutside(`session ${foreign.session}, which is in another database,`, foreign.name);
  for (const session of new Set(held.map(({ session }) => Number(session)))) await kill(client, session);
  const [survivor] = await outwait(client, held, matters, LOCK_SECONDS * 1000);
  if (survivor) throw new HeldFromOutside(`session ${survivor.session}, of another user,`, survivor.name);
}

/** Something that is not ours to end holds a lock in our database. A rebuild would wait for it too. */
export class HeldFromOutside extends Error {
  constructor(holder: string, table: string | null) {
    const where = table ? `the table ${table}` : "the database";
    super(`${holder} holds a lock on ${where}, and on an attached server it is not ours to end. End its transaction.`);
  }
}
