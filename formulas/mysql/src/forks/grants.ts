import type { Connection as Client } from "mysql2/promise";
import { column, errors, isError, quoteName, rows } from "../client.ts";
import type { Admin } from "./admin.ts";
import { unquote } from "./qualifiers.ts";

/** Privileges of one account or role on a database, or on something in it. */
export interface Grant {
  /** All between GRANT and the database's name, such as `SELECT (id) ON`. */
  readonly privileges: string;
  /** `*`, or a table or routine in backticks. */
  readonly object: string;
  readonly grantee: string;
  readonly isGrantable: boolean;
}

const name = "(?:`[^`]*`)+";
const grantLine = new RegExp(
  `^GRANT (.+? ON(?: [A-Z]+)*) (${name})\\.(\\*|${name}) TO (.+?)( WITH GRANT OPTION)?$`,
  "s",
);

/** The grants that belong to a database. On an attached server, those are the ones to the account of its scripts. */
export async function grantsOn({ client, address, isOurServer }: Admin, database: string): Promise<Grant[]> {
  if (isOurServer) return readGrants(client, database, address.username);
  const grants = await readGrants(client, database, address.username).catch((error: unknown) => {
    if (isError(error, errors.tableDenied, errors.databaseDenied)) return [];
    throw error;
  });
  return grants.filter(({ grantee }) => grantee.startsWith("`formulas_"));
}

/** What others than `username` have been granted on a database. */
export async function readGrants(client: Client, database: string, username: string): Promise<Grant[]> {
  const lists = ["db", "tables_priv", "procs_priv"].map(
    (table) => `SELECT User, Host FROM mysql.${table} WHERE Db IN (?) AND User <> ?`,
  );
  const spellings = [database, database.replace(/[_%]/g, "\\$&")];
  const grants: Grant[] = [];
  for (const [user, host] of await rows(
    client,
    lists.join(" UNION "),
    lists.flatMap(() => [spellings, username]),
  )) {
    // MariaDB's roles have no host.
    for (const line of await column(client, host ? "SHOW GRANTS FOR ?@?" : "SHOW GRANTS FOR ?", [user, host])) {
      const [, privileges = "", on = "", object = "", grantee = "", option] = grantLine.exec(line) ?? [];
      if (spellings.includes(unquote(on)))
        grants.push({ privileges, object, grantee, isGrantable: option !== undefined });
    }
  }
  return grants;
}

/** Gives the same privileges on `database`. */
export async function grant(client: Client, grants: readonly Grant[], database: string): Promise<void> {
  // A test may have dropped an account, which a grant must not bring back.
  const noNewAccounts = "/*M! SET STATEMENT sql_mode = 'NO_AUTO_CREATE_USER' FOR */";
  for (const { privileges, object, grantee, isGrantable } of grants) {
    const sql = `${noNewAccounts} GRANT ${privileges} ${quoteName(database)}.${object} TO ${grantee}${isGrantable ? " WITH GRANT OPTION" : ""}`;
    await client.query(sql).catch(unlessGone);
  }
}

/** Takes back the privileges on a database, which DROP DATABASE leaves. */
export async function revoke(client: Client, grants: readonly Grant[], database: string): Promise<void> {
  for (const { privileges, object, grantee, isGrantable } of grants) {
    const target = `${quoteName(database)}.${object} FROM ${grantee}`;
    await client.query(`REVOKE ${privileges} ${target}`).catch(unlessGone);
    if (isGrantable)
      await client.query(`REVOKE GRANT OPTION ${privileges.replace(/.* ON\b/s, "ON")} ${target}`).catch(unlessGone);
  }
}

function unlessGone(error: { code?: string }): void {
  if (!/NONEXISTING_\w*GRANT|PASSWORD_NO_MATCH|CANT_CREATE_USER_WITH_GRANT/.test(error.code ?? "")) throw error;
}
