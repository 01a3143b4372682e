import { rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { stateFolder, statePath } from "../../base/state/home.ts";
import { namesIn, readRecord, writeRecord } from "../../base/state/records.ts";
import { now } from "../../base/time/clock.ts";
import type { Removal } from "../../lifetime/owners/owner.ts";
import { hasEnded } from "../../lifetime/owners/status.ts";
import { remove } from "../../lifetime/removal.ts";

/** The cache's bounds: all entries together, one entry, and an entry's age. */
export const bounds = { totalBytes: 4 * 1024 ** 3, entryBytes: 1024 ** 3, age: 14 * 24 * 3_600_000 } as const;

/** A server's initialised data, saved after a clean stop. */
export interface Saved {
  /** Where it lies. */
  readonly store: Extract<Removal, { kind: "volume" | "directory" }>;
  /** A hash of its files' names, sizes and times. If it differs later, the data is not used. */
  readonly seal: string;
  readonly bytes: number;
}

/** The record of one warm start. It is written last, so data without one is never used. */
export interface Entry extends Saved {
  /** The formula that it belongs to. */
  readonly name: string;
  readonly created: number;
  /** What the formula needs to make forks, if all of `init` is in the data. */
  readonly snapshot?: { readonly value: unknown };
  /** What the first start said of `init`'s result, which each later one says again. */
  readonly warning?: string | undefined;
}

function recordPath(key: string): string {
  return join(statePath("cache"), `${key}.json`);
}

function read(key: string): Entry | undefined {
  const entry = readRecord<Entry>(recordPath(key));
  const kind = entry?.store?.kind;
  return (kind === "volume" || kind === "directory") && typeof entry?.seal === "string" ? entry : undefined;
}

function isFresh(entry: Entry): boolean {
  return now() - entry.created < bounds.age;
}

/** The entry for a key, which then counts as just used. */
export function findEntry(key: string): Entry | undefined {
  const entry = read(key);
  if (!entry || !isFresh(entry)) return undefined;
  try {
    utimesSync(recordPath(key), now() / 1000, now() / 1000);
  } catch {
    // It was evicted just now. The seal decides whether its data is still there.
  }
  return entry;
}

/** Records an entry, unless another process was faster. */
export async function addEntry(key: string, entry: Omit<Entry, "created">): Promise<boolean> {
  const present = read(key);
  if (present && isFresh(present)) return false;
  if (present) await discardEntry(key, present);
  writeRecord(join(stateFolder("cache"), `${key}.json`), { ...entry, created: Math.round(now()) });
  return true;
}

/** Forgets an entry and removes its data. A volume that is in use stays, and is collected later. */
export async function discardEntry(key: string, entry: Saved): Promise<void> {
  if (JSON.stringify(read(key)?.store) === JSON.stringify(entry.store)) rmSync(recordPath(key), { force: true });
  await remove(entry.store).catch(() => {});
}

/** All entries, the most recently used first. */
export function listEntries(): { readonly key: string; readonly entry: Entry }[] {
  const keys = namesIn(statePath("cache")).flatMap((name) => (name.endsWith(".json") ? [name.slice(0, -5)] : []));
  const used = new Map(keys.map((key) => [key, statSync(recordPath(key), { throwIfNoEntry: false })?.mtimeMs ?? 0]));
  return keys
    .sort((a, b) => (used.get(b) ?? 0) - (used.get(a) ?? 0))
    .flatMap((key) => {
      const entry = read(key);
      return entry ? [{ key, entry }] : [];
    });
}

/** Brings the cache back within its bounds, and removes folders of data whose record is lost. */
export async function evictEntries(): Promise<void> {
  const folder = stateFolder("cache");
  // Listed before the records, since a maker that has ended can write no more of those.
  const finished = namesIn(folder).filter((name) => name.startsWith("data@") && hasEnded(name.slice(5)));
  const entries = listEntries();
  let total = 0;
  for (const { key, entry } of entries) {
    if (isFresh(entry) && total + entry.bytes <= bounds.totalBytes) total += entry.bytes;
    else await discardEntry(key, entry);
  }
  const recorded = entries.map(({ entry: { store } }) => store.kind === "directory" && store.path);
  for (const path of finished.map((name) => join(folder, name))) {
    if (!recorded.includes(path)) await remove({ kind: "directory", path });
  }
}
