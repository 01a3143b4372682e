// Warm starts of a server that runs on this machine: its data is kept in a folder beside the records.
import { lstatSync, readdirSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { stateFolder } from "../../base/state/home.ts";
import { digest } from "../../formula/identity.ts";
import { processStamp } from "../../lifetime/owners/stamp.ts";
import { bounds, type Saved } from "./entries.ts";

export type FolderStore = Saved["store"] & { kind: "directory" };

/** A new place for saved data. */
export function newFolderStore(): FolderStore {
  return { kind: "directory", path: join(stateFolder("cache"), `data@${processStamp()}`) };
}

/** The seal and the size of a folder. */
export function measure(folder: string): { seal: string; bytes: number } {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => {
      const { size, mtimeMs } = lstatSync(join(folder, name));
      return { name, size, mtimeMs };
    });
  return { seal: digest(JSON.stringify(files)), bytes: files.reduce((sum, { size }) => sum + size, 0) };
}

/** Copies a halted server's data into a store, unless it is too large or the copy fails. */
export async function saveToFolder(store: FolderStore, data: string): Promise<Saved | undefined> {
  try {
    if (measure(data).bytes > bounds.entryBytes) return undefined;
    await cp(data, store.path, { recursive: true, verbatimSymlinks: true });
    return { store, ...measure(store.path) };
  } catch {
    return undefined;
  }
}

/** The folder of saved data, if it is exactly as it was saved. */
export function intactFolder({ store, seal }: Saved): string | undefined {
  try {
    return store.kind === "directory" && measure(store.path).seal === seal ? store.path : undefined;
  } catch {
    return undefined;
  }
}
