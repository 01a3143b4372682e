import { quoted } from "./splitter.ts";

/** What a backslash line of psql asks for. */
export type Command =
  | { readonly kind: "nothing" | "quit" | "send" | "execute" }
  | { readonly kind: "include"; readonly file: string; readonly besideScript: boolean }
  | { readonly kind: "load"; readonly variable: string; readonly file: string }
  | { readonly kind: "connect"; readonly database?: string; readonly username?: string }
  | { readonly kind: "sql"; readonly text: string }
  | { readonly kind: "copy"; readonly text: string; readonly file?: string };

// These only shape what psql prints, or guard psql itself.
const withoutEffect = /^(restrict|unrestrict|q?echo|warn|timing|pset|conninfo|[axtfCH]|[dl](?!o_)[A-Za-z]*\+?|z)$/;

// The usual way to get a file into a variable. It is the one shell command that needs no shell.
const loading = /^([\w\x80-\xff]+)[ \t]+`[ \t]*cat[ \t]+((?:'[^'`]*'|"[^"`$\\]*"|[\w./@+:\x80-\xff-])+)[ \t]*`$/;

/** Reads a line that starts with a backslash. `\set` and `\unset` change `variables`. Throws what it cannot take. */
export function readCommand(line: string, variables: Map<string, string>): Command {
  const [, name = "", rest = ""] = /^\\([^\s\\;]*)[ \t]*(.*)/s.exec(line.replace(/[ \t\r\n]+$/, "")) ?? [];
  if (withoutEffect.test(name)) return { kind: "nothing" };
  if (name === "copy") return copyCommand(rest);
  const [, variable, path = ""] = (name === "set" && loading.exec(rest)) || [];
  if (variable) return { kind: "load", variable, file: shellWord(path, variables) };
  const [first, ...others] = argumentsOf(name === "set" ? rest : rest.replace(/;+$/, ""), variables);
  switch (name) {
    case "q":
    case "quit":
      return { kind: "quit" };
    case "g":
    case "gx":
      return { kind: "send" };
    case "gexec":
      return { kind: "execute" };
    case "set":
      if (first !== undefined) variables.set(first, others.join(""));
      return { kind: "nothing" };
    case "unset":
      variables.delete(first ?? "");
      return { kind: "nothing" };
    case "encoding":
      return first ? { kind: "sql", text: `SET client_encoding = ${quoted(first, "'")}` } : { kind: "nothing" };
    case "i":
    case "include":
    case "ir":
    case "include_relative":
      if (!first) throw new Error(`\\${name} needs the path of a file.`);
      return { kind: "include", file: unquoted(first), besideScript: name === "ir" || name === "include_relative" };
    case "c":
    case "connect":
      return connectCommand(first === undefined || first.startsWith("-reuse-previous") ? others : [first, ...others]);
    default:
      throw new Error(`init does not take psql's \\${name}. Write it as SQL, or use a { run } step.`);
  }
}

function argumentsOf(text: string, variables: ReadonlyMap<string, string>): string[] {
  const piece = /'((?:[^'\\]|''|\\.)*)'|"[^"]*"|:(['"]?)([\w\x80-\xff]+)\2|[`\\]/g;
  const escapes: Record<string, string> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };
  const expand = (all: string, literal?: string, quote?: string, name?: string): string => {
    if (all === "`")
      throw new Error("init does not run shell commands in backticks, but for `cat file` alone. Use a { run } step.");
    if (all === "\\") throw new Error("init takes one psql command to a line, and paths with forward slashes.");
    if (literal !== undefined) return literal.replace(/''|\\(.)/g, (_, next = "'") => escapes[next] ?? next);
    const value = name === undefined ? undefined : variables.get(name);
    return value === undefined ? all : quoted(value, quote);
  };
  return (text.match(/(?:'(?:[^'\\]|\\.)*'|"[^"]*"|[^ \t])+/g) ?? []).map((one) => one.replace(piece, expand));
}

/** One word of a shell command, in which psql has put its variables. */
function shellWord(text: string, variables: ReadonlyMap<string, string>): string {
  return text
    .replace(/:(')?([\w\x80-\xff]+)\1/g, (all, _, name: string) => variables.get(name) ?? all)
    .replace(/(['"])(.*?)\1/g, "$2");
}

function unquoted(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}

function connectCommand(given: readonly string[]): Command {
  const [target, username, ...server] = given.map((one) => (one === "-" ? undefined : unquoted(one)));
  // pg_dump spells an unusual name as dbname='…'.
  const spelled = /^dbname=(?:'((?:[^'\\]|\\.)*)'|([^\s']+))$/s.exec(target ?? "");
  if (server.some(Boolean) || (!spelled && /=|:\/\//.test(target ?? ""))) {
    throw new Error("\\connect may name a database of this server, and nothing else.");
  }
  return { kind: "connect", database: spelled?.[1]?.replace(/\\(.)/gs, "$1") ?? spelled?.[2] ?? target, username };
}

function copyCommand(text: string): Command {
  const parts = /^((?:"[^"]*"|[^"(]|\((?:"[^"]*"|[^")])*\))+?)\bfrom\s*('(?:[^']|'')*'|[^\s;']+)(.*)$/is.exec(text);
  const [, table, from = "", options] = parts ?? [];
  if (!parts || /^(program|pstdin)$/i.test(from)) throw new Error("init takes \\copy only from a file or from stdin.");
  const file = from.startsWith("'") ? from.slice(1, -1).replaceAll("''", "'") : from;
  return { kind: "copy", text: `COPY ${table} FROM STDIN ${options}`, file: /^stdin$/i.test(from) ? undefined : file };
}
