// Saved data in folders, of servers that run without an engine.
import { copyFileSync, createReadStream, lstatSync, mkdirSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import type { Upload } from "../../engine/pieces.ts";
import type { Scope } from "../../formula/types.ts";
import { removeWith } from "../../lifetime/removal.ts";
import type { Copy } from "../../service/start/launcher.ts";
import type { Saved } from "../../service/warm-starts/entries.ts";
import { intactFolder, measure, newFolderStore } from "../../service/warm-starts/folder-store.ts";
import type { Pieces } from "./blobs.ts";

/** The files in a warm start's folder. It fails if they are not as they were saved. */
export async function* readFolder(saved: Saved): Pieces {
  const folder = intactFolder(saved);
  if (!folder) throw new Error("its files have changed");
  for (const path of [".", ...readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()]) {
    const stats = lstatSync(join(folder, path));
    if (!stats.isFile() && !stats.isDirectory()) throw new Error(`its ${path} is neither a file nor a folder`);
    const item = { name: path.replaceAll(sep, "/"), mode: stats.mode & 0o777, uid: 0, gid: 0 };
    yield { ...item, type: stats.isFile() ? "file" : "directory" };
    if (stats.isFile()) yield* createReadStream(join(folder, path));
  }
}

/** Makes a warm start's folder of these files. */
export function fillFolder(scope: Scope, files: readonly Upload[]): Copy {
  const store = newFolderStore();
  const keep = removeWith(scope, store);
  for (const { name, type, source } of files) {
    if (source) copyFileSync(source.path, join(store.path, name));
    else if (type === "directory") mkdirSync(join(store.path, name), { mode: 0o700 });
    else throw new Error(`its ${name} is neither a file nor a folder`);
  }
  return { saved: { store, ...measure(store.path) }, keep };
}
