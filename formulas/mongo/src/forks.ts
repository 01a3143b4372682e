// A fork is a database. The snapshot's documents lie in another, without indexes, so that no TTL index expires them.
import type { Forks } from "@formulas/core/service";
import type { Collection, CollectionInfo, Db, Document, MongoClient } from "mongodb";
import { insertAll, load, withClient } from "./client.ts";
import type { MongoConnection } from "./connection.ts";

/** What a database held. */
interface Snapshot {
  /** The database that holds the documents, in collections of the same names. */
  readonly store: string;
  /** The `Layout` of each collection and view, as BSON in base64, since validators and filters hold any type. */
  readonly layouts: readonly string[];
}

interface Layout {
  readonly name: string;
  readonly options: Document;
  readonly indexes: readonly Document[];
}

// Without these, the double 1.0 would come back as an integer, and a regular expression would lose flags.
const exactly = { promoteValues: false, promoteLongs: false, bsonRegExp: true };

async function layoutOf(db: Db, { name, type, options = {} }: CollectionInfo): Promise<Layout> {
  if (type === "view") return { name, options, indexes: [] };
  const listed: Document[] = await db.collection(name).listIndexes(exactly).toArray();
  const indexes = listed
    .filter((index) => index.name !== "_id_" && !index.clustered)
    // An index that lists no collation has the simple one, but made so it would take the collection's.
    .map((index) => (options.collation ? { collation: { locale: "simple" }, ...index } : index));
  // The server lists the span that it derived from a granularity, but takes only one of the two.
  if (options.timeseries?.granularity) delete options.timeseries.bucketMaxSpanSeconds;
  return { name, options, indexes };
}

async function copy(from: Collection, to: Collection, bypassDocumentValidation?: boolean): Promise<void> {
  const cursor = from.find({}, exactly);
  while (await cursor.hasNext()) await insertAll(to, cursor.readBufferedDocuments(), { bypassDocumentValidation });
}

// All end before a failure is raised, or a late write would bring a dropped database back.
async function all<T>(work: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

async function fill(client: MongoClient, database: string, snapshot: Snapshot | undefined): Promise<void> {
  if (!snapshot) return;
  const { BSON } = await load();
  const db = client.db(database);
  await all(
    snapshot.layouts.map(async (packed) => {
      const { name, options, indexes } = BSON.deserialize(Buffer.from(packed, "base64"), exactly) as Layout;
      await db.command({ create: name, ...options });
      if (options.viewOn !== undefined) return;
      if (indexes.length > 0) await db.command({ createIndexes: name, indexes });
      // A document may be older than its collection's validator.
      await copy(client.db(snapshot.store).collection(name), db.collection(name), options.validator && true);
    }),
  );
}

/** Forks as databases. */
export const databaseForks: Forks<MongoConnection, Snapshot> = {
  snapshot: ({ address }, store) =>
    withClient(address, async (client) => {
      const { BSON } = await load();
      const db = client.db(address.database);
      const listed = await db.listCollections<CollectionInfo>({}, { ...exactly, nameOnly: false }).toArray();
      const collections = listed.filter(({ name }) => !name.startsWith("system."));
      // A volume may hold the one of an earlier start.
      if (collections.length > 0) await client.db(store).dropDatabase();
      const layouts = collections.map(async (info) => {
        if (info.type !== "view") await copy(db.collection(info.name), client.db(store).collection(info.name));
        return Buffer.from(BSON.serialize(await layoutOf(db, info))).toString("base64");
      });
      return { store, layouts: await all(layouts) };
    }),

  async create({ address }, database, snapshot) {
    // A database comes into being with its first collection.
    if (snapshot?.layouts.length) await withClient(address, (client) => fill(client, database, snapshot));
    return { database };
  },

  reset: ({ address }, { database }, snapshot) =>
    withClient(address, async (client) => {
      await client.db(database).dropDatabase();
      await fill(client, database, snapshot);
    }),

  drop: ({ address }, database) =>
    withClient(address, async (client) => void (await client.db(database).dropDatabase())),
};
