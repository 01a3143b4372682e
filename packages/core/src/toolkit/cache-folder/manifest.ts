// A cache folder carries warm starts to another machine. Its format is in docs/stored-formats.md.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../../package.json";
import { writeRecord } from "../../base/state/records.ts";
import type { Upload } from "../../engine/pieces.ts";
import { digest } from "../../formula/identity.ts";
import type { Entry, Origin } from "../../service/warm-starts/entries.ts";

export const MANIFEST = "formulas-cache.json";

/** A file, folder or link of saved data. Its name is relative to the data folder, which itself is `.`. */
export interface Item extends Omit<Upload, "content" | "source"> {
  /** For a file, the hash that names its contents. */
  readonly blob?: string;
}

/** One warm start, without what holds on one machine only. */
export interface Packed {
  readonly entry: Omit<Entry, "store" | "seal"> & { readonly origin: Origin };
  readonly items: readonly Item[];
}

/** What a cache folder holds. */
export interface Manifest {
  /** The default password that the servers were set up with, if any was. */
  readonly password?: string | undefined;
  /** The most recently used first. */
  readonly warmStarts: readonly Packed[];
}

/** What became of one warm start in a save or a load. */
export interface Transfer {
  /** The formula that it belongs to. */
  readonly formula: string;
  readonly bytes: number;
  /** Why it was passed over, if it was. */
  readonly passedOver?: string;
}

export function writeManifest(folder: string, contents: Manifest): void {
  writeRecord(join(folder, MANIFEST), { version, checksum: digest(contents), contents });
}

/** Reads a folder's manifest, or throws an error that says why the folder is of no use. */
export function readManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST);
  if (!existsSync(folder)) throw new Error("there is no such folder");
  if (!existsSync(path)) throw new Error(`it has no ${MANIFEST}, so \`formulas cache save\` did not write it`);
  // Not by readRecord: a CI system may unpack the folder as another user.
  const record = parsed(readFileSync(path, "utf8"));
  if (typeof record?.format === "number" && (record.format !== 1 || record.version !== version))
    throw new Error("another version of Formulas wrote it");
  if (!Array.isArray(record?.contents?.warmStarts) || record.checksum !== digest(record.contents))
    throw new Error(`its ${MANIFEST} is damaged`);
  return record.contents;
}

function parsed(text: string): { format?: unknown; version?: unknown; checksum?: unknown; contents?: Manifest } | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
