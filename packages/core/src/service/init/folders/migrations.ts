// Which SQL files of a folder run, and in which order. All paths are relative to the folder, with `/`.
import { posix } from "node:path";
import { debug } from "../../../base/debug.ts";
import { isDump, type Reading } from "../sections.ts";
import { tools } from "../tools/index.ts";
import { doubtfulUndoFiles } from "../tools/plain.ts";
import type { Tool } from "../tools/tool.ts";
import type { MigrationTool } from "../types.ts";
import { someOf, warn } from "../warn.ts";
import { historyMaker } from "./history.ts";
import { type Folder, subfolderOf } from "./listing.ts";
import { naturalOrder } from "./order.ts";
import { naming, type Recognition, recognise } from "./recognise.ts";

/** A file to run, and by whose rules. */
export interface Entry extends Reading {
  readonly file: string;
  readonly inTransaction?: boolean;
  /** SQL that must run before it. */
  readonly prelude?: string | undefined;
  /** What to add to the error if it fails. */
  readonly hint?: string | undefined;
}

/** The tool of this name, or nothing for `"none"`. */
export function toolNamed(name: MigrationTool | undefined): Tool | undefined {
  return tools.find((tool) => tool.name === name);
}

/** What to run of a folder. `seeds` are CSV files that have a place among its SQL files. */
export async function entriesOf(folder: Folder, seeds: readonly string[], named?: MigrationTool): Promise<Entry[]> {
  if (named === "none") return [...folder.sql, ...seeds].sort(naturalOrder).map((file) => ({ file }));
  const given = toolNamed(named);
  const found: Recognition = given
    ? { tool: given, isCertain: true, migrations: await given.migrations(folder) }
    : await recognise(folder);
  const { tool, isCertain, migrations, hint } = found;
  if (!tool) return plainEntries(folder, seeds, hint);
  debug(`init: ${folder.root} is read as ${tool.name}'s`);

  const own = new Set(migrations);
  const strays = folder.sql.filter((file) => !own.has(file) && !tool.passesOver?.(file));
  const kept: string[] = [];
  for (const file of isCertain ? [] : strays) if (!(await isSchemaDump(folder, file))) kept.push(file);
  const dropped = strays.filter((file) => !kept.includes(file));
  if (dropped.length > 0 && !given) {
    warn(
      `init leaves out ${someOf(dropped)} in ${folder.root}, as ${tool.name} does. To run a file, make it a step. To silence this: ${naming(folder, tool.name)}`,
    );
  }
  const doubt =
    kept.length > 0
      ? `init runs ${someOf(kept)} in ${folder.root}, which ${tool.name} would leave out. To run only its migrations: ${naming(folder, tool.name)}`
      : undefined;
  if (doubt) warn(doubt);

  const others = [...kept, ...seeds].sort(naturalOrder);
  const entries: Entry[] = [];
  const preludeOf = historyMaker(tool);
  for (const file of (tool.merge ?? mergeNaturally)(migrations, others)) {
    if (!own.has(file)) entries.push({ file, hint: doubt });
    else {
      const head = await folder.head(file);
      const inTransaction = tool.inTransaction(head, file, folder);
      entries.push({ file, tool, isCertain, inTransaction, prelude: preludeOf(head), hint: hint ?? doubt });
    }
  }
  return entries;
}

/** A folder of no known tool runs in natural order. Each of its subfolders may still be a tool's. */
async function plainEntries(folder: Folder, seeds: readonly string[], hint: string | undefined): Promise<Entry[]> {
  const entries: Entry[] = [];
  const visited = new Set<string>();
  for (const file of [...folder.sql, ...seeds].sort(naturalOrder)) {
    const [name = "", ...below] = file.split("/");
    if (below.length === 0) entries.push({ file, hint });
    if (below.length === 0 || visited.has(name)) continue;
    visited.add(name);
    const inner = seeds.flatMap((seed) => (seed.startsWith(`${name}/`) ? [seed.slice(name.length + 1)] : []));
    for (const entry of await entriesOf(subfolderOf(folder, name), inner)) {
      entries.push({ ...entry, file: posix.join(name, entry.file), hint: entry.hint ?? hint });
    }
  }
  return entries;
}

/** Warns of files that run although their names speak of undoing. */
export function warnOfUndoFiles(folder: Folder, entries: readonly Entry[]): void {
  const doubtful = doubtfulUndoFiles(entries.filter(({ tool }) => !tool).map(({ file }) => file));
  if (doubtful.length === 0) return;
  warn(
    `init runs ${someOf(doubtful)} in ${folder.root}. If that undoes a migration, end its name in .down.sql. If not: ${naming(folder, "none")}`,
  );
}

// Tools write such a file beside their migrations. It holds what they have made already.
async function isSchemaDump(folder: Folder, file: string): Promise<boolean> {
  return /^(schema|structure)\.sql$/.test(file) && isDump(await folder.head(file));
}

function mergeNaturally(migrations: readonly string[], others: readonly string[]): string[] {
  const own = new Set(migrations);
  let next = 0;
  return [...migrations, ...others]
    .sort(naturalOrder)
    .map((file) => (own.has(file) ? (migrations[next++] as string) : file));
}
