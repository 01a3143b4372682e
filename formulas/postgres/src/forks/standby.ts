// A login costs more than a clone does, so the session that makes databases waits a little for its next job.
import type { Client } from "pg";
import { type PostgresAddress, urlOf } from "../address.ts";
import { close, connect, socketOf } from "../client.ts";

// Less than the 5 s for which Postgres waits, should someone want to drop or copy the database that it sits in.
const IDLE_TIME = 3000;

/** For each address, the end of its queue of jobs. That gives the session, if it is still open. */
const queues = new Map<string, Promise<Client | undefined>>();

/**
 * Runs `job` in this process's one session at `address`, after the jobs before it. An idle session holds no locks and
 * does not keep the process alive. It may have been ended from outside, which the job then finds out.
 */
export function inTurn<T>(address: PostgresAddress, job: (client: Client) => Promise<T>): Promise<T> {
  const key = urlOf(address);
  const opening = (queues.get(key) ?? Promise.resolve(undefined)).then((idle) => wake(idle) ?? connect(address));
  const result = opening.then(job);
  const forget = (): void => void (queues.get(key) === queue && queues.delete(key));
  const queue: Promise<Client | undefined> = result
    .catch(() => {})
    .then(async () => rest(await opening, forget))
    .catch(() => void forget());
  queues.set(key, queue);
  return result;
}

/** Takes a client out of `doze`, unless it has closed. */
export function wake(client: Client | undefined): Client | undefined {
  if (!client || !socketOf(client).writable) return undefined;
  socketOf(client).setTimeout(0).removeAllListeners("timeout").ref();
  return client.removeAllListeners("end");
}

async function rest(client: Client, forget: () => void): Promise<Client> {
  await client.query("SELECT pg_advisory_unlock_all()").catch((error: unknown) => {
    socketOf(client).destroy();
    throw error;
  });
  doze(client);
  return client.once("end", forget);
}

/** Lets a client wait a little for more work, without keeping the process alive, and then closes it. */
export function doze(client: Client): void {
  socketOf(client)
    .unref()
    .setTimeout(IDLE_TIME, () => void close(client));
}
