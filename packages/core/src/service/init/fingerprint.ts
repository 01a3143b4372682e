import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import { filesBelow } from "./folders/listing.ts";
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
