import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { unreadable } from "./failure.ts";
import { filesBelow } from "./folder.ts";
import { openStored, type Stored } from "./script.ts";

/** A hash of a list, in which no item can run into the next. */
export function hashOf(...parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

/** A hash of a file's bytes. */
export async function hashStored(stored: Stored): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of stored()) hash.update(chunk);
  return hash.digest("hex");
}

/** The file or folder that an input of a `run` step names, if it names one. */
export function inputPath(input: string, directory: string): string | undefined {
  const path = resolve(directory, input);
  if (existsSync(path)) return path;
  // Taken as a string, a mistyped path would keep stale data for good.
  const meantAsPath = /^\.\.?[\\/]/.test(input) || (/^\S*[\\/]\S+$/.test(input) && existsSync(dirname(path)));
  if (meantAsPath) throw unreadable(path, Object.assign(new Error(`No such input: ${input}`), { code: "ENOENT" }));
  return undefined;
}

/** A hash of a file, or of the names and contents of all in a folder. */
export async function hashPath(path: string): Promise<string> {
  if (!statSync(path).isDirectory()) return hashStored(openStored(path));
  const files: string[] = [];
  for (const file of filesBelow(path, (name) => name === ".git" || name === ".DS_Store")) {
    const isFile = statSync(join(path, file), { throwIfNoEntry: false })?.isFile();
    if (isFile) files.push(file, await hashStored(openStored(join(path, file))));
  }
  return hashOf(files);
}
