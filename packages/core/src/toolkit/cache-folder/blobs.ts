// The files of a cache folder are named by the hash of their contents. So each can be checked, and equal ones are stored once.
import { createHash } from "node:crypto";
import {
  closeSync,
  createReadStream,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import type { Upload } from "../../engine/pieces.ts";
import type { Item } from "./manifest.ts";

export const BLOBS = "blobs";
const DRAFT = "draft";
const isHash = (name: string): boolean => /^[0-9a-f]{64}$/.test(name);

/** What saved data is read as: each item, and after a file, its bytes. */
export type Pieces = AsyncIterable<Item | Uint8Array>;

/** Stores the contents of files in a cache folder, and gives the items with the hash of each file. */
export async function writeBlobs(folder: string, pieces: Pieces): Promise<Item[]> {
  mkdirSync(join(folder, BLOBS), { recursive: true, mode: 0o700 });
  const items: Item[] = [];
  let draft: Draft | undefined;
  try {
    for await (const piece of pieces) {
      if (ArrayBuffer.isView(piece)) {
        draft?.write(piece);
        continue;
      }
      if (draft) items.push(draft.finish());
      draft = piece.type === "file" && !piece.linkname ? openDraft(folder, piece) : undefined;
      if (!draft) items.push(withLinkedBlob(piece, items));
    }
    if (draft) items.push(draft.finish());
  } finally {
    draft?.close();
  }
  return items;
}

// A hard link becomes a file of its own.
function withLinkedBlob(item: Item, earlier: readonly Item[]): Item {
  if (item.type !== "file") return item;
  return { ...item, linkname: undefined, blob: earlier.find(({ name }) => name === item.linkname)?.blob };
}

interface Draft {
  write(bytes: Uint8Array): void;
  finish(): Item;
  close(): void;
}

function openDraft(folder: string, item: Item): Draft {
  const path = join(folder, BLOBS, DRAFT);
  const hash = createHash("sha256");
  rmSync(path, { force: true });
  const file = openSync(path, "wx", 0o600);
  let isOpen = true;
  const close = (): void => {
    if (isOpen) closeSync(file);
    isOpen = false;
  };
  return {
    close,
    write(bytes) {
      hash.update(bytes);
      writeFileSync(file, bytes);
    },
    finish() {
      close();
      const blob = hash.digest("hex");
      // Some file systems write a file to the disk at once if it is renamed over another.
      rmSync(join(folder, BLOBS, blob), { force: true });
      renameSync(path, join(folder, BLOBS, blob));
      return { ...item, blob };
    },
  };
}

/** Removes the contents that none of `items` has. */
export function removeOtherBlobs(folder: string, items: readonly Item[]): void {
  const kept = new Set(items.map(({ blob }) => blob));
  for (const name of readdirSync(join(folder, BLOBS)))
    if ((isHash(name) || name === DRAFT) && !kept.has(name)) rmSync(join(folder, BLOBS, name));
}

/** A function that gives items as files to copy, after checking their names and contents. It hashes each blob once. */
export function blobChecker(folder: string): (items: readonly Item[]) => Promise<Upload[]> {
  const intact = new Set<string>();

  async function sourceOf(blob = ""): Promise<Upload["source"]> {
    const path = join(folder, BLOBS, blob);
    const stats = isHash(blob) ? statSync(path, { throwIfNoEntry: false }) : undefined;
    if (!stats?.isFile()) throw new Error("one of its files is missing");
    if (!intact.has(blob)) {
      const hash = createHash("sha256");
      for await (const chunk of createReadStream(path)) hash.update(chunk);
      if (hash.digest("hex") !== blob) throw new Error("one of its files is damaged");
      intact.add(blob);
    }
    return { path, size: stats.size };
  }

  return async (items) => {
    const uploads: Upload[] = [];
    for (const { blob, ...item } of items) {
      if (item.name.split(/[/\\]/).includes("..")) throw new Error(`its file ${item.name} lies outside its data`);
      uploads.push(item.type === "file" ? { ...item, source: await sourceOf(blob) } : item);
    }
    return uploads;
  };
}
