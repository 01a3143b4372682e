import { createHash } from "node:crypto";
import type { Site } from "@formulas/core/service";
import type { Client, QueryResult } from "pg";
import type { PostgresAddress } from "../address.ts";
import { isCutOff, sqlState, withClient } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { quoteName } from "../quoting.ts";
import { releaseHolds } from "./holds.ts";
import { inTurn } from "./standby.ts";

/** A session that makes and drops databases. */
export interface Admin {
  readonly client: Client;
  readonly address: PostgresAddress;
  /** The clause of CREATE DATABASE that picks the fastest way to copy on this server. */
  readonly strategy: string;
  /** Whether an earlier attempt at this work may have got part of the way. */
  readonly isRetry: boolean;
}

/** SQLSTATE: someone is connected to the database. */
export const IN_USE = "55006";

/** SQLSTATE: here, the database is marked as a template. */
const WRONG_KIND = "42809";

const DROP_ATTEMPTS = 4;
const EVICTION_ROUNDS = 100;
const SESSIONS = "pg_stat_activity WHERE datname = $1 AND pid <> pg_backend_pid() AND pg_has_role(usesysid, 'USAGE')";
// An extension's background worker is left to DROP DATABASE. TimescaleDB's launcher sleeps through a drop for a minute
// if the worker has been ended just before.
const CLIENTS = `${SESSIONS} AND backend_type IN ('client backend', 'walsender', 'autovacuum worker')`;
/** How long sessions that may be closing get to go by themselves, in seconds. */
const LEAVING_TIME = 0.05;

let hasWarned = false;

/**
 * Runs `work` on the database `subject`, from outside it and from outside `source`. If its session is ended under it,
 * as a reset of the database that it sits in does, `work` runs again from another database.
 */
export async function administer<T>(
  site: Site<PostgresConnection>,
  { subject, source }: { subject: string; source?: string },
  work: (admin: Admin) => Promise<T>,
): Promise<T> {
  // On an attached server, only the given database is sure to let us in.
  const usual = new Set([...(site.attached ? [site.address.database] : []), "postgres", "template1"]);
  let first: unknown;
  for (const database of [...usual].filter((name) => name !== subject && name !== source)) {
    const address = { ...site.address, database };
    const job = async (client: Client): Promise<T> =>
      work({ client, address, strategy: await begin(site, client, subject), isRetry: first !== undefined });
    try {
      // A session that waited in template1 would hold up everybody's CREATE DATABASE.
      return await (database === "template1" ? withClient(address, job) : inTurn(address, job));
    } catch (error) {
      if (!isCutOff(error)) throw error;
      first ??= error;
    }
  }
  throw first;
}

// The lock makes work on one subject take turns across processes, so a drop waits for a dead process's last copy.
async function begin(site: Site<PostgresConnection>, client: Client, subject: string): Promise<string> {
  const key = createHash("sha256").update(`formulas ${subject}`).digest().readBigUInt64BE() >> 1n;
  const results = (await client.query(
    `SET ROLE NONE; SET statement_timeout = 0; SET lock_timeout = 0; SET default_transaction_read_only = off;
     SET search_path = pg_catalog;
     SELECT current_setting('server_version_num') AS version, current_setting('fsync') AS fsync, pg_advisory_lock(${key})`,
  )) as unknown as QueryResult<{ version: string; fsync: string }>[];
  const server = results.at(-1)?.rows[0];
  // Copying files is faster, but forces two checkpoints: too costly where writes must last.
  const copiesFiles = Number(server?.version) >= 150_000 && (server?.fsync === "off" || !site.attached);
  return copiesFiles ? "STRATEGY FILE_COPY" : "";
}

/** Ends the clients' sessions in a database and waits for them. The server would wait too, but in steps of 100 ms. */
export async function evict({ client }: Pick<Admin, "client">, database: string, which = CLIENTS): Promise<void> {
  for (let round = 0; round < EVICTION_ROUNDS; round++) {
    const { rowCount } = await client.query(`SELECT pg_terminate_backend(pid) FROM ${which}`, [database]);
    if (rowCount === 0) return;
    await client.query("SELECT pg_sleep(0.001)");
  }
}

/** Like `evict`, and also ends background workers, which would keep the database from being copied. */
export const evictAll = (admin: Admin, database: string): Promise<void> => evict(admin, database, SESSIONS);

/** Like `evict`, but first says so, once: a `pg` client that is cut off ends its process with words that do not help. */
export async function evictAloud(admin: Admin, database: string): Promise<void> {
  const isInUse = async (): Promise<boolean> =>
    (await admin.client.query(`SELECT FROM ${SESSIONS} AND backend_type = 'client backend'`, [database])).rowCount !==
    0;
  if (!(await isInUse())) return;
  await admin.client.query(`SELECT pg_sleep(${LEAVING_TIME})`);
  if (!hasWarned && (await isInUse())) {
    hasWarned = true;
    process.stderr.write(
      `formulas: clients are still connected to ${database}, which is being dropped. End your pools and clients before its stop, as with \`await pool.end()\`.\n`,
    );
  }
  await evict(admin, database);
}

/** Drops a database if it exists, whoever is connected and whatever else holds it. */
export async function dropDatabase(admin: Admin, database: string, clear: typeof evictAloud = evict): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    await clear(admin, database);
    try {
      return await dropByForce(admin, database);
    } catch (error) {
      if (![IN_USE, WRONG_KIND].includes(sqlState(error) ?? "") || attempt === DROP_ATTEMPTS) throw error;
      await releaseHolds(admin.client, { ...admin.address, database }).catch(() => Promise.reject(error));
    }
  }
}

async function dropByForce(admin: Admin, database: string): Promise<void> {
  const drop = `DROP DATABASE IF EXISTS ${quoteName(database)}`;
  await admin.client.query(`${drop} WITH (FORCE)`).catch((error: unknown) => {
    // Only a superuser may force an autovacuum worker out, but a plain drop asks it to leave.
    if (sqlState(error) !== "42501") throw error;
    return admin.client.query(drop);
  });
}
