import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { FormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { scriptFailed, unreadable } from "./failure.ts";
import { migrationsAmong } from "./migrations.ts";
import { naturalOrder } from "./order.ts";
import { takesSql } from "./rule.ts";
import { openScript, refusalOf } from "./script.ts";
import type { ScriptFormat } from "./types.ts";

const code = /\.(sh|[cm]?[jt]s|go|py|rb|php|java|kt)$/i;
const STRAYS_READ = 20;
const drizzleJournal = "meta/_journal.json";

/** The files below `root` in natural order, relative and with `/`. Links are followed, but not in circles. */
export function filesBelow(root: string, isLeftOut: (name: string) => boolean): string[] {
  const walk = (folder: string, above: readonly string[]): string[] => {
    const real = realpathSync(join(root, folder));
    if (above.includes(real)) return [];
    return readdirSync(real, { withFileTypes: true })
      .filter((entry) => entry.name !== "node_modules" && !isLeftOut(entry.name))
      .flatMap((entry) => {
        const target = entry.isSymbolicLink() ? statSync(join(real, entry.name), { throwIfNoEntry: false }) : entry;
        const path = posix.join(folder, entry.name);
        return target?.isDirectory() ? walk(path, [...above, real]) : [path];
      });
  };
  try {
    return walk("", []).sort(naturalOrder);
  } catch (error) {
    throw unreadable(root, error);
  }
}

/** The absolute paths of the scripts that a path of `init` stands for, in the order in which they run. */
export async function scriptsAt(path: string, format: ScriptFormat): Promise<string[]> {
  if (isFolder(path)) return (await scriptsIn(path, format)).map((file) => join(path, file));
  // SQL goes by many endings, such as .pgsql and .ddl. Other formats are told apart by theirs.
  if (takesSql(format) ? code.test(path) : !hasEnding(path, format)) throw notAScript(path, format);
  return [path];
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw unreadable(path, error);
  }
}

// Other packings than gzip count too, so that they are refused and not passed over.
function hasEnding(file: string, format: ScriptFormat): boolean {
  const name = file.toLowerCase().replace(/\.(gz|xz|zst|bz2|lz4|zip)$/, "");
  return format.extensions.some((ending) => name.endsWith(ending));
}

async function scriptsIn(root: string, format: ScriptFormat): Promise<string[]> {
  const files = filesBelow(root, (name) => name.startsWith("."));
  // Leaving out one step of a numbered series would give the wrong data without a word.
  const step = files.find((file) => /^(\d|V\d.*__)/.test(posix.basename(file)) && code.test(file));
  if (step) throw notAScript(join(root, step), format);
  const matching = files.filter((file) => hasEnding(file, format));
  let scripts = matching;
  if (takesSql(format)) scripts = files.includes(drizzleJournal) ? await journalOf(root) : migrationsAmong(matching);
  if (scripts.length > 0) return scripts;
  await explainStrays(
    files.slice(-STRAYS_READ).map((file) => join(root, file)),
    format,
  );
  const found = `${files.slice(0, 5).join(", ")}${files.length > 5 ? ", …" : ""}`;
  const problem =
    files.length === 0
      ? "is empty"
      : `has no ${format.extensions.join(" or ")} file to run${matching.length > 0 ? ", undo files aside" : ""}. It holds ${found}`;
  throw new FormulaError("FILE_NOT_FOUND", `The init folder ${root} ${problem}.`, { path: root });
}

// A folder with nothing to run may hold, or be, a binary dump.
async function explainStrays(paths: readonly string[], format: ScriptFormat): Promise<void> {
  for (const path of paths) {
    const problem = await (async () => refusalOf(openScript(path), format))().catch(() => undefined);
    if (problem) throw scriptFailed({ name: path, path }, undefined, problem);
  }
}

async function journalOf(root: string): Promise<string[]> {
  const journal = openScript(join(root, drizzleJournal));
  const text = await journal.text();
  try {
    return (JSON.parse(text) as { entries: { tag: string }[] }).entries.map(({ tag }) => `${tag}.sql`);
  } catch (error) {
    throw scriptFailed(journal, undefined, `it is not a Drizzle journal (${reasonOf(error)}).`, error);
  }
}

function notAScript(path: string, format: ScriptFormat): FormulaError {
  const words = `init takes ${format.extensions.join(" and ")} files. Name only those, and run code with { run }.`;
  return scriptFailed({ name: path, path }, undefined, words);
}
