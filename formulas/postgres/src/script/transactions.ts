// When a script's statements need a transaction that the script itself does not open.
import type { DatabaseError } from "pg";
import type { Statement } from "./splitter.ts";

const needsOne =
  /^(lock|savepoint|set (local|constraints)|declare (?!.* with hold ))|^create .* on commit (drop|delete)/;
const control = /^(begin|start|commit|end|rollback|abort|savepoint|release|prepare transaction|set transaction)\b/;
const definition = /^(create|alter|drop|comment|grant|revoke|set|reset|vacuum|analyze|reindex|cluster|discard)\b/;

/** Whether a statement fails or has no effect outside a transaction. */
export function needsTransaction({ words }: Statement): boolean {
  return needsOne.test(words.join(" "));
}

/**
 * Whether a migration's transaction must be open for this statement. Definitions give the same result without one,
 * and then hold no locks, so the transaction begins with the first statement that may write rows.
 */
export function beginsMigration({ words }: Statement): boolean {
  const outline = words.join(" ");
  return !definition.test(outline) && !control.test(outline);
}

/** Whether a statement opens, marks or ends a transaction, so that a savepoint around it would be in its way. */
export function controlsTransaction({ words }: Statement): boolean {
  return control.test(words.join(" "));
}

/** Whether a statement makes something that cannot be used until it is committed. */
export function needsCommit({ words, text }: Statement): boolean {
  return (words[0] === "alter" || words[0] === "do") && /\balter\s+type\b[^;]*\badd\s+value\b/i.test(text);
}

/** Whether a statement has failed only for being in a transaction: it refuses one, commits, or meets waiting checks or too many locks. */
export function refusesTransaction({ code = "" }: DatabaseError): boolean {
  return ["25001", "2D000", "55006", "53200"].includes(code);
}
