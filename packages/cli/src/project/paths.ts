import { statSync } from "node:fs";
import { dirname } from "node:path";

/** Whether there is a file at `path`. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A folder and all those above it, nearest first. */
export function foldersUpward(folder: string = process.cwd()): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpward(dirname(folder))];
}
