import { statSync } from "node:fs";
import { join } from "node:path";

const NAMES = ["ts", "js", "mts", "mjs", "cts", "cjs"].map((extension) => `formulas.config.${extension}`);

/** Whether there is a file at `path`. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The names of the configurations in a folder. Folders above are not searched, as its paths are relative to this one. */
export function configsIn(folder: string): string[] {
  return NAMES.filter((name) => isFile(join(folder, name)));
}

export const twoConfigs = (one: string, other: string): string => `There are both ${one} and ${other}.`;
