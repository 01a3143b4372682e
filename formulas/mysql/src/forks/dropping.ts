import { errors, isError, quoteName } from "../client.ts";
import { rollBackPrepared } from "../locks/prepared.ts";
import { withWatchdog } from "../locks/watchdog.ts";
import type { Admin } from "./admin.ts";

/** Drops a database if it exists. Sessions are ended only while the drop waits for a lock, so idle clients live on. */
export async function dropDatabase(admin: Admin, database: string): Promise<void> {
  const drop = `DROP DATABASE IF EXISTS ${quoteName(database)}`;
  await rollBackPrepared(admin, database);
  try {
    await withWatchdog(admin, database, { grace: 0, mayGuess: true }, () =>
      admin.client.query(drop).catch((error: unknown) => {
        if (!isError(error, errors.readOnlyDatabase)) throw error;
        return admin.client.query(`ALTER DATABASE ${quoteName(database)} READ ONLY = 0; ${drop}`);
      }),
    );
  } catch (error) {
    if (!isError(error, errors.lockTimeout)) throw error;
    throw new Error(
      `a session in another database, or of another user, holds a lock in ${database}. End its transaction.`,
      { cause: error },
    );
  }
}
