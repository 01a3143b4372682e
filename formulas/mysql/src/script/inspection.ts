// A statement can reach another database only by naming it, or through SQL that it builds. This refuses both,
// unless the name is only read from, or the built SQL can be inspected in its turn.
import type { Connection as Client } from "mysql2/promise";
import { column } from "../client.ts";
import { tokenise, unquote } from "../forks/qualifiers.ts";

const onAttached = "on an attached server, a script must not";

/** The reasons for which a statement is refused. */
export const refusals = {
  database: `${onAttached} switch, create, change or drop a database. Take this statement out, or make the dump without --databases.`,
  server: `${onAttached} change accounts or the server itself, since that would outlast its database. Take this statement out.`,
  write: (database: string): string => `${onAttached} write to the database ${database}. Leave its name out.`,
  denied: `${onAttached} change anything outside its own database, so it runs under an account that cannot.`,
  built: (database: string): string =>
    `${onAttached} build SQL that we cannot read before it runs, since it could write to the database ${database}. Build it in a variable outside any routine, or attach as root, for whom we confine scripts by an account of their own.`,
};

/** What an inspection needs. */
export interface Inspection {
  /** The script's own session. */
  readonly client: Client;
  /** The databases to protect. */
  readonly guarded: readonly string[];
  /** Rejects if this SQL, which a statement has built, must not run. */
  checkBuilt(sql: string): Promise<void>;
}

const notCode = (strings: string): RegExp =>
  new RegExp(String.raw`(\x60[^\x60]*\x60)|(${strings})|/\*M?!\d*|/\*.*?\*/|\*/|(?:--\s|#)[^\n]*`, "gs");
const withEscapes = notCode(String.raw`'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"`);
const withoutEscapes = notCode(`'[^']*'|"[^"]*"`);

/** A statement without its comments and strings. Double quotes beside a dot hold a name, and become backticks. */
export function codeOf(sql: string, backslashEscapes: boolean): string {
  const marked = sql.replace(backslashEscapes ? withEscapes : withoutEscapes, (_, name?: string, text?: string) => {
    return name ?? (text?.startsWith('"') && text.length < 200 ? `"${text.slice(1, -1).replace(/["`']/g, "_")}"` : " ");
  });
  if (!marked.includes('"')) return marked;
  return marked.replace(/(`[^`]*`)|(\.\s*)?"([^"]*)"(?=(\s*\.)?)/g, (_, name, before = "", text, after) => {
    return name ?? (before || after ? `${before}\`${text}\`` : " ");
  });
}

// Unlike those of `attached.ts`, these are found inside routines and compound statements too.
const anyDatabase =
  /\b(USE\b(?!\s+(INDEX|KEY))|(CREATE|REPLACE|DROP|ALTER)\s+(DATABASE|SCHEMA)\b(?!\s+(DEFAULT|CHARACTER|CHARSET\s*=|COLLATE)))/i;
const anyServer =
  /(?<![.@])\b(GRANT|REVOKE|KILL|PURGE)\b|\b(CREATE|REPLACE|ALTER|DROP|RENAME)\s+(USER|ROLE|SERVER|TABLESPACE)\s+(?=IF\b|@|[;,]|$|IDENTIFIED|\S+\s*(@|IDENTIFIED|;|$))|\bSET\s+PASSWORD\s+FOR\b|(\bSET\s+|,\s*)(@@)?(GLOBAL|PERSIST|PERSIST_ONLY)[\s.]+\w+\s*:?=/i;
const buildsSql = /\bPREPARE\s+(\S+\s+)?FROM\b|\bEXECUTE\s+IMMEDIATE\b|\bOPEN\s+\S+\s+FOR\b/gi;
const builtInOpen =
  /^\s*(?:PREPARE\s+\S+\s+FROM|EXECUTE\s+IMMEDIATE)\s+(@[\w$]+|'(?:[^'\\]|''|\\.)*'|"(?:[^"\\]|\\.)*")\s*(?:USING\s[@\w\s,]+)?$/is;
const beforeNewObject = /^(table|view|trigger|procedure|function|event|sequence|package|body|exists|rename|to|as)$/i;

/** Why a statement must not run, if it must not. `code` is its `codeOf`. */
export async function inspect(inspection: Inspection, sql: string, code: string): Promise<string | undefined> {
  const { client, guarded } = inspection;
  if (guarded[0] === undefined) return undefined;
  const words = code.replace(/`[^`]*`/g, " name ");
  if (anyDatabase.test(words)) return refusals.database;
  if (anyServer.test(words)) return refusals.server;
  if (words.match(buildsSql)) {
    const [, source] = builtInOpen.exec(sql) ?? [];
    if (source === undefined) return refusals.built(guarded[0]);
    const [hex] = await column(client, `SELECT CAST(HEX(CONVERT(${source} USING utf8mb4)) AS BINARY)`);
    await inspection.checkBuilt(Buffer.from(hex ?? "", "hex").toString("latin1"));
  }

  const text = Buffer.from(code, "latin1").toString();
  const spelled = (name: string): string => name.toLowerCase().replaceAll("`", "``");
  const lower = text.toLowerCase();
  const named = new Map(
    guarded.filter((name) => lower.includes(spelled(name))).map((name) => [name.toLowerCase(), name]),
  );
  if (named.size === 0) return undefined;
  const tokens = tokenise(text, true).map(([token]) => token);
  // A view would let a later statement write to the table without naming it.
  const isView = /\b(CREATE|ALTER)\b[^(;]*\bVIEW\b/i.test(words.replace(/CURRENT_USER\s*\(\)/i, ""));
  // For each open bracket: whether what follows is part of a SELECT, which only reads its tables.
  let selecting = [false];
  for (const [index, token] of tokens.entries()) {
    const [before = "", , dot, member = "", after] = [-1, 0, 1, 2, 3].map((offset) => tokens[index + offset]);
    if (token === "(") selecting.push(selecting.at(-1) === true);
    else if (token === ")" && selecting.length > 1) selecting.pop();
    else if (token === ";") selecting = [false];
    else if (before !== "." && /^(select|update|delete)$/i.test(token)) selecting.splice(-1, 1, /^s/i.test(token));

    const database = dot === "." && before !== "." && named.get(unquote(token).toLowerCase());
    if (!database || /^(like|references)$/i.test(before)) continue;
    const usesSequence =
      /^for$/i.test(before) ||
      /^(nextval|setval)$/i.test(tokens[index - 2] ?? "") ||
      /^nextval$/i.test(tokens[index + 4] ?? "");
    if (selecting.at(-1) && !isView && !usesSequence && after !== "(") continue;
    // Otherwise it is a column of a table or alias that has the database's name.
    if ((beforeNewObject.test(before) && !selecting.at(-1)) || (await exists(client, database, unquote(member))))
      return refusals.write(database);
  }
  return undefined;
}

async function exists(client: Client, database: string, name: string): Promise<boolean> {
  // In hexadecimal, it does not depend on the script's character set or SQL mode.
  const hex = Buffer.from(database).toString("hex");
  const list = (view: string, field: string): string =>
    `SELECT CAST(${field}_NAME AS BINARY) FROM information_schema.${view} WHERE LOWER(${field}_SCHEMA) = LOWER(_utf8mb3 x'${hex}')`;
  const names = await column(client, `${list("TABLES", "TABLE")} UNION ${list("ROUTINES", "ROUTINE")}`);
  return names.some((one) => one.toLowerCase() === name.toLowerCase());
}
