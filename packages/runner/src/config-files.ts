import { statSync } from "node:fs";
import { dirname, join } from "node:path";

const NAMES = ["ts", "js", "mts", "mjs", "cts", "cjs"].map((extension) => `formulas.config.${extension}`);

/** Whether there is a file at `path`. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The names of the configurations in a folder. */
export function configsIn(folder: string): string[] {
  return NAMES.filter((name) => isFile(join(folder, name)));
}

/** A folder and those above it, up to the nearest that has a `package.json`. Outside any package, the folder alone. */
export function foldersOfPackage(start: string): string[] {
  const folders = [start];
  for (let folder = start; !isFile(join(folder, "package.json")); folder = dirname(folder)) {
    if (folder === dirname(folder)) return [start];
    folders.push(dirname(folder));
  }
  return folders;
}

export const twoConfigs = (one: string, other: string): string => `There are both ${one} and ${other}.`;
