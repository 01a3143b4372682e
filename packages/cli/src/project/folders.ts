import { dirname } from "node:path";

/** A folder and all those above it, nearest first. */
export function foldersUpward(folder: string = process.cwd()): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpward(dirname(folder))];
}
