// A prepared XA transaction outlives its session and keeps its locks. The server does not say which tables it wrote to.
import type { Connection as Client } from "mysql2/promise";
import { rowsOfEach } from "../batch.ts";
import { column, errors, isError, quoteName } from "../client.ts";
import { type Admin, LOCK_SECONDS } from "../forks/admin.ts";
import { isForReading, type Lock, listLocks } from "./listing.ts";
import { endHolders, evict, HeldFromOutside } from "./sessions.ts";

/** Rolls back prepared XA transactions for as long as one holds locks in the database. */
export async function rollBackPrepared(admin: Admin, database: string): Promise<void> {
  const { client, isOurServer } = admin;
  const prepared = await listPrepared(client);
  if (prepared.length === 0 || !(await isLocked(admin, database))) return;
  // The lock may be a live session's, and a transaction cannot be rolled back while its own session lives.
  const locks = await listLocks(client);
  const writes = (lock: Lock): boolean => lock.database === database && !isForReading(lock);
  await (locks ? endHolders(admin, database, locks, writes, 0) : evict(admin, database));
  for (const id of prepared) {
    if (!(await isLocked(admin, database))) return;
    if (!isOurServer) throw new HeldFromOutside("a prepared XA transaction (see XA RECOVER)", null);
    // It may have ended meanwhile.
    await client.query(`XA ROLLBACK ${id}`).catch(() => {});
  }
}

/** Whether this user can see a prepared XA transaction, in any database. */
export async function seesPrepared(client: Client): Promise<boolean> {
  const [found = []] = await rowsOfEach(client, ["XA RECOVER"]).catch(() => []);
  return found.length > 0;
}

/** Takes a read lock on all tables of a database and lets it go, which waits for each transaction that writes to one. */
export async function passWriters({ client }: Admin, database: string): Promise<void> {
  const tables = await column(
    client,
    "SELECT TABLE_NAME FROM information_schema.TABLES WHERE TABLE_SCHEMA = ? AND TABLE_TYPE <> 'VIEW'",
    [database],
  );
  if (tables.length === 0) return;
  try {
    // Without autocommit, InnoDB takes its own locks as well.
    await client.query(`SET autocommit = 0; LOCK TABLES ${tables.map((name) => `${quoteName(database, name)} READ`)}`);
  } finally {
    await client.query("UNLOCK TABLES; SET autocommit = 1");
  }
}

async function isLocked(admin: Admin, database: string): Promise<boolean> {
  await admin.client.query("SET lock_wait_timeout = 1, innodb_lock_wait_timeout = 1");
  try {
    await passWriters(admin, database);
    return false;
  } catch (error) {
    if (!isError(error, errors.lockTimeout)) throw error;
    return true;
  } finally {
    await admin.client.query(`SET lock_wait_timeout = ${LOCK_SECONDS}, innodb_lock_wait_timeout = DEFAULT`);
  }
}

// Their ids, as XA ROLLBACK takes them. MySQL shows them only to a user with XA_RECOVER_ADMIN.
async function listPrepared(client: Client): Promise<string[]> {
  const [found] = await client
    .query({ sql: "XA RECOVER", rowsAsArray: true, typeCast: (field) => field.buffer() })
    .catch(() => [[]]);
  return (found as [Buffer, Buffer, Buffer, Buffer][]).map(([format, length, , data]) => {
    const cut = Number(length.toString());
    return `x'${data.toString("hex", 0, cut)}', x'${data.toString("hex", cut)}', ${format}`;
  });
}
