// A fork is a database, filled from the snapshot.
import type { Forks } from "@formulas/core/service";
import { withClient } from "./client.ts";
import type { MongoConnection } from "./connection.ts";
import { readDocuments } from "./data/commands.ts";
import type { SavedCollection } from "./data/contents.ts";
import { type Listed, VIEWS } from "./data/layout.ts";
import { type Extent, pack, storedContents } from "./data/store.ts";
import { type Baseline, survey } from "./resets/baseline.ts";
import { currentMark, type Mark, readChanges } from "./resets/oplog.ts";
import { restore } from "./resets/restore.ts";
import { finishWriters, GRACE, unhindered } from "./resets/writers.ts";

/** What a database held. */
export interface Snapshot {
  /** The database that holds the documents. */
  readonly store: string;
  readonly collections: readonly Packed[];
  /** The database that it was taken from, and a mark at which that held exactly this, if there is one. */
  readonly origin: { readonly database: string; readonly mark?: Mark };
}

/** A collection as JSON, with its options and indexes in base64. */
interface Packed extends Omit<Listed, "options" | "indexes"> {
  readonly options: string;
  readonly indexes: readonly string[];
  readonly extent?: Extent;
}

type Unpacked = readonly (Listed & SavedCollection)[];

// All forks of a snapshot share what has been read of it.
const unpacked = new WeakMap<Snapshot, Unpacked>();

/** The baselines of this process's forks as they were made. */
const newForks = new Map<string, Baseline>();

/** The collections of a snapshot. */
export function collectionsOf(snapshot: Snapshot | undefined): Unpacked {
  if (!snapshot) return [];
  const collections =
    unpacked.get(snapshot) ??
    snapshot.collections.map(({ options, indexes, extent, ...rest }) => ({
      ...rest,
      options: Buffer.from(options, "base64"),
      indexes: indexes.map((index) => Buffer.from(index, "base64")),
      contents: extent && storedContents(snapshot.store, extent),
    }));
  unpacked.set(snapshot, collections);
  return collections;
}

/** A database as `init` or `fork()` left it, if that is known. */
export function firstBaseline(database: string, snapshot: Snapshot | undefined): Baseline | undefined {
  if (snapshot?.origin.database !== database) return newForks.get(database);
  const listing = collectionsOf(snapshot);
  const held = new Map(listing.flatMap(({ uuid, contents }) => (uuid && contents ? [[uuid, contents]] : [])));
  return { mark: snapshot.origin.mark, listing, altered: new Set(), held };
}

/** Forks as databases. */
export const databaseForks: Forks<MongoConnection, Snapshot> = {
  snapshot: ({ address: { database }, address }, store) =>
    withClient(address, async (client) => {
      const { mark, listing } = await survey(client, database);
      // A volume may hold the one of an earlier start.
      if (listing.length > 0) await client.db(store).dropDatabase();
      const collections: Packed[] = [];
      let next = 0;
      for (const { options, indexes, ...rest } of listing.filter(({ name }) => name !== VIEWS)) {
        const extent =
          rest.place && (await pack(client.db(store), next, readDocuments(client.db(database), rest.place)));
        next = extent?.end ?? next;
        const encoded = { options: options.toString("base64"), indexes: indexes.map((one) => one.toString("base64")) };
        collections.push({ ...rest, ...encoded, extent });
      }
      const end = await currentMark(client);
      const changes = await readChanges(client, database, mark, end);
      const wasStill = changes?.counts.size === 0 && changes.altered.size === 0;
      return { store, collections, origin: { database, mark: wasStill ? end : undefined } };
    }),

  async create({ address, attached }, database, snapshot) {
    // A database comes into being with its first collection.
    if (!snapshot?.collections.length) return { database };
    await withClient(address, async (client) => {
      const empty = { mark: await currentMark(client), listing: [], held: new Map(), writes: new Map() };
      const baseline = await restore(client.db(database), empty, collectionsOf(snapshot), !attached);
      newForks.set(database, baseline);
    });
    return { database };
  },

  reset: ({ address, attached }, { database }, snapshot) =>
    withClient(address, async (client) => {
      const db = client.db(database);
      await finishWriters(db, GRACE);
      await unhindered(db, async () => restore(db, await survey(client, database), collectionsOf(snapshot), !attached));
    }),

  drop: ({ address }, database) =>
    withClient(address, async (client) => {
      const db = client.db(database);
      newForks.delete(database);
      await finishWriters(db, 0);
      await unhindered(db, () => db.dropDatabase());
    }),
};
