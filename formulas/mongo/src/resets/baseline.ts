// What is known of a database, so that a reset looks only at what has changed since.
import type { MongoClient } from "mongodb";
import type { Contents } from "../data/contents.ts";
import { hasOption, type Listed, listCollections } from "../data/layout.ts";
import { currentMark, type Mark, readChanges, type Writes } from "./oplog.ts";

/** A database as it was at a mark. Collections go by their UUID. */
export interface Baseline {
  readonly mark?: Mark;
  readonly listing: readonly Listed[];
  /** The collections that may have been made, dropped or altered since the listing. */
  readonly altered: ReadonlySet<string>;
  /** What collections held at the mark. Nothing is known of the others. */
  readonly held: ReadonlyMap<string, Contents>;
}

/** A database as it is now: what its collections held earlier, and what has been written to them since. */
export interface Survey {
  readonly mark?: Mark;
  readonly listing: readonly Listed[];
  readonly held: ReadonlyMap<string, Contents>;
  readonly writes: ReadonlyMap<string, Writes>;
}

/** What some work left in a collection, and how many documents it wrote to get there. */
export interface Outcome {
  readonly uuid?: string;
  readonly contents: Contents;
  readonly written: number;
}

/** Finds out what has changed since the baseline. Without one, or without an oplog, only the layout is known. */
export async function survey(client: MongoClient, database: string, baseline?: Baseline): Promise<Survey> {
  const db = client.db(database);
  const mark = await currentMark(client);
  const changes = await readChanges(client, database, baseline?.mark, mark);
  if (!baseline || !changes) return { mark, listing: await listCollections(db), held: new Map(), writes: new Map() };
  const { writes } = changes;
  const altered = new Set([...baseline.altered, ...changes.altered]);
  // A view is made by a write to a collection of the server's own.
  const isStale = altered.size > 0 || [...writes.keys()].some((uuid) => !baseline.held.has(uuid));
  const unaltered = baseline.listing.filter(({ uuid = "" }) => !altered.has(uuid));
  const listing = isStale ? await listCollections(db, unaltered) : baseline.listing;
  // The server itself evicts and rewrites the documents of these, so they are read again.
  const managed = listing.filter((one) => writes.has(one.uuid ?? "") && isManaged(one)).map(({ uuid }) => uuid);
  const held =
    managed.length > 0 ? new Map([...baseline.held].filter(([uuid]) => !managed.includes(uuid))) : baseline.held;
  return { mark, listing, held, writes };
}

/** Whether a collection is capped or a time series. */
export function isManaged(collection: Pick<Listed, "options">): boolean {
  return hasOption(collection, "capped") || hasOption(collection, "timeseries");
}

/**
 * The baseline after some work that began with a survey. The app may have written meanwhile: a collection with more
 * writes in the oplog than the work made is no longer known.
 */
export async function conclude(
  client: MongoClient,
  database: string,
  { mark: from, listing }: Pick<Survey, "mark" | "listing">,
  outcomes: readonly Outcome[],
): Promise<Baseline> {
  const mark = from && (await currentMark(client));
  const changes = await readChanges(client, database, from, mark);
  const held = new Map<string, Contents>();
  if (!changes) return { listing, altered: new Set(), held };
  for (const { uuid, contents, written } of outcomes)
    if (uuid && written === (changes.counts.get(uuid) ?? 0)) held.set(uuid, contents);
  const strangers = [...changes.counts.keys()].filter((uuid) => !held.has(uuid));
  return { mark, listing, altered: new Set([...changes.altered, ...strangers]), held };
}
