// `init` for a store of files, such as a bucket: each file is a step, and its bytes stay as they are.
import { statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { FormulaError } from "../../base/errors/formula-error.ts";
import { unreadable } from "./failure.ts";
import { hashOf, hashStored } from "./fingerprint.ts";
import { filesBelow } from "./folders/listing.ts";
import { announceInput } from "./inputs.ts";
import { openStored, toScript } from "./script.ts";
import type { Script } from "./types.ts";

const LEFT_OUT = [".git", ".gitkeep", ".DS_Store"];

const mediaTypes: Readonly<Record<string, string>> = {
  ".avif": "image/avif",
  ".css": "text/css",
  ".csv": "text/csv",
  ".gif": "image/gif",
  ".gz": "application/gzip",
  ".htm": "text/html",
  ".html": "text/html",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".js": "text/javascript",
  ".json": "application/json",
  ".md": "text/markdown",
  ".mp3": "audio/mpeg",
  ".mp4": "video/mp4",
  ".pdf": "application/pdf",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".webp": "image/webp",
  ".xml": "application/xml",
  ".zip": "application/zip",
};

/** A step for the file at `root`, or for each file below that folder. */
export function verbatimSteps(root: string) {
  announceInput(root);
  const files = isFolder(root)
    ? filesBelow(root, (name) => LEFT_OUT.includes(name)).map((key) => ({ key, path: join(root, key) }))
    : [{ key: basename(root), path: root }];
  if (files.length === 0) throw new FormulaError("FILE_NOT_FOUND", `The init folder ${root} is empty.`, { path: root });
  return files.map(({ key, path }) => {
    const stored = openStored(path);
    const mediaType = mediaTypes[extname(key).toLowerCase()] ?? "application/octet-stream";
    const script: Script = { ...toScript({ name: path, path }, stored), chunks: stored, file: { key, mediaType } };
    const fingerprint = async (): Promise<string> => hashOf("file", key, await hashStored(stored));
    return { name: path, repeatable: true, script, fingerprint, includes: async (): Promise<string[]> => [] };
  });
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw unreadable(path, error);
  }
}
