// The database that most tests begin with: a little of everything that MongoDB can hold.
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { GridFSBucket, Timestamp } from "mongodb";

export const seed = join(import.meta.dirname, "fixtures/seed");
export const validator = { $jsonSchema: { required: ["customer"] } };
export const open = async (connection) => (await connection.connect()).db();
export const databasesOf = async (server) =>
  (await (await open(server)).admin().listDatabases({ nameOnly: true })).databases.map(({ name }) => name).sort();
export const minute = (count) => new Date(Date.UTC(2024, 0, 1, 0, count));
export const upload = (db, name, bytes) =>
  pipeline(Readable.from([bytes]), new GridFSBucket(db, { chunkSizeBytes: 1000 }).openUploadStream(name));

async function shape(connection) {
  const db = await open(connection);
  await db.collection("users").createIndex({ name: 1 }, { unique: true });
  await db.collection("orders").insertOne({ _id: 3, note: "older than the validator" });
  await db.command({ collMod: "orders", validator });
  await db.createCollection("customers", { viewOn: "orders", pipeline: [{ $project: { customer: 1 } }] });
  // Their natural order is not that of their ids.
  await db.collection("many").insertMany(Array.from({ length: 250 }, (_, n) => ({ _id: (n * 7) % 250, n })));
  await db.collection("many").createIndex(
    new Map([
      ["n", 1],
      ["2", -1],
    ]),
    { name: "numbered", unique: true },
  );

  await db.createCollection("capped", { capped: true, size: 4096, max: 5 });
  await db.createCollection("clustered", { clusteredIndex: { key: { _id: 1 }, unique: true } });
  await db.createCollection("french", { collation: { locale: "fr", strength: 1 } });
  await db.collection("french").createIndex({ title: "text" }, { collation: { locale: "simple" } });
  await db.collection("french").createIndex({ until: 1 }, { expireAfterSeconds: 3600 });
  for (const name of ["capped", "clustered", "french"])
    await db.collection(name).insertMany([{ _id: "é" }, { _id: 2, n: 2 }, { _id: 1, n: 1 }]);
  await db.createCollection("series", { timeseries: { timeField: "at", metaField: "sensor", granularity: "hours" } });
  await db.collection("series").createIndex({ n: 1 });
  await db.collection("series").insertMany([3, 1, 2, 0].map((n) => ({ at: minute(n), sensor: n % 2, n })));
  await upload(db, "logo", Buffer.alloc(2500, "logo"));
  // An insert would fill this in.
  await db.collection("odd").updateOne({ _id: 1 }, { $set: { never: new Timestamp(0n) } });
}

export const init = [seed, { run: shape, inputs: [] }];

/** All that a database holds, with each document's bytes in their natural order. It shares no code with the formula. */
export async function dump(db) {
  const bytesOf = async (cursor) => (await cursor.toArray()).map((bytes) => Buffer.from(bytes).toString("base64"));
  const described = (await db.listCollections().toArray()).map(async ({ name, type, options }) => {
    // It has the views in the order in which they were made.
    if (name === "system.views") return [name, {}];
    const collection = db.collection(name);
    const indexes = type === "view" ? [] : await collection.indexes();
    const documents = await bytesOf(collection.find({}, { raw: true }));
    return [name, { options, indexes: Object.fromEntries(indexes.map((index) => [index.name, index])), documents }];
  });
  return Object.fromEntries(await Promise.all(described));
}

/** Runs `work` on a new fork, with a client's database. */
export async function onFork(server, work) {
  await using fork = await server.fork();
  return await work(await open(fork), fork);
}
