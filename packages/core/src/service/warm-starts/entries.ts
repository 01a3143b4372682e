import { rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { stateFolder, statePath } from "../../base/state/home.ts";
import { namesIn, readRecord, writeRecord } from "../../base/state/records.ts";
import { now } from "../../base/time/clock.ts";
import { digest } from "../../formula/identity.ts";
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

/** A place for saved data, which goes with the scope that made it unless `keep` is called. */
export interface Slot<Store> {
  readonly store: Store;
  keep(): void;
}

/** The record of one warm start. It is written last, so data without one is never used. */
export interface Entry extends Saved {
  /** The formula that it belongs to. */
  readonly name: string;
  /** When the first of its steps of `init` ran. */
  readonly created: number;
  /** What the formula needs to make forks, if all of `init` is in the data. */
  readonly snapshot?: { readonly value: unknown };
  /** What the first start said of `init`'s result, which each later one says again. */
  readonly warning?: string | undefined;
  /** Set if more steps of `init` may run on top of it. */
  readonly isExtendable?: boolean;
  /** Missing in what version 0.1 saved. */
  readonly origin?: Origin;
}

/** What another machine must know to take an entry over. */
export interface Origin {
  /** A hash of all that decides the data. With the place where that lies, it gives the entry's key. */
  readonly contents: string;
  /** The version of core, which is part of that hash. */
  readonly version: string;
  /** The image that wrote it, if it lies in a volume. */
  readonly image?: { readonly reference: string; readonly id: string };
  /** A hash of the default password, if the server has that. */
  readonly password?: string;
  /** Set if the options held a password or secret of the user's own. */
  readonly hasSecrets?: boolean;
}

const DAMAGE = "formulas: damaged warm start";

/** The error of a launch whose saved data is not as it was saved. */
export function damaged(how: string): Error {
  return new Error(`${DAMAGE}: ${how}`);
}

/** Whether a launch has failed with `damaged`. */
export function isDamage(error: unknown): boolean {
  return reasonOf(error).includes(DAMAGE);
}

/** The key of an entry, by the endpoint of the engine that has its data, if one has. */
export function entryKey(place: unknown, contents: string): string {
  return digest(place, contents);
}

/** The keys that have a record. */
export function entryKeys(): string[] {
  return namesIn(statePath("cache")).flatMap((name) => (name.endsWith(".json") ? [name.slice(0, -5)] : []));
}

function recordPath(key: string): string {
  return join(statePath("cache"), `${key}.json`);
}

function read(key: string): Entry | undefined {
  const entry = readRecord<Entry>(recordPath(key));
  const kind = entry?.store?.kind;
  return (kind === "volume" || kind === "directory") && typeof entry?.seal === "string" ? entry : undefined;
}

/** Whether an entry is within the bound of age. */
export function isFresh(entry: Pick<Entry, "created">): boolean {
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

/** Records an entry, unless another process was faster and it is not to `replace` that one. */
export async function addEntry(key: string, entry: Entry, replace = false): Promise<boolean> {
  const present = read(key);
  if (present && isFresh(present) && !replace) return false;
  if (present) await discardEntry(key, present);
  writeRecord(join(stateFolder("cache"), `${key}.json`), entry);
  return true;
}

/** Forgets an entry and removes its data. A volume that is in use stays, and is collected later. */
export async function discardEntry(key: string, entry: Saved): Promise<void> {
  if (JSON.stringify(read(key)?.store) === JSON.stringify(entry.store)) rmSync(recordPath(key), { force: true });
  await remove(entry.store).catch(() => {});
}

/** All entries, the most recently used first. */
export function listEntries(): { readonly key: string; readonly entry: Entry }[] {
  const keys = entryKeys();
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
