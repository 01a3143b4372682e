// SQL files of no known tool, which still follow customs for the way down.
import { posix } from "node:path";
import { numberOf } from "../folders/order.ts";
import type { LineReader } from "./tool.ts";

/**
 * A comment that says `word` and little else, as small tools and people write it: `-- !UP`, `-- +micrate Up`,
 * `-- SQL: up`, `-- === up-migration ===`. Any other word beside it, as in `-- round up`, makes it prose.
 */
function heading(word: string): RegExp {
  const label = String.raw`(?:(?:migrat[a-z]*|sql|direction)[\W_]*)?`;
  return new RegExp(String.raw`^[ \t]*--(?:[ \t]*\+[a-z]+[ \t]+|[\W_]*${label})(?:${word})[\W_]*${label}$`, "i");
}

const upMarker = /^[ \t]*--[ \t]*(migrate:|\+(goose|migrate)[ \t]+)up(?!\S)/i;
const downMarker =
  /^[ \t]*--[ \t]*((migrate:|\+(goose|migrate)[ \t]+)down(?!\S)|-- create above \/ drop below ----|\/\/[ \t]*@undo\b)/i;
const [upHeading, downHeading, undoHeading] = [heading("up"), heading("down"), heading("down|rollback|undo|revert")];
const LONGEST_HEADING = 200;

/** Drops what follows a marker that can mean nothing else. A heading such as `-- Down` counts only below an `-- Up`. */
export function plainReader(): LineReader {
  let direction: "up" | "down" | undefined;
  return (line) => {
    const isShort = line.length <= LONGEST_HEADING;
    if (upMarker.test(line) || (isShort && upHeading.test(line))) direction = "up";
    else if (downMarker.test(line) || (direction && isShort && downHeading.test(line))) direction = "down";
    return direction === "down" ? "" : line;
  };
}

/** A warning for a file whose comment may be meant to begin an undo section, and does not. */
export function plainCaveat(head: string): string | undefined {
  if (!/--.*(down|rollback|undo|revert)/i.test(head)) return undefined;
  const lines = head.split(/[\r\n]+/).map(plainReader());
  const isSql = (line: string): boolean => !/^\s*(--|$|begin\b)/i.test(line);
  const comment = lines.find((line, at) => {
    if (line.length > LONGEST_HEADING || !undoHeading.test(line)) return false;
    const next = lines.slice(at + 1).find(isSql) ?? "";
    const undoes = /^\s*(drop|delete|alter\b.*\bdrop)\b/i.test(next) && lines.slice(0, at).some(isSql);
    return undoes || (next !== "" && /down migration/i.test(line));
  });
  return (
    comment &&
    `what follows the comment "${comment.trim()}" runs too. To leave it out, begin the file with "-- Up", and write "-- Down" there.`
  );
}

const undoName = /^U\d+([._]\d+)*__|(^|\.)(down|undo|rollback)\.sql(\.gz)?$|^\d+\.undo\./i;
const undoWord = /^(down|downgrade|undo|rollbacks?|revert)$/;
const upWord = /^(up|upgrade|do|deploy|apply|forward|migrate|migrations?)$/;

/** The files that undo others. `3_scale_down.sql` is a migration like any other, unless it has a twin that goes up. */
export function undoFiles(files: readonly string[]): Set<string> {
  const isUndo = (word: string): boolean => undoWord.test(word);
  const keyOf = (words: readonly string[]): string => words.filter((word) => !upWord.test(word)).join(" ");
  const known = new Set(files.map((file) => keyOf(wordsOf(file))));
  const hasTwin = (file: string): boolean => {
    if (/(\/migration|[/.]up)\.sql$|(^|\/)R__/.test(file)) return false;
    const words = wordsOf(file);
    return words.some((word, index) => {
      if (!isUndo(word)) return false;
      const rest = words.toSpliced(index, 1);
      // `count_down.sql` beside `count.sql`, or `undo_log.sql` beside `log.sql`, may well be two tables.
      if (/^(down|undo)$/.test(word) && !/\d|(^|\/)(down|undo)\//i.test(file)) {
        return files.some((other) => wordsOf(other).join() === words.with(index, "up").join());
      }
      // `3_rollback.sql` and `rollback/3.sql` undo whatever has their number.
      const isBare = rest.length > 0 && /^\d+$/.test(keyOf(rest));
      const sharesNumber = (other: string): boolean =>
        other !== file && keyOf(wordsOf(other)).startsWith(`${keyOf(rest)} `);
      return known.has(keyOf(rest)) || (isBare && files.some(sharesNumber));
    });
  };
  return new Set(files.filter((file) => undoName.test(posix.basename(file)) || hasTwin(file)));
}

/** The files that are named like undo files, though nothing says what they undo. */
export function doubtfulUndoFiles(files: readonly string[]): string[] {
  const numberIn = (file: string): string | undefined => numberOf(posix.basename(file));
  return files.filter((file) => {
    if (/(^|\/)(rollbacks?|revert|down)\//i.test(file)) return true;
    if (!wordsOf(posix.basename(file)).some((word) => /^(rollback|revert|undo)$/.test(word))) return false;
    // With a number of its own, it is a step forward that takes something back.
    return numberIn(file) === undefined || files.some((other) => other !== file && numberIn(other) === numberIn(file));
  });
}

function wordsOf(file: string): string[] {
  return file
    .toLowerCase()
    .replace(/\.sql(\.gz)?$/, "")
    .split(/[\s/._-]+/);
}
