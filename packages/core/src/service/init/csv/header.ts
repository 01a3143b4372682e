import { parse } from "csv-parse/sync";
import { nearest } from "../../../base/options/nearest.ts";
import { scriptFailed } from "../failure.ts";
import type { Script } from "../types.ts";
import { someOf, warn } from "../warn.ts";
import { matching } from "./names.ts";
import type { Column, Table } from "./types.ts";

const SEPARATORS = [",", ";", "\t", "|"];
const LINES_SEARCHED = 30;

/** A file's header row, and what it shows of the way the file was saved. */
export interface Header {
  readonly line: number;
  /** How many characters of the file lie before its first row of data. */
  readonly end: number;
  readonly separator: string;
  /** Whether a space follows each separator. */
  readonly isPadded: boolean;
  /** Whether each name has quotes. */
  readonly isQuoted: boolean;
  readonly endsInCr: boolean;
  readonly names: readonly string[];
}

/** Finds the line at the start of a file that names the most columns, and so passes over a title. */
export function findHeader(script: Script, start: string, table: Table, columns: readonly Column[]): Header {
  const declared = /^"?sep=(.)"?[,;\t]*\r?$/im.exec(start.slice(0, 200))?.[1];
  const lines = start.match(/[^\r\n]*(\r\n?|\n|$)/g)?.slice(0, LINES_SEARCHED) ?? [];
  let best: { header: Header; score: number } | undefined;
  let end = 0;
  for (const [index, text] of lines.entries()) {
    end += text.length;
    for (const separator of declared ? [declared] : SEPARATORS) {
      const names = cellsOf(text, separator);
      const score = new Set(names.flatMap((name) => matching(name, columns, (column) => column.name))).size;
      if (score <= (best?.score ?? 0)) continue;
      const isPadded = text.includes(`${separator} `);
      const isQuoted = names.every((name) => name === "" || text.includes(`"${name}`));
      const endsInCr = /\r\n?$/.test(text);
      best = { score, header: { line: index + 1, end, separator, isPadded, isQuoted, endsInCr, names } };
    }
  }
  if (best) {
    warnOfRowsAbove(script, lines, best.header);
    return best.header;
  }
  const wanted = `It needs a header row that names columns of ${table.name}: ${someOf(columns.map(({ name }) => name))}.`;
  throw start.trim() === ""
    ? scriptFailed(script, undefined, `it is empty. ${wanted}`)
    : scriptFailed(script, 1, `the file has no header. ${wanted}`);
}

// Sorting a sheet can move its header down among the rows.
function warnOfRowsAbove(script: Script, lines: readonly string[], { line, separator, names }: Header): void {
  const width = names.filter(Boolean).length;
  const isRow = (text: string): boolean => /\d/.test(text) && cellsOf(text, separator).filter(Boolean).length >= width;
  const row = lines.slice(0, line - 1).findIndex(isRow);
  if (row < 0 || width < 2) return;
  warn(
    `${script.name}, line ${row + 1} looks like a row, and is left out: it stands above the header on line ${line}.`,
  );
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, trim: true })[0]?.map((cell) => cell.trim()) ?? [];
  } catch {
    // It is a title, or has another separator.
    return [];
  }
}

/** The column that each field fills, if it fills one. */
export function columnsOf(
  script: Script,
  { names, line }: Header,
  table: Table,
  columns: readonly Column[],
): (Column | undefined)[] {
  const fail = (words: string): never => {
    throw scriptFailed(script, line, words);
  };
  const found = names.map((name) => {
    const [column, other] = name === "" ? [] : matching(name, columns, (one) => one.name);
    return other ? fail(`"${name}" could be the column ${column?.name} or ${other.name}. Spell it exactly.`) : column;
  });
  const twice = found.find((column, index) => column && found.indexOf(column) < index);
  if (twice) fail(`the header names the column ${twice.name} twice.`);

  const absent = columns.filter((column) => !found.includes(column) && !column.isGenerated);
  const unknown = names.filter((name, index) => name !== "" && !found[index]);
  for (const name of unknown) {
    const guess = nearest(
      name,
      absent.map((column) => column.name),
    );
    const unfilled = absent.filter((column) => !column.hasDefault).map((column) => column.name);
    // Left out, a misnamed field would leave its column empty.
    if (guess) fail(`${table.name} has no column "${name}". Did you mean ${guess}?`);
    if (unfilled.length > 0) fail(`${table.name} has no column "${name}". Remove it, or name it ${someOf(unfilled)}.`);
  }
  if (unknown.length > 0)
    warn(`${script.name}, line ${line}: ${table.name} has no column ${someOf(unknown)}, so that is left out.`);
  return found.map((column) => (column?.isGenerated ? undefined : column));
}
