import { sleep } from "@formulas/core/service";
import type { Connection as Client } from "mysql2/promise";
import type { MysqlAddress } from "../address.ts";
import { column, errors, isError, quoteName, rows, withSession } from "../client.ts";

/** The server renews its list of transactions only when nobody has read it for 100 ms. */
const LOOK_EVERY = 110;
/** After this long, the lock is not one of a statement or a transaction in the database, but perhaps of LOCK TABLES. */
const PATIENCE = 500;

/** Drops a database if it exists. Sessions are ended only while the drop waits for a lock, so idle clients live on. */
export async function dropDatabase(
  client: Client,
  address: MysqlAddress,
  database: string,
  isOurServer: boolean,
): Promise<void> {
  const done = new AbortController();
  const watch = async (watcher: Client): Promise<void> => {
    for (let since = process.uptime(); ; await sleep(LOOK_EVERY, done.signal)) {
      const sessions = await sessionsOf(watcher);
      if (!sessions.some(({ id, state }) => id === client.threadId && /metadata lock|level lock/.test(state))) {
        since = process.uptime();
        continue;
      }
      const waited = (process.uptime() - since) * 1000;
      const inTransaction = await transactionsOf(watcher);
      for (const { id, current, isBusy } of sessions) {
        const isActive = isBusy || inTransaction.includes(id);
        // A session without a database can reach this one by name. On someone else's server it is left alone.
        const isInWay =
          current === database
            ? isActive || waited > PATIENCE
            : isOurServer && current === null && waited > 3 * PATIENCE && !isBusy && inTransaction.includes(id);
        if (isInWay && id !== client.threadId && !done.signal.aborted) await kill(watcher, id);
      }
    }
  };
  sleep(LOOK_EVERY, done.signal)
    .then(() => withSession({ ...address, database: "" }, watch))
    .catch(() => {});
  try {
    await client.query(`DROP DATABASE IF EXISTS ${quoteName(database)}`);
  } catch (error) {
    if (!isError(error, errors.lockTimeout)) throw error;
    throw new Error(
      `a session in another database, or of another user, holds a lock in ${database}. End its transaction.`,
      { cause: error },
    );
  } finally {
    done.abort();
  }
}

/** Ends all other sessions in a database. */
export async function evict(client: Client, database: string): Promise<void> {
  for (const { id, current } of await sessionsOf(client)) {
    if (current === database && id !== client.threadId) await kill(client, id);
  }
}

async function sessionsOf(
  client: Client,
): Promise<{ id: number; current: string | null; isBusy: boolean; state: string }[]> {
  const found = await rows<(string | null)[]>(client, "SHOW PROCESSLIST");
  return found.map(([id, , , current = null, command, , state]) => ({
    id: Number(id),
    current,
    isBusy: command !== "Sleep",
    state: state ?? "",
  }));
}

// It takes the PROCESS privilege. Without that, sessions go once the patience is over.
async function transactionsOf(client: Client): Promise<number[]> {
  return (await column(client, "SELECT trx_mysql_thread_id FROM information_schema.INNODB_TRX").catch(() => [])).map(
    Number,
  );
}

// The session may have ended by itself, or be one that this user may not end.
async function kill(client: Client, id: number): Promise<void> {
  await client.query(`KILL ${id}`).catch(() => {});
}
