import { isUtf8 } from "node:buffer";
import { scriptFailed } from "@formulas/core/init";
import type { DatabaseError } from "pg";
import type { Query } from "./reader.ts";
import { countLines } from "./source.ts";

/** What stands between the statements of one query. The line feed ends a trailing comment. */
export const SEPARATOR = "\n;";

const INVALID_BYTES = "22021";
const SYNTAX_ERROR = "42601";
const LONGEST_PART = 600;

/** The error for queries that were sent as one, of which `completed` succeeded: the file, the line, the words. */
export function queryFailed(
  queries: readonly Query[],
  completed: number,
  error: DatabaseError,
  remedy?: string,
): Error {
  const text = queries.map((query) => query.text).join(SEPARATOR);
  let offset = offsetOf(text, error);
  let query = queries[Math.min(completed, queries.length - 1)] as Query;
  if (offset !== undefined) {
    for (query of queries) {
      if (offset <= query.text.length) break;
      offset -= query.text.length + SEPARATOR.length;
    }
  }
  const words = wordsOf(error, remedy);
  const row = /^COPY .*?, line (\d+)/m.exec(error.where ?? "")?.[1];
  if (query.rows && row) return scriptFailed(query.rows.script, query.rows.line + Number(row) - 1, words, error);
  const before = query.text.trimEnd().slice(0, Math.max(0, offset ?? 0));
  return scriptFailed(query.origin.script, query.line + countLines(before), words, error);
}

/** All that the server has said of an error, and what to do about it. */
export function wordsOf(
  error: Pick<DatabaseError, "message" | "detail" | "hint" | "where" | "code">,
  remedy?: string,
): string {
  return [
    shorten(error.message),
    error.detail && `Detail: ${shorten(error.detail)}`,
    error.hint && `Hint: ${error.hint}`,
    error.where && `Where: ${shorten(error.where)}`,
    error.code === INVALID_BYTES && "Save the file as UTF-8, or name its encoding: SET client_encoding = 'WIN1252';",
    error.code === SYNTAX_ERROR && invisible(error.message),
    remedy,
  ]
    .filter(Boolean)
    .join("\n");
}

/** The byte of `text` that the error is about, if that can be told. */
function offsetOf(text: string, error: DatabaseError): number | undefined {
  const bytes = Buffer.from(text, "latin1");
  if (error.position !== undefined) {
    // The server counts characters from 1.
    let left = Number(error.position);
    if (!isUtf8(bytes)) return left - 1;
    const found = bytes.findIndex((byte) => (byte & 0xc0) !== 0x80 && --left === 0);
    return found < 0 ? text.length : found;
  }
  if (error.code !== INVALID_BYTES) return undefined;
  for (const run of text.matchAll(/[\x80-\xff]+/g)) if (!isUtf8(Buffer.from(run[0], "latin1"))) return run.index;
  return undefined;
}

// SQL that was pasted from a web page or a document often has these, and the server's message then looks like nonsense.
function invisible(words: string): string | undefined {
  const found = /(?![ \t\r\n])[\p{Z}\p{Cf}\p{Cc}]/u.exec(words)?.[0]?.codePointAt(0);
  if (found === undefined) return undefined;
  return `That text holds the invisible character U+${found.toString(16).toUpperCase().padStart(4, "0")}. Type it again.`;
}

// An unclosed quote makes the server repeat all the rest of the file.
function shorten(text: string): string {
  return text.length > LONGEST_PART ? `${text.slice(0, LONGEST_PART)}…` : text;
}
