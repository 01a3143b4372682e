// On someone else's server, a script must stay inside the database that we made for it. There are three fences:
// 1. `trespass` refuses the usual accidents, with a message that says what to take out.
// 2. The server refuses the rest, to the account of `account.ts`.
// 3. For the databases which that account does not protect, all of them if it could not be made, `inspection.ts`
//    refuses each statement that it cannot prove harmless.
import type { Site } from "@formulas/core/service";
import type { Connection as Client } from "mysql2/promise";
import { applySettings, column, errors, isError, rows, sendBytes, withSession } from "../client.ts";
import { LOCK_SECONDS } from "../forks/admin.ts";
import { unquote } from "../forks/qualifiers.ts";
import type { MysqlConnection } from "../types.ts";
import type { Account } from "./account.ts";
import { gap } from "./dumps.ts";
import { codeOf, inspect, refusals } from "./inspection.ts";

const statement = (start: string): RegExp => new RegExp(String.raw`(?:^|;)\s*(?:${start})`, "i");

const otherDatabase = statement(
  String.raw`USE\b|CONNECT\b|(?:CREATE(?:\s+OR\s+REPLACE)?|DROP)\s+(?:DATABASE|SCHEMA)\b|ALTER\s+(?:DATABASE|SCHEMA)\b(?!\s+(?:DEFAULT|CHARACTER|CHARSET|COLLATE|COMMENT|ENCRYPTION)\b)`,
);
const wholeServer = statement(
  String.raw`(?:CREATE(?:\s+OR\s+REPLACE)?|ALTER|DROP|RENAME)\s+(?:USER|ROLE|SERVER|TABLESPACE|INSTANCE)\b|(?:GRANT|REVOKE|SHUTDOWN|RESTART|INSTALL|UNINSTALL|RESET|PURGE|KILL)\b|SET\s+(?:PASSWORD\b|DEFAULT\s+ROLE|(?:[^;]*,\s*)?(?:@@)?(?:GLOBAL|PERSIST|PERSIST_ONLY)\b[\s.]*\w+\s*:?=)`,
);

const qualifier = "((?:`[^`]*`)+|[\\w$\\x80-\\xff]+)\\s*\\.";
const afterKeyword = new RegExp(
  String.raw`\b(?:INTO|INSERT|REPLACE|IGNORE|(?<!KEY\s+)UPDATE|DELETE(?:\s+\w+)*?\s+FROM|TRUNCATE|TABLES?|VIEW|TRIGGER|PROCEDURE|FUNCTION|EVENT|SEQUENCE|EXISTS|CALL|TO|INDEX\s+\S+\s+ON)\b\s*${qualifier}`,
  "gi",
);
const listsTables = statement(String.raw`(?:DROP|RENAME)\b`);

/** The statements that take a privilege over the whole server, but change nothing outside our database. */
const needsLogin = /^\s*(FLUSH\s+(PRIVILEGES|TABLES?)\s*$|DROP\s+TRIGGER\b|CREATE\b[^(;]*?\b(TRIGGER|FUNCTION)\b)/i;
const definerClause = new RegExp(
  String.raw`(?:DEFINER\s*=\s*CURRENT_USER(?:\s*\(\))?(${gap}+))?(?=(?:AGGREGATE\s+)?(?:TRIGGER|FUNCTION)\b)`,
  "i",
);

/** Why a statement's code must not run on an attached server that has these other databases, if it must not. */
function trespass(code: string, others: ReadonlySet<string>): string | undefined {
  if (otherDatabase.test(code)) return refusals.database;
  if (wholeServer.test(code)) return refusals.server;
  const targets = code.matchAll(listsTables.test(code) ? new RegExp(`[\\s,]${qualifier}`, "g") : afterKeyword);
  for (const [, name = ""] of targets) {
    const database = Buffer.from(unquote(name), "latin1").toString();
    if (others.has(database.toLowerCase())) return refusals.write(database);
  }
  return undefined;
}

/** Runs a statement, which has one character for each byte, by calling `send`, unless it would leave our database. */
export type Fence = <T>(sql: string, backslashEscapes: boolean, send: () => Promise<T>) => Promise<T | undefined>;

/** The fence around a script's session, which is logged in as `account` if there is one. */
export async function fenceIn(client: Client, site: Site<MysqlConnection>, account?: Account): Promise<Fence> {
  const visible = (await column(client, "SHOW DATABASES")).filter((name) => name !== site.address.database);
  const others = new Set(visible.map((name) => name.toLowerCase()));
  // Every user sees the last two.
  const exposed = (account?.exposed ?? visible).filter(
    (name) => !/^(formulas_|information_schema$|performance_schema$)/.test(name),
  );

  async function check(sql: string, backslashEscapes: boolean, guarded: readonly string[]): Promise<void> {
    const code = codeOf(sql, backslashEscapes);
    const checkBuilt = (built: string): Promise<void> => check(built, backslashEscapes, guarded);
    const problem = trespass(code, others) ?? (await inspect({ client, guarded, checkBuilt }, sql, code));
    if (problem) throw new Error(problem);
  }

  return async (sql, backslashEscapes, send) => {
    await check(sql, backslashEscapes, exposed);
    try {
      return await send();
    } catch (error) {
      if (!account) throw error;
      const code = codeOf(sql, backslashEscapes).replace(/CURRENT_USER\s*\(\)/i, "CURRENT_USER");
      if (isError(error, errors.needsSuperForBinaryLog, errors.privilegeDenied) && needsLogin.test(code)) {
        await check(sql, backslashEscapes, visible);
        const owned = /^\s*CREATE/i.test(code)
          ? sql.replace(definerClause, (_, space = " ") => `DEFINER=${account.name}${space}`)
          : sql;
        return void (await runAsLogin(client, site, owned));
      }
      if (isError(error, ...denials)) (error as Error).message = `${refusals.denied}\n${(error as Error).message}`;
      throw error;
    }
  };
}

const denials = [
  errors.databaseDenied,
  errors.tableDenied,
  errors.columnDenied,
  errors.routineDenied,
  errors.privilegeDenied,
];

// With a binary log, only a superuser may make triggers and functions. The session takes one statement at a time.
async function runAsLogin(script: Client, { address }: Site<MysqlConnection>, sql: string): Promise<void> {
  const names = ["sql_mode", "character_set_client", "collation_connection"];
  const [values = []] = await rows(script, `SELECT ${names.map((name) => `CAST(@@${name} AS BINARY)`)}`);
  await withSession(address, async (client) => {
    const settings = Object.fromEntries(names.map((name, index) => [name, values[index] ?? ""]));
    await applySettings(client, { ...settings, lock_wait_timeout: LOCK_SECONDS });
    await sendBytes(client, Buffer.from(sql, "latin1"));
  });
}
