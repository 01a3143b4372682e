// On someone else's server, a script must stay inside the database that we made for it.
import { unquote } from "../forks/qualifiers.ts";

const notCode =
  /(`[^`]*`)|'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|\/\*M?!\d*|\/\*.*?\*\/|\*\/|(?:--\s|#)[^\n]*/gs;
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

/** Why a statement must not run on an attached server that has these other databases, if it must not. */
export function trespass(sql: string, others: ReadonlySet<string>): string | undefined {
  const code = sql.replace(notCode, (_, name?: string) => name ?? " ");
  if (otherDatabase.test(code)) {
    return "on an attached server, a script must not switch, create, change or drop a database. Take this statement out, or make the dump without --databases.";
  }
  if (wholeServer.test(code)) {
    return "on an attached server, a script must not change accounts or the server itself, since that would outlast its database. Take this statement out.";
  }
  const targets = code.matchAll(listsTables.test(code) ? new RegExp(`[\\s,]${qualifier}`, "g") : afterKeyword);
  for (const [, name = ""] of targets) {
    const database = Buffer.from(unquote(name), "latin1").toString();
    if (others.has(database.toLowerCase())) {
      return `on an attached server, a script must not write to the database ${database}. Leave its name out.`;
    }
  }
  return undefined;
}
