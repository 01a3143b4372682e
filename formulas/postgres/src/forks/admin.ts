import { createHash } from "node:crypto";
import type { Site } from "@formulas/core/service";
import type { Client, QueryResult } from "pg";
import { close, connect, sqlState } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { quoteName } from "../quoting.ts";

/** A session that makes and drops databases. */
export interface Admin {
  readonly client: Client;
  /** The clause of CREATE DATABASE that picks the fastest way to copy on this server. */
  readonly strategy: string;
}

/** SQLSTATE: someone is connected to the database. */
export const IN_USE = "55006";

const EVICTION_ROUNDS = 100;

/**
 * Runs `work` on the database `subject`, from outside it and from outside `source`. Work on one subject takes turns
 * across processes, so a drop waits for the copy that a dead process left running.
 */
export async function administer<T>(
  site: Site<PostgresConnection>,
  { subject, source }: { subject: string; source?: string },
  work: (admin: Admin) => Promise<T>,
): Promise<T> {
  // On our own server any other database may be reset under us. On an attached one, only the given one is sure to let us in.
  const usual = site.attached ? [site.address.database, "postgres", "template1"] : ["template1", "postgres"];
  const client = await connectToFirst(
    site,
    usual.filter((database) => database !== subject && database !== source),
  );
  try {
    const key = createHash("sha256").update(`formulas ${subject}`).digest().readBigUInt64BE() >> 1n;
    const results = (await client.query(
      `RESET ROLE; SET statement_timeout = 0; SET lock_timeout = 0; SET default_transaction_read_only = off;
       SELECT current_setting('server_version_num') AS version, current_setting('fsync') AS fsync, pg_advisory_lock(${key})`,
    )) as unknown as QueryResult<{ version: string; fsync: string }>[];
    const server = results.at(-1)?.rows[0];
    // Copying files is about three times as fast, but forces two checkpoints: too costly where writes must last.
    const copiesFiles = Number(server?.version) >= 150_000 && (server?.fsync === "off" || !site.attached);
    return await work({ client, strategy: copiesFiles ? "STRATEGY FILE_COPY" : "" });
  } finally {
    void close(client);
  }
}

async function connectToFirst(site: Site<PostgresConnection>, databases: readonly string[]): Promise<Client> {
  let first: unknown;
  for (const database of new Set(databases)) {
    try {
      return await connect({ ...site.address, database });
    } catch (error) {
      first ??= error;
      if (sqlState(error) === undefined) break;
    }
  }
  throw first;
}

/** Ends the sessions in a database and waits for them. The server would wait too, but in steps of 100 ms. */
export async function evict({ client }: Admin, database: string): Promise<void> {
  for (let round = 0; round < EVICTION_ROUNDS; round++) {
    const { rowCount } = await client.query(
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
       WHERE datname = $1 AND pid <> pg_backend_pid() AND pg_has_role(usesysid, 'USAGE')`,
      [database],
    );
    if (rowCount === 0) return;
    await client.query("SELECT pg_sleep(0.001)");
  }
}

/** Drops a database if it exists, whoever is connected. */
export async function dropDatabase(admin: Admin, database: string): Promise<void> {
  await evict(admin, database);
  const drop = `DROP DATABASE IF EXISTS ${quoteName(database)}`;
  await admin.client.query(`${drop} WITH (FORCE)`).catch((error: unknown) => {
    // Only a superuser may force an autovacuum worker out, but a plain drop asks it to leave.
    if (sqlState(error) !== "42501") throw error;
    return admin.client.query(drop);
  });
}
