// On someone else's server, scripts run under an account that may write to our database alone, so that the server
// itself refuses the rest, however it is spelled. The account has the database's name, is the definer of what the
// scripts create, and goes with the database. Nobody keeps its password.
import { randomBytes } from "node:crypto";
import type { Connection as Client } from "mysql2/promise";
import type { MysqlAddress } from "../address.ts";
import { column, quoteName, withSession } from "../client.ts";

/** The account that a script runs under. */
export interface Account {
  readonly address: MysqlAddress;
  /** As SQL names it. */
  readonly name: string;
  /** The databases that the server lets every account write to, as MariaDB often does with `test`. */
  readonly exposed: readonly string[];
}

/** What scripts could do before they were confined, and what changes no other database. Each is granted if it can be. */
const harmless = ["SHOW VIEW", "REFERENCES", "PROCESS", "FILE", "SESSION_VARIABLES_ADMIN"];

/** Makes the account for the database at `login`, or gives it a new password. `undefined` if the login may not. */
export function confine(login: MysqlAddress): Promise<Account | undefined> {
  const { database } = login;
  return withSession(login, async (client) => {
    // The login's own host is one that we are known to connect from.
    const [user = ""] = await column(client, "SELECT CURRENT_USER()");
    const name = `${quoteName(database)}@${quoteName(user.slice(user.lastIndexOf("@") + 1))}`;
    // It has each kind of character that a password policy may ask for.
    const address = { ...login, username: database, password: `aA1-${randomBytes(24).toString("hex")}` };
    try {
      const identified = `${name} IDENTIFIED BY '${address.password}'`;
      await client.query(`CREATE USER IF NOT EXISTS ${identified}`);
      await client.query(`ALTER USER ${identified}`);
      await client.query(`GRANT ALL ON ${quoteName(database)}.* TO ${name}`);
      await client.query(`GRANT SELECT ON *.* TO ${name}`);
      for (const privilege of harmless) await client.query(`GRANT ${privilege} ON *.* TO ${name}`).catch(() => {});
      // Forks are made by the login, which must be allowed to name this definer.
      await client.query(`CREATE DEFINER = ${name} VIEW formulas_probe AS SELECT 1`);
      await client.query("DROP VIEW formulas_probe");
      await withSession(address, async () => {});
      return { address, name, exposed: await openToAll(client) };
    } catch {
      await dropAccount(client, database);
      return undefined;
    }
  });
}

/** Drops the account of a database, if there is one. A login that may not has made none. */
export async function dropAccount(client: Client, database: string): Promise<void> {
  const hosts = await column(client, "SELECT Host FROM mysql.user WHERE User = ?", [database]).catch(() => []);
  // Without leave to read that table, the account can still have been made a moment ago.
  const [own = ""] = await column(client, "SELECT SUBSTRING_INDEX(CURRENT_USER(), '@', -1)");
  for (const host of hosts) await client.query("DROP USER IF EXISTS ?@?", [database, host]);
  if (hosts.length === 0) await client.query("DROP USER IF EXISTS ?@?", [database, own]).catch(() => {});
}

async function openToAll(client: Client): Promise<string[]> {
  const [roles] = await column(client, "SHOW VARIABLES WHERE Variable_name = 'mandatory_roles' AND Value <> ''");
  const granted = `EXISTS (SELECT 1 FROM mysql.db WHERE User IN ('', 'PUBLIC') AND CAST(SCHEMA_NAME AS BINARY) LIKE CAST(Db AS BINARY))
    OR EXISTS (SELECT 1 FROM mysql.tables_priv WHERE User = 'PUBLIC' AND CAST(SCHEMA_NAME AS BINARY) = CAST(Db AS BINARY))
    OR EXISTS (SELECT 1 FROM mysql.user WHERE User = 'PUBLIC' AND 'Y' IN (Insert_priv, Update_priv, Delete_priv, Drop_priv, Alter_priv))`;
  return column(client, `SELECT SCHEMA_NAME FROM information_schema.SCHEMATA WHERE ${roles ? "TRUE" : granted}`);
}
