import { accessSync, constants, lstatSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { digest, fateOf, notice, processStamp, reasonOf } from "@formulas/core/toolkit";
import { Failure } from "./failure.ts";

// The header tells a file that a killed `up` has left from one that the user wrote or changed.
const HEADER = "# Written by `formulas up`, which removes it again. Format 1";
const headerPattern = new RegExp(`^${HEADER} (\\S+) (\\w+)\n`);

/** A line for each variable, which dotenv, Node, Compose and a shell's `source` all read as the same text. */
export function formatDotenv(variables: Readonly<Record<string, string>>): string {
  return Object.entries(variables)
    .map(([name, value]) => `${name}=${quoted(name, value)}\n`)
    .join("");
}

function quoted(name: string, value: string): string {
  // Such readers agree on no escape, so a value can only go inside the quotes that need none.
  if (/^[\w.-]+$/.test(name) && !/[\r\0\u2028\u2029]|\\$/.test(value)) {
    if (/^[\w%+,./:@-]*$/.test(value)) return value;
    if (!value.includes("'")) return `'${value}'`;
    if (!/["$\\`]/.test(value)) return `"${value}"`;
  }
  const problem = `${JSON.stringify(name)} cannot be written so that every reader of dotenv files gets the same text.`;
  const rule = "A value cannot end in \\, hold a carriage return, or hold ' together with one of \" $ \\ `.";
  throw new Failure(`${problem}\n${rule} Change it, or use --json or \`formulas run\`.`);
}

/** Makes sure that a dotenv file can be written at `path` without loss. Call it before anything starts. */
export function claimDotenv(path: string): void {
  const stats = attempt(path, () => {
    accessSync(dirname(path), constants.W_OK);
    return lstatSync(path, { throwIfNoEntry: false });
  });
  if (!stats) return;
  const text = stats.isFile() ? attempt(path, () => readFileSync(path, "utf8")) : "";
  const [header = "", writer = "", seal] = headerPattern.exec(text) ?? [];
  if (seal !== digest(text.slice(header.length))) {
    throw new Failure(`${path} exists, and is left as it is.\nName a new file, such as .env.formulas.`);
  }
  if (fateOf(writer) !== "ended") throw new Failure(`${path} belongs to another \`formulas up\`. End that one first.`);
  rmSync(path);
}

/** Writes a new file that only this user can read. The returned function removes it, unless it has been changed. */
export function writeDotenv(path: string, variables: Readonly<Record<string, string>>): () => void {
  const body = formatDotenv(variables);
  const text = `${HEADER} ${processStamp()} ${digest(body)}\n${body}`;
  attempt(path, () => writeFileSync(path, text, { flag: "wx", mode: 0o600 }));
  return () => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isFile() && readFileSync(path).equals(Buffer.from(text))) rmSync(path);
    else if (stats) notice(`${path} has been changed, so it stays`);
  };
}

function attempt<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Failure(`Cannot write ${path}: ${reasonOf(error)}`);
  }
}
