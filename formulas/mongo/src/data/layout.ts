// What a database has besides its documents: collections, their options and indexes, and views.
import type { Db } from "mongodb";
import { documentOf, fieldOf, fieldsOf, innerOf, textOf, typed } from "../bson/bytes.ts";
import { toMap } from "../bson/values.ts";
import { load } from "../client.ts";
import { all, collect, type Place, readBatches } from "./commands.ts";

/** A collection or view without its documents. Options and indexes are BSON, as the server lists them. */
export interface Layout {
  readonly name: string;
  readonly options: Buffer;
  readonly indexes: readonly Buffer[];
}

/** A collection or view that a database has now. */
export interface Listed extends Layout {
  /** What the oplog calls it. A view has neither this nor a place. */
  readonly uuid?: string;
  readonly place?: Place;
}

/** The collection in which the server keeps a database's views. */
export const VIEWS = "system.views";

/** Whether a collection or view has this option. */
export function hasOption({ options }: Pick<Layout, "options">, name: string): boolean {
  return fieldOf(options, name) !== undefined;
}

/** Lists a database. Indexes are taken from `unaltered` for the collections that are in it, and asked for otherwise. */
export async function listCollections(db: Db, unaltered: readonly Listed[] = []): Promise<Listed[]> {
  const infos = await collect(readBatches(db, { listCollections: 1 }));
  const byName = new Map(infos.map((info) => [textOf(info, "name"), info]));
  const indexesByUuid = new Map(unaltered.map(({ uuid, indexes }) => [uuid, indexes]));

  async function describe(name: string, info: Buffer): Promise<Listed> {
    const options = Buffer.from(innerOf(info, "options"));
    const type = textOf(info, "type");
    if (type === "view" || name === VIEWS) return { name, options, indexes: [] };
    const buckets = type === "timeseries" ? byName.get(`system.buckets.${name}`) : undefined;
    const uuid = fieldOf(innerOf(buckets ?? info, "info"), "uuid")?.toString("hex");
    const place: Place = {
      name: buckets ? textOf(buckets, "name") : name,
      ...(type === "timeseries" && !buckets && { rawData: true }),
      hasValidator: hasOption({ options }, "validator"),
    };
    const indexes = (uuid && indexesByUuid.get(uuid)) || (await listIndexes(db, name));
    return { name, options, indexes, uuid, place };
  }

  const ours = [...byName].filter(([name]) => !name.startsWith("system.") || name === "system.js" || name === VIEWS);
  return all(ours.map(([name, info]) => describe(name, info)));
}

// The index on `_id` comes with the collection.
async function listIndexes(db: Db, name: string): Promise<Buffer[]> {
  const indexes = await collect(readBatches(db, { listIndexes: name }));
  return indexes.filter((index) => textOf(index, "name") !== "_id_" && !fieldOf(index, "clustered"));
}

/** Whether two sets of options, or two indexes, are the same. The order of their own fields means nothing. */
export function isSame(one: Buffer, other: Buffer): boolean {
  const sorted = (document: Buffer): Buffer =>
    documentOf(
      Array.from(fieldsOf(document), ({ name, type, bytes }) => [name, typed(type, bytes)] as const).sort(([a], [b]) =>
        a < b ? -1 : 1,
      ),
    );
  return one.equals(other) || sorted(one).equals(sorted(other));
}

/** Makes a collection or view, without its indexes. */
export async function createCollection(db: Db, layout: Layout): Promise<void> {
  const options = toMap((await load()).BSON, layout.options);
  const series = options.get("timeseries") as Map<string, unknown> | undefined;
  // The server lists the span that it derived from a granularity, but takes only one of the two.
  if (series?.has("granularity")) series.delete("bucketMaxSpanSeconds");
  await db.command({ create: layout.name, ...Object.fromEntries(options) });
}

/** Drops the indexes that a collection has and should not have. */
export async function dropExtraIndexes(db: Db, present: Layout, wanted: Layout): Promise<void> {
  const names = lacking(present, wanted).map((index) => textOf(index, "name"));
  if (names.length > 0) await db.command({ dropIndexes: wanted.name, index: names });
}

/** Makes the indexes that a collection should have and lacks. */
export async function createMissingIndexes(db: Db, present: Layout, wanted: Layout): Promise<void> {
  const { BSON } = await load();
  const indexes = lacking(wanted, present).map((bytes) => toMap(BSON, bytes));
  // An index that lists no collation has the simple one, but made so it would take the collection's.
  for (const index of indexes)
    if (hasOption(wanted, "collation") && !index.has("collation")) index.set("collation", { locale: "simple" });
  if (indexes.length > 0) await db.command({ createIndexes: wanted.name, indexes });
}

/** The indexes of `one` that `other` lacks. */
export function lacking(one: Layout, other: Layout): Buffer[] {
  return one.indexes.filter((index) => !other.indexes.some((its) => isSame(index, its)));
}
