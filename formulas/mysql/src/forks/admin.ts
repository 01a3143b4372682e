import { createHash } from "node:crypto";
import type { Site } from "@formulas/core/service";
import type { Connection as Client } from "mysql2/promise";
import type { MysqlAddress } from "../address.ts";
import { applySettings, close, column, errors, isError, openSession, quoteName, rows } from "../client.ts";
import type { MysqlConnection } from "../types.ts";

/** A session that copies, refills and drops databases, and what it knows of its server. */
export interface Admin {
  readonly client: Client;
  /** The login that it took. */
  readonly address: MysqlAddress;
  readonly isOurServer: boolean;
  readonly isMariadb: boolean;
  /** Whether the server ignores the letter case of the names of databases and tables. */
  readonly foldsCase: boolean;
  /** Whether rows can be written into the history of MariaDB's system-versioned tables. */
  readonly writesHistory: boolean;
}

/** How long a statement waits for a lock before it fails. */
export const LOCK_SECONDS = 20;
const TURN_SECONDS = 3600;

/** The settings that a definition brings with it, as they are in between. Zeros and invalid dates are copied too. */
export const ownSettings = {
  sql_mode: "NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES",
  time_zone: "+00:00",
  character_set_client: "utf8mb4",
  character_set_connection: "utf8mb4",
};

// Whatever `init` or a test has set for the whole server, all that it took before is taken again.
// Each version has only some of these, and changing some takes a privilege.
const lenient: Readonly<Record<string, string>> = {
  innodb_strict_mode: "OFF",
  restrict_fk_on_non_standard_key: "OFF",
  sql_require_primary_key: "OFF",
  sql_generate_invisible_primary_key: "OFF",
  show_gipk_in_create_table_and_information_schema: "ON",
  explicit_defaults_for_timestamp: "ON",
  check_constraint_checks: "OFF",
  system_versioning_insert_history: "ON",
  system_versioning_alter_history: "KEEP",
  information_schema_stats_expiry: "0",
  // For each COUNT(*), MySQL would start threads, which takes longer than counting a small table.
  innodb_parallel_read_threads: "1",
  max_execution_time: "0",
  max_statement_time: "0",
  auto_increment_increment: "1",
  auto_increment_offset: "1",
};

/** Opens such a session. */
export async function openAdmin(login: MysqlAddress, isOurServer: boolean): Promise<Admin> {
  const address = { ...login, database: "" };
  const client = await openSession(address, { multipleStatements: true });
  try {
    await applySettings(client, {
      ...ownSettings,
      // On their way to any other character set, definitions lose their emoji.
      character_set_results: "binary",
      foreign_key_checks: 0,
      autocommit: 1,
      sql_safe_updates: 0,
      sql_big_selects: 1,
      sql_select_limit: Number.MAX_SAFE_INTEGER,
      sql_quote_show_create: 1,
      lock_wait_timeout: LOCK_SECONDS,
    });
    const names = [...Object.keys(lenient), "version", "lower_case_table_names", "binlog_format"];
    const found = new Map(await rows<[string, string]>(client, "SHOW VARIABLES WHERE Variable_name IN (?)", [names]));
    for (const [name, value] of Object.entries(lenient)) {
      const present = found.get(name) ?? value;
      if (present === value || Number(present) === Number(value)) continue;
      await client.query(`SET ${name} = ${value}`).catch((error: unknown) => {
        if (!isError(error, errors.privilegeDenied)) throw error;
      });
    }
    // At this level, a copy locks none of the rows that it reads. A binary log of statements does not allow it.
    const level = found.get("binlog_format") === "STATEMENT" ? "REPEATABLE READ" : "READ COMMITTED";
    await client.query(`SET SESSION TRANSACTION ISOLATION LEVEL ${level}, READ WRITE`);
    return {
      client,
      address,
      isOurServer,
      isMariadb: /mariadb/i.test(found.get("version") ?? ""),
      foldsCase: found.get("lower_case_table_names") !== "0",
      writesHistory: found.has("system_versioning_insert_history"),
    };
  } catch (error) {
    void close(client);
    throw error;
  }
}

/** A database's name as the server lists it. */
export function listedName({ foldsCase }: Admin, database: string): string {
  return foldsCase ? database.toLowerCase() : database;
}

/** Runs `work` on the database `subject` in such a session, as the only one to do so in any process. */
export async function administer<T>(
  site: Site<MysqlConnection>,
  subject: string,
  work: (admin: Admin) => Promise<T>,
): Promise<T> {
  const { username, rootPassword } = site.address;
  try {
    const admin = await openAdmin(site.address, !site.attached);
    try {
      await takeTurn(admin.client, subject);
      return await work(admin);
    } finally {
      void close(admin.client);
    }
  } catch (error) {
    if (!isError(error, errors.databaseDenied, errors.tableDenied)) throw error;
    // The images grant their user one database only, and `init` may do the same. Root then helps.
    if (username !== "root" && rootPassword !== undefined) {
      const address = { ...site.address, username: "root", password: rootPassword };
      return administer({ ...site, address }, subject, work);
    }
    const remedy = `Attach as a user who may create databases, or run: GRANT ALL ON \`formulas\\_%\`.* TO ${quoteName(username)};`;
    throw new Error(`${(error as Error).message}.\n${remedy}`, { cause: error });
  }
}

// With this, a drop waits for the statement that a dead process left running.
async function takeTurn(client: Client, subject: string): Promise<void> {
  const lock = `formulas ${createHash("sha256").update(subject).digest("base64url")}`;
  const [granted] = await column(client, "SELECT GET_LOCK(?, ?)", [lock, TURN_SECONDS]);
  if (granted !== "1") throw new Error(`another process is still at work on ${subject}.`);
}
