// What the migration tools mean by the names of their files. All paths here are relative, with `/`.
import { posix } from "node:path";
import { naturalOrder, versionOrder } from "./order.ts";

const flywayVersion = /^([VB])(\d+(?:[._]\d+)*)(?:__|\.sql)/i;
const flywayCallback =
  /^(before|after)(Each)?(Migrate|Undo|Clean|Info|Validate|Baseline|Repair|Connect|Repeatables|Versioned)/;

/** The SQL files that a migration tool would run on an empty database, in its order. */
export function migrationsAmong(files: readonly string[]): string[] {
  const all = new Set(files);
  const forward = files.filter((file) => !isUndo(file, all));
  return forward.some((file) => /^(V\d[\d._]*|R)__/i.test(posix.basename(file))) ? flywayOrder(forward) : forward;
}

function isUndo(file: string, all: ReadonlySet<string>): boolean {
  const name = posix.basename(file);
  if (/^U\d+([._]\d+)*__|(^|\.)(down|undo|rollback)\.sql(\.gz)?$|^\d+\.undo\./i.test(name)) return true;
  // `3_scale_down.sql` is a migration like any other, unless it has a twin that goes up.
  const twins = [file.replace(/([_-])down(\.sql(\.gz)?)$/, "$1up$2"), file.replace(/(^|\/)down\//, "$1up/")];
  return twins.some((twin) => twin !== file && all.has(twin));
}

function flywayOrder(files: readonly string[]): string[] {
  const entries = files.map((file) => {
    const name = posix.basename(file);
    const [, prefix, version] = flywayVersion.exec(name) ?? [];
    return { file, name, version, isBaseline: prefix === "B", stage: flywayStage(name) };
  });
  const baseline = entries
    .filter((entry) => entry.isBaseline)
    .sort((a, b) => versionOrder(b.version ?? "", a.version ?? ""))[0];
  const isReplaced = ({ version }: { version?: string }): boolean =>
    version !== undefined && baseline?.version !== undefined && versionOrder(version, baseline.version) <= 0;
  return entries
    .filter((entry) => entry.stage >= 0 && (entry === baseline || !isReplaced(entry)))
    .sort((a, b) => a.stage - b.stage || versionOrder(a.version ?? "", b.version ?? "") || naturalOrder(a.name, b.name))
    .map((entry) => entry.file);
}

/** When a file runs, or -1 for the callback of another command. */
function flywayStage(name: string): number {
  if (/^beforeMigrate(__|\.)/.test(name)) return 0;
  if (/^afterMigrate(Applied)?(__|\.)/.test(name)) return 5;
  if (flywayCallback.test(name)) return -1;
  if (flywayVersion.test(name)) return 2;
  if (/^R__/i.test(name)) return 4;
  return /^\d/.test(name) ? 1 : 3;
}
