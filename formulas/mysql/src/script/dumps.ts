import type { Script } from "@formulas/core/init";
import { unquote } from "../forks/qualifiers.ts";

/** Whether mysqldump or mariadb-dump has written a script. */
export async function isDump(script: Script): Promise<boolean> {
  for await (const head of script.chunks()) return /^-- (MySQL|MariaDB) dump/m.test(head.toString("latin1", 0, 512));
  return false;
}

/** Says what is wrong with a file that begins with these bytes, if it is no script. */
export function binaryDump(head: Buffer): string | undefined {
  const start = head.toString("latin1", 0, 512);
  const remedy = "Make an SQL dump with mysqldump or mariadb-dump.";
  if (start.startsWith("XBSTCK01")) return `it is a physical backup, made by xtrabackup or mariadb-backup. ${remedy}`;
  if (start.startsWith("\xfebin")) return `it is a binary log. ${remedy}`;
  if (/^PGDMP|^-- PostgreSQL database dump/m.test(start)) return `it is a dump of Postgres. ${remedy}`;
  // A dump escapes each zero byte of its values.
  return start.includes("\0\0") ? `it is a binary file, not SQL. ${remedy}` : undefined;
}

/** The white space and the marks of versioned comments between two words. */
export const gap = String.raw`(?:\s|/\*M?!\d*|\*/)`;

const transactionIds = new RegExp(String.raw`^${gap}*SET\s+(@@)?GLOBAL[.\s]+gtid_(purged|slave_pos)\b`, "i");
const binaryLog = new RegExp(String.raw`^${gap}*SET\s+(@@SESSION\.)?sql_log_bin\s*=\s*@?\w+${gap}*$`, "i");
const replication = /^(CHANGE (MASTER|REPLICATION SOURCE) TO|(START|STOP) (SLAVE|REPLICA))\b/;
const ownCollation = /^ALTER DATABASE (?:`[^`]*`)+(?= CHARACTER SET \w+ COLLATE \w+\s*$)/;

/** A statement without what ties it to the server that it was dumped from. `undefined` if that is all of it. */
export function detach(sql: string, inDump: boolean): string | undefined {
  const head = sql.slice(0, 400);
  if (transactionIds.test(head) || binaryLog.test(head) || (inDump && replication.test(head))) return undefined;
  // A dump sets the collation that its database had when a routine was made, under the database's old name.
  return inDump && ownCollation.test(head) ? sql.replace(ownCollation, "ALTER DATABASE") : sql;
}

const part = "(?:`[^`]*`)+|(?:'[^']*')+|(?:\"[^\"]*\")+|[\\w$.%-]+";
const definer = new RegExp(
  String.raw`^(${gap}*(?:CREATE|ALTER)(?:${gap}|OR\s+REPLACE|ALGORITHM\s*=\s*\w+)+DEFINER\s*=\s*)(?!CURRENT_(?:USER|ROLE))(${part})(?:@(${part}))?`,
  "i",
);

/** The account that a statement names as the definer of a view, routine, trigger or event. */
export function definerOf(sql: string): { user: string; host: string | undefined } | undefined {
  const [, , user, host] = definer.exec(sql.slice(0, 1000)) ?? [];
  return user === undefined ? undefined : { user: unquote(user), host: host && unquote(host) };
}

/** The statement with the user who runs it as its definer. */
export function withOwnDefiner(sql: string): string {
  return sql.replace(definer, "$1CURRENT_USER");
}
