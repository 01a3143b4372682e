import { createHash } from "node:crypto";
import type { Forks, Site } from "@formulas/core/service";
import type { Connection as Client } from "mysql2/promise";
import type { MysqlAddress } from "../address.ts";
import { column, errors, isError, quoteName, withSession } from "../client.ts";
import type { MysqlConnection } from "../types.ts";
import { dropDatabase, evict } from "./dropping.ts";
import { grant, readGrants, revoke } from "./grants.ts";
import { applySettings, applySnapshot, copySettings, type Snapshot, takeSnapshot } from "./snapshot.ts";

/** A session that works on one database, and the login that it took. */
interface Admin {
  readonly client: Client;
  readonly address: MysqlAddress;
  readonly isOurServer: boolean;
}

const BUILD_ATTEMPTS = 3;
const LOCK_SECONDS = 20;
const TURN_SECONDS = 3600;

/** Forks as databases, made from the definitions and rows of a snapshot. */
export const databaseForks: Forks<MysqlConnection, Snapshot> = {
  snapshot: (site, name) =>
    administer(site, name, async (admin) => {
      const { database } = site.address;
      // A volume of the user's may hold the snapshot of an earlier start.
      await admin.client.query(`DROP DATABASE IF EXISTS ${quoteName(name)}`);
      const snapshot = await takeSnapshot(admin.client, database, name);
      return {
        ...snapshot,
        grants: admin.isOurServer ? await readGrants(admin.client, database, admin.address.username) : [],
      };
    }),

  create: (site, name, snapshot) =>
    administer(site, name, async (admin) => {
      await build(admin, name, snapshot);
      // On an attached server we grant nothing, so only the user who has made the database can reach it.
      const { username, password } = admin.address;
      return admin.isOurServer ? { database: name } : { database: name, username, password };
    }),

  reset: (site, target, snapshot) =>
    administer({ ...site, address: target }, target.database, async (admin) => {
      await remove(admin, target.database);
      await build(admin, target.database, snapshot);
    }),

  drop: (site, name) =>
    administer(site, name, (admin) => remove(admin, name)).catch(async (error: unknown) => {
      if (!isError((error as Error).cause, errors.databaseDenied)) throw error;
      // The server refuses a user without rights even where there is nothing to drop.
      const visible = await withSession(site.address, (client) => column(client, "SHOW DATABASES"));
      if (visible.includes(name)) throw error;
    }),
};

// The images grant their user one database only, and `init` may do the same. Root then helps, if its password is known.
async function administer<T>(
  site: Site<MysqlConnection>,
  subject: string,
  work: (admin: Admin) => Promise<T>,
): Promise<T> {
  const { username, rootPassword } = site.address;
  const address = { ...site.address, database: "" };
  try {
    return await withSession(address, async (client) => {
      await takeTurn(client, subject);
      return work({ client, address, isOurServer: !site.attached });
    });
  } catch (error) {
    if (!isError(error, errors.databaseDenied, errors.tableDenied)) throw error;
    if (username !== "root" && rootPassword !== undefined) {
      return administer({ ...site, address: { ...address, username: "root", password: rootPassword } }, subject, work);
    }
    const remedy = `Attach as a user who may create databases, or run: GRANT ALL ON \`formulas\\_%\`.* TO ${quoteName(username)};`;
    throw new Error(`${(error as Error).message}.\n${remedy}`, { cause: error });
  }
}

// Work on one database takes turns across processes, so a drop waits for the statement that a dead one left running.
async function takeTurn(client: Client, subject: string): Promise<void> {
  await applySettings(client, {
    ...copySettings,
    foreign_key_checks: 0,
    autocommit: 1,
    sql_quote_show_create: 1,
    lock_wait_timeout: LOCK_SECONDS,
  });
  const lock = `formulas ${createHash("sha256").update(subject).digest("base64url")}`;
  const [granted] = await column(client, "SELECT GET_LOCK(?, ?)", [lock, TURN_SECONDS]);
  if (granted !== "1") throw new Error(`another process is still at work on ${subject}.`);
}

async function build(admin: Admin, database: string, snapshot: Snapshot | undefined): Promise<void> {
  const { client } = admin;
  for (let attempt = 1; ; attempt++) {
    await client.query(`CREATE DATABASE ${quoteName(database)} ${snapshot?.options ?? ""}`);
    if (!snapshot) return;
    try {
      await applySnapshot(client, snapshot, database);
      return await grant(client, snapshot.grants, database);
    } catch (error) {
      // During a reset, a client that is still writing can get in the way of the rows.
      if (attempt === BUILD_ATTEMPTS || (error as { fatal?: boolean }).fatal) throw error;
      await applySettings(client, copySettings);
      await evict(client, database);
      await remove(admin, database);
    }
  }
}

async function remove({ client, address, isOurServer }: Admin, database: string): Promise<void> {
  if (isOurServer) await revoke(client, await readGrants(client, database, address.username), database);
  await dropDatabase(client, address, database, isOurServer);
}
