import type { Site } from "@formulas/core/service";
import type { Connection as Client } from "mysql2/promise";
import type { MysqlAddress } from "../address.ts";
import { close, column, errors, isError, quoteName } from "../client.ts";
import { type Admin, openAdmin } from "../forks/admin.ts";
import type { MysqlConnection } from "../types.ts";
import { dataPath } from "./entrypoint.ts";
import { firstPassword } from "./variables.ts";
import { awaitsRestart, restoreVolatile, SET_UP, stowVolatile } from "./volatile.ts";

/** Finishes what the image has begun, once, and brings back what the stop for a warm start would have lost. */
export async function prepare({ address }: Site<MysqlConnection>): Promise<void> {
  const { client } = await logInAsAdministrator(address);
  try {
    const done = await column(client, "SELECT 1 FROM information_schema.SCHEMATA WHERE SCHEMA_NAME = ?", [SET_UP]);
    await (done.length > 0 ? restoreVolatile(client) : setUp(client, address));
  } finally {
    void close(client);
  }
}

/** Readies the server for the stop after which its data is kept, unless a start from that data would differ. */
export async function beforeKeep({ address }: Site<MysqlConnection>): Promise<boolean> {
  const admin = await logInAsAdministrator(address);
  try {
    if ((await hasDataElsewhere(admin)) || (await awaitsRestart(admin))) return false;
    await stowVolatile(admin);
    return true;
  } finally {
    await close(admin.client);
  }
}

// A flag can move the data folder, and DATA DIRECTORY or a tablespace can move a single table.
async function hasDataElsewhere({ client, isMariadb }: Admin): Promise<boolean> {
  const files = isMariadb
    ? "FILENAME FROM information_schema.INNODB_SYS_TABLESPACES"
    : "FILE_NAME FROM information_schema.FILES";
  const paths = [...(await column(client, "SELECT @@datadir")), ...(await column(client, `SELECT ${files}`))];
  return paths.some((path) => path?.startsWith("/") && !path.startsWith(`${dataPath}/`));
}

// Root has the image's password before the set-up and the user's after it, unless `init` has changed that.
async function logInAsAdministrator(address: MysqlAddress): Promise<Admin> {
  const { rootPassword = "" } = address;
  const passwords = new Set([rootPassword, firstPassword(rootPassword)]);
  let refusal: unknown;
  for (const login of [...[...passwords].map((password) => ({ username: "root", password })), {}]) {
    try {
      return await openAdmin({ ...address, ...login }, true);
    } catch (error) {
      if (!isError(error, errors.loginDenied)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}

async function setUp(client: Client, { username, password, database, rootPassword = "" }: MysqlAddress): Promise<void> {
  await client.query(`CREATE DATABASE IF NOT EXISTS ${quoteName(database)}`);
  if (username !== "root") {
    await client.query("CREATE USER IF NOT EXISTS ?@'%' IDENTIFIED BY ?", [username, password]);
    if (password !== firstPassword(password))
      await client.query("ALTER USER ?@'%' IDENTIFIED BY ?", [username, password]);
    // Forks, dumps and Prisma's shadow database all need more than the one database that the image grants.
    await client.query("GRANT ALL ON *.* TO ?@'%' WITH GRANT OPTION", [username]);
  }
  if (rootPassword !== firstPassword(rootPassword)) {
    await client.query("ALTER USER root@'%' IDENTIFIED BY ?, root@localhost IDENTIFIED BY ?", [
      rootPassword,
      rootPassword,
    ]);
  }
  await client.query(`CREATE DATABASE ${SET_UP}`);
}
