import { statSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { debug } from "../../../base/debug.ts";
import { FormulaError } from "../../../base/errors/formula-error.ts";
import { scriptFailed, unreadable } from "../failure.ts";
import { takesSql } from "../rule.ts";
import { openScript, refusalOf } from "../script.ts";
import { undoFiles } from "../tools/plain.ts";
import type { PathStep, ScriptFormat } from "../types.ts";
import { someOf } from "../warn.ts";
import { filesBelow, folderOf } from "./listing.ts";
import { type Entry, entriesOf, toolNamed, warnOfUndoFiles } from "./migrations.ts";

const code = /\.(sh|[cm]?[jt]s|go|py|rb|php|java|kt)$/i;
const STRAYS_READ = 20;

/** The files that a path of `init` stands for. All paths are absolute. */
export interface Listing {
  /** What runs, in order. */
  readonly entries: readonly Entry[];
  /** The CSV files of a folder that are not loaded. */
  readonly idleCsv: readonly string[];
}

/** Whether a file is one that a service loads as CSV. */
export function isCsv(file: string, format: ScriptFormat): boolean {
  return format.csv === true && hasEnding(file, [".csv"]);
}

/** Lists a step's files. `head` gives the start of a file. */
export async function filesAt(
  step: PathStep,
  format: ScriptFormat,
  head: (path: string) => Promise<string>,
): Promise<Listing> {
  const { path } = step;
  if (isFolder(path)) return filesIn(step, format, head);
  // SQL goes by many endings, such as .pgsql and .ddl. Other formats are told apart by theirs.
  if (takesSql(format) ? code.test(path) : !hasEnding(path, format.extensions)) throw notAScript(path, format);
  const tool = toolNamed(step.tool);
  const inTransaction = tool?.inTransaction(await head(path), basename(path));
  return { entries: [{ file: path, tool, isCertain: tool !== undefined, inTransaction }], idleCsv: [] };
}

async function filesIn(
  step: PathStep,
  format: ScriptFormat,
  head: (path: string) => Promise<string>,
): Promise<Listing> {
  const root = step.path;
  const files = filesBelow(root, (name) => name.startsWith("."));
  const scripts = files.filter((file) => hasEnding(file, format.extensions));
  const csv = files.filter((file) => isCsv(file, format));
  const seeds = scripts.length === 0 ? csv : csv.filter((file) => isNumberedAmong(file, scripts));
  let entries: Entry[] = scripts.map((file) => ({ file }));
  if (takesSql(format)) {
    const undo = undoFiles(scripts);
    const folder = folderOf(
      root,
      files,
      scripts.filter((file) => !undo.has(file)),
      head,
    );
    entries = await entriesOf(folder, seeds, step.tool);
    if (step.tool === undefined) warnOfUndoFiles(folder, entries);
  }
  // Leaving out one step of a numbered series would give the wrong data without a word.
  const program = files.find((file) => /^(\d|V\d.*__)(?!.*_test\.go$)/.test(posix.basename(file)) && code.test(file));
  const isOnlySql = entries.length > 0 && entries.every(({ tool, isCertain }) => isCertain && !tool?.runsCode);
  if (program && !isOnlySql) throw notAScript(join(root, program), format);
  if (entries.length === 0) throw await nothingToRun(step, files, scripts.length > 0, format);

  const running = new Set(entries.map(({ file }) => file));
  for (const file of scripts) if (!running.has(file)) debug(`init: leaves out ${join(root, file)}`);
  return {
    entries: entries.map((entry) => ({ ...entry, file: join(root, entry.file) })),
    idleCsv: csv.filter((file) => !running.has(file)).map((file) => join(root, file)),
  };
}

/** Whether a file, or a folder without scripts that it is in, has a number and a place among scripts. */
function isNumberedAmong(file: string, scripts: readonly string[]): boolean {
  const names = file.split("/");
  return names.some((name, depth) => {
    const parent = names.slice(0, depth).join("/") || ".";
    const path = names.slice(0, depth + 1).join("/");
    if (scripts.some((script) => script.startsWith(`${path}/`))) return false;
    return /^\d/.test(name) && (depth === 0 || scripts.some((script) => posix.dirname(script) === parent));
  });
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw unreadable(path, error);
  }
}

// Other packings than gzip count too, so that they are refused and not passed over.
function hasEnding(file: string, endings: readonly string[]): boolean {
  const name = file.toLowerCase().replace(/\.(gz|xz|zst|bz2|lz4|zip)$/, "");
  return endings.some((ending) => name.endsWith(ending));
}

async function nothingToRun(
  { path: root, tool }: PathStep,
  files: readonly string[],
  hasScripts: boolean,
  format: ScriptFormat,
): Promise<FormulaError> {
  // A folder with nothing to run may hold, or be, a binary dump.
  for (const path of files.slice(-STRAYS_READ).map((file) => join(root, file))) {
    const problem = await (async () => refusalOf(openScript(path), format))().catch(() => undefined);
    if (problem) return scriptFailed({ name: path, path }, undefined, problem);
  }
  const which = toolNamed(tool) ? `that ${tool} would run` : `to run${hasScripts ? ", undo files aside" : ""}`;
  const problem =
    files.length === 0
      ? "is empty"
      : `has no ${format.extensions.join(" or ")} file ${which}. It holds ${someOf(files)}`;
  return new FormulaError("FILE_NOT_FOUND", `The init folder ${root} ${problem}.`, { path: root });
}

function notAScript(path: string, format: ScriptFormat): FormulaError {
  const words = `init takes ${format.extensions.join(" and ")} files. Name only those, and run code with { run }.`;
  return scriptFailed({ name: path, path }, undefined, words);
}
