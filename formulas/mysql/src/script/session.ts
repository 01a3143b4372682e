import { isUtf8 } from "node:buffer";
import type { Site } from "@formulas/core/service";
import type { Connection as Client, ResultSetHeader } from "mysql2/promise";
import { column, errors, isError, rows } from "../client.ts";
import type { MysqlConnection } from "../types.ts";
import type { Account } from "./account.ts";
import { fenceIn } from "./attached.ts";
import { definerOf, withOwnDefiner } from "./dumps.ts";

const BINARY_CHARSET = 63;
const NO_BACKSLASH_ESCAPES = 0x200;
const notUtf8 =
  "This statement is not UTF-8. Save the file as UTF-8, or name its encoding at the top, as in SET NAMES latin1.";

/** The session in which one script runs. */
export interface Session {
  /** Whether a backslash escapes in strings, by the SQL mode after the last statement. */
  backslashEscapes(): boolean;
  /** Runs a statement that has one character for each byte. */
  execute(sql: string): Promise<void>;
}

/** Readies a new client for a script. On an attached server, it is logged in as `account` if there is one. */
export async function beginSession(client: Client, site: Site<MysqlConnection>, account?: Account): Promise<Session> {
  let status = 0;

  async function send(sql: string): Promise<ResultSetHeader | undefined> {
    // Dumps hold raw binary values. With this, mysql2 sends each character as one byte, and the server is told nothing.
    client.config.charsetNumber = BINARY_CHARSET;
    const [result] = await client.query(sql);
    const header = ([result].flat() as ResultSetHeader[]).at(-1);
    status = header?.serverStatus ?? status;
    return header;
  }

  // In place of mysql2's collation, which views and routines would keep, and which clashes with the tables'.
  await send("SET NAMES utf8mb4");
  const fence = site.attached && (await fenceIn(client, site, account));

  // On an attached server, naming another account takes a privilege, and would run code with that account's rights.
  async function withDefinerThatExists(sql: string): Promise<string> {
    const definer = definerOf(sql);
    if (!definer) return sql;
    if (site.attached) return withOwnDefiner(sql);
    const hex = (text: string): string => Buffer.from(text, "latin1").toString("hex");
    const hosts = definer.host === undefined ? ["%", ""] : [definer.host.toLowerCase()];
    const found = await column(
      client,
      `SELECT Host FROM mysql.user WHERE HEX(User) = '${hex(definer.user).toUpperCase()}'`,
    );
    return found.some((host) => hosts.includes(host)) ? sql : withOwnDefiner(sql);
  }

  // Outside strict mode, as in a dump, the server only warns of text that it has cut short or replaced.
  async function refuseMangledText(sql: string): Promise<void> {
    const mayHoldBytes = /^(INSERT|REPLACE|UPDATE)\b/i.test(sql);
    for (const [, code, words] of await rows(client, "SHOW WARNINGS")) {
      const isMangled = Number(code) === errors.incorrectText || (Number(code) === errors.invalidText && !mayHoldBytes);
      if (isMangled) throw new Error(`${words}\n${notUtf8}`);
    }
  }

  const backslashEscapes = (): boolean => (status & NO_BACKSLASH_ESCAPES) === 0;
  return {
    backslashEscapes,
    async execute(sql) {
      const isText = (): boolean => isUtf8(Buffer.from(sql, "latin1"));
      const owned = await withDefinerThatExists(sql);
      const sending = fence ? fence(owned, backslashEscapes(), () => send(owned)) : send(owned);
      const header = await sending.catch((error: Error) => {
        // Dumps of MySQL 5.7 and MariaDB set this mode. MySQL has since removed it, and always behaves so.
        const modern =
          isError(error, errors.wrongValue) && sql.replace(/,NO_AUTO_CREATE_USER|NO_AUTO_CREATE_USER,?/, "");
        if (modern && modern !== sql && !sql.includes(";")) return send(modern);
        if (/(Incorrect|Invalid) .*string/.test(error.message) && !isText()) error.message += `\n${notUtf8}`;
        throw error;
      });
      if (header?.warningStatus && !isText()) await refuseMangledText(sql);
    },
  };
}
