// What keeps Postgres from dropping a database although nobody is connected to it.
import type { Client } from "pg";
import type { PostgresAddress } from "../address.ts";
import { withClient } from "../client.ts";
import { quoteName, quoteText } from "../quoting.ts";

/** The query for the names of the prepared transactions in the session's database. */
export const preparedQuery = "SELECT gid AS name FROM pg_prepared_xacts WHERE database = current_database()";

/** The statement that undoes one of them. It needs a query of its own. */
export const rollBack = (name: string): string => `ROLLBACK PREPARED ${quoteText(name)}`;

/** Undoes all of that in the database at `address`, which is about to be dropped. `admin` is in another one. */
export async function releaseHolds(admin: Client, address: PostgresAddress): Promise<void> {
  await admin.query(
    `ALTER DATABASE ${quoteName(address.database)} IS_TEMPLATE false ALLOW_CONNECTIONS true CONNECTION LIMIT -1`,
  );
  await withClient(address, async (client) => {
    const names = async (sql: string): Promise<string[]> =>
      (await client.query<{ name: string }>(sql)).rows.map(({ name }) => name);
    await client.query("SET ROLE NONE; SET statement_timeout = 0; SET default_transaction_read_only = off");
    for (const name of await names(preparedQuery)) await client.query(rollBack(name));
    const subscriptions = await names(`SELECT subname AS name FROM pg_subscription
      WHERE subdbid = (SELECT oid FROM pg_database WHERE datname = current_database())`);
    // Without its slot's name, dropping a subscription does not reach for the publisher, which may be gone.
    for (const name of subscriptions.map(quoteName)) {
      await client.query(`ALTER SUBSCRIPTION ${name} DISABLE`);
      await client.query(`ALTER SUBSCRIPTION ${name} SET (slot_name = NONE); DROP SUBSCRIPTION ${name}`);
    }
  });
}
