import type { Resets, Resetter, Site } from "@formulas/core/service";
import type { MysqlAddress } from "../address.ts";
import { close, errors, isError, keepProcessAlive, quoteName } from "../client.ts";
import { type Admin, listedName, openAdmin } from "../forks/admin.ts";
import { rebuild, tellFlaws } from "../forks/databases.ts";
import type { Snapshot } from "../forks/snapshot.ts";
import { HeldFromOutside, isAlone } from "../locks/sessions.ts";
import { withWatchdog } from "../locks/watchdog.ts";
import type { MysqlConnection } from "../types.ts";
import { takeCheckpoint } from "./checkpoint.ts";
import { GRACE, restoreInPlace, SHORT_GRACE, type Workplace } from "./restore.ts";
import { Witness } from "./witness.ts";

/** Resets that refill the tables which a test has written to, and rebuild the database only if its schema has changed. */
export const resets: Resets<MysqlConnection, Snapshot, Snapshot> = { open };

function open(
  site: () => Site<MysqlConnection>,
  target: () => MysqlAddress,
  first: Snapshot | undefined,
): Resetter<Snapshot> {
  let kept: Workplace | undefined;

  async function leave(): Promise<void> {
    const client = kept?.admin.client;
    kept = undefined;
    if (!client) return;
    keepProcessAlive(client, true);
    await close(client);
  }

  // The test may have ended our session, restarted the server or dropped the database.
  async function enter(): Promise<Workplace> {
    const use = async ({ admin, database }: Workplace): Promise<void> => {
      keepProcessAlive(admin.client, true);
      await admin.client.query(`USE ${quoteName(database)}`);
    };
    if (kept) await use(kept).catch(leave);
    if (kept) return kept;
    const admin = await logIn(site(), target());
    const database = listedName(admin, target().database);
    kept = { admin, database, witness: new Witness(admin, database) };
    await use(kept);
    return kept;
  }

  async function work<T>(grace: number, task: (workplace: Workplace) => Promise<T>): Promise<T> {
    try {
      const workplace = await enter();
      const { admin, database } = workplace;
      const result = await withWatchdog(admin, database, { grace, mayGuess: false }, () => task(workplace));
      keepProcessAlive(admin.client, false);
      return result;
    } catch (error) {
      // With the session go its locks, and what it knew.
      await leave();
      throw error;
    }
  }

  return {
    checkpoint: (name) => work(GRACE, (workplace) => takeCheckpoint(workplace, first, name)),

    async restore(saved = first, { keepConnections }) {
      tellFlaws(saved);
      const rebuilt = await work(keepConnections ? GRACE : SHORT_GRACE, (workplace) =>
        restoreInPlace(workplace, saved, keepConnections),
      ).catch((error: unknown) => {
        if (keepConnections && error instanceof HeldFromOutside) throw error;
        return explain(error);
      });
      if (rebuilt === undefined) return undefined;
      await leave();
      await rebuild({ ...site(), address: target() }, saved, { endsAllSessions: keepConnections });
      return { rebuilt };
    },

    isUnused: () => work(GRACE, ({ admin, database }) => isAlone(admin, database)),

    close: leave,
  };
}

// On our own server, root can see and end every session even if `init` has confined the user.
async function logIn({ attached }: Site<MysqlConnection>, address: MysqlAddress): Promise<Admin> {
  if (attached) return openAdmin(address, false);
  return openAdmin({ ...address, username: "root", password: address.rootPassword ?? "" }, true).catch((error) => {
    if (!isError(error, errors.loginDenied)) throw error;
    return openAdmin(address, true);
  });
}

function explain(error: unknown): string {
  if (isError(error, errors.unknownDatabase)) return "the database was dropped.";
  if (isError(error, errors.interrupted))
    return "a session kept a lock, and the server does not say which: its performance schema is off or may not be read.";
  return (error as Error).message;
}
