import { type Forks, notice, type Site } from "@formulas/core/service";
import { readSignatures } from "../catalogue/catalogue.ts";
import { labelOf } from "../catalogue/objects.ts";
import { column, errors, isError, quoteName, withSession } from "../client.ts";
import { evict } from "../locks/sessions.ts";
import { dropAccount } from "../script/account.ts";
import type { MysqlConnection } from "../types.ts";
import { type Admin, administer, listedName } from "./admin.ts";
import { forgetBuilt, noteBuilt } from "./built.ts";
import { dropDatabase } from "./dropping.ts";
import { grantsOn, revoke } from "./grants.ts";
import { applySnapshot } from "./making.ts";
import { type Snapshot, takeSnapshot } from "./snapshot.ts";

const BUILD_ATTEMPTS = 3;

const flawsTold = new Set<string>();

/** Forks as databases, made from the definitions and rows of a snapshot. */
export const databaseForks: Forks<MysqlConnection, Snapshot> = {
  snapshot: (site, name) =>
    administer(site, name, async (admin) => {
      // A volume of the user's may hold the snapshot of an earlier start.
      await admin.client.query(`DROP DATABASE IF EXISTS ${quoteName(name)}`);
      return takeSnapshot(admin, listedName(admin, site.address.database), name);
    }),

  create: (site, name, snapshot) =>
    administer(site, name, async (admin) => {
      await build(admin, name, snapshot);
      // On an attached server we grant the server's users nothing, so only the one who has made the database can reach it.
      const { username, password } = admin.address;
      return admin.isOurServer ? { database: name } : { database: name, username, password };
    }),

  reset: (site, target, snapshot) => rebuild({ ...site, address: target }, snapshot, { endsAllSessions: false }),

  drop: (site, name) =>
    administer(site, name, async (admin) => {
      await remove(admin, name);
      if (!admin.isOurServer) await dropAccount(admin.client, name);
    })
      .catch(async (error: unknown) => {
        if (!isError((error as Error).cause, errors.databaseDenied)) throw error;
        // The server refuses a user without rights even where there is nothing to drop.
        const visible = await withSession(site.address, (client) => column(client, "SHOW DATABASES"));
        if (visible.includes(name)) throw error;
      })
      .finally(() => forgetBuilt(name)),
};

/** Drops the database at the site's address, and builds it from a snapshot. */
export function rebuild(
  site: Site<MysqlConnection>,
  snapshot: Snapshot | undefined,
  { endsAllSessions }: { readonly endsAllSessions: boolean },
): Promise<void> {
  return administer(site, site.address.database, async (admin) => {
    const database = listedName(admin, site.address.database);
    if (endsAllSessions) await evict(admin, database);
    await remove(admin, database);
    await build(admin, database, snapshot);
  });
}

/** Says once in what a copy of the snapshot differs from its origin. */
export function tellFlaws(snapshot: Snapshot | undefined): void {
  for (const flaw of snapshot?.flaws ?? []) {
    if (!flawsTold.has(flaw)) notice(`mysql: a fork or reset is not exact: ${flaw}.`);
    flawsTold.add(flaw);
  }
}

async function build(admin: Admin, database: string, snapshot: Snapshot | undefined): Promise<void> {
  const { client } = admin;
  tellFlaws(snapshot);
  for (let attempt = 1; ; attempt++) {
    await client.query(`CREATE DATABASE ${quoteName(database)} ${snapshot?.options ?? ""}; USE ${quoteName(database)}`);
    if (!snapshot) break;
    try {
      await applySnapshot({ admin, database, snapshot });
      break;
    } catch (error) {
      // During a reset, a client that is still writing can get in the way of the rows.
      if (attempt === BUILD_ATTEMPTS || (error as { fatal?: boolean }).fatal) throw error;
      await evict(admin, database);
      await remove(admin, database);
    }
  }
  const signatures = await readSignatures(admin, database);
  // An event that runs once drops itself.
  const lost = snapshot?.definitions.find((one) => one.kind !== "EVENT" && !(labelOf(one) in signatures));
  if (lost) throw new Error(`the ${labelOf(lost)} cannot be copied: the copy came out under another name.`);
  noteBuilt(database, snapshot, signatures);
}

async function remove(admin: Admin, database: string): Promise<void> {
  await revoke(admin.client, await grantsOn(admin, database), database);
  await dropDatabase(admin, database);
}
