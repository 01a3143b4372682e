// MongoDB: the start to a first write, and clean data after a test that wrote to three collections.
import { imageOf, inTenths, repeat, stopwatch } from "../measure.js";

/** @typedef {import("mongodb").Db} Db */

/** @param {() => Promise<{ url: string, stop(): Promise<unknown> }>} start */
async function toFirstWrite(start) {
  const elapsed = stopwatch();
  const server = await start();
  const client = new (await import("mongodb")).MongoClient(server.url, { directConnection: true });
  await client.db().collection("first").insertOne({});
  const figures = { start: elapsed() };
  await client.close();
  await server.stop();
  return figures;
}

export const ours = () => toFirstWrite(async () => (await import("@formulas/mongo")).mongo().start());

/** Its default has no user, and so no temporary server. Most of its time is the 5 s between two health checks. */
export const peer = () =>
  toFirstWrite(async () => {
    const server = await new (await import("@testcontainers/mongodb")).MongoDBContainer(imageOf("mongo")).start();
    return { url: server.getConnectionString(), stop: () => server.stop() };
  });

/**
 * @param {Db} db
 * @param {[collections: number, documents: number]} size
 */
async function seed(db, [collections, documents]) {
  const fill = async (/** @type {unknown} */ _, /** @type {number} */ at) => {
    await db.collection(`c${at}`).createIndex({ n: 1 });
    await db.collection(`c${at}`).insertMany(Array.from({ length: documents }, (_, n) => ({ n, name: `row ${n}` })));
  };
  await Promise.all(Array.from({ length: collections }, fill));
}

/**
 * @template T
 * @param {[collections: number, documents: number]} size
 * @param {(server: import("@formulas/mongo").MongoConnection & import("@formulas/core").InContainer, db: Db) => Promise<T>} work
 */
async function withSeeded(size, work) {
  const { mongo } = await import("@formulas/mongo");
  const formula = mongo({ init: { run: async (server) => seed((await server.connect()).db(), size) }, cache: false });
  return formula.use(async (server) => work(server, (await server.connect()).db()));
}

/**
 * @param {Db} db
 * @param {() => Promise<unknown>} clean
 */
function cleanings(db, clean, repeats = 40) {
  async function write() {
    await db.collection("c0").insertOne({ name: "new" });
    await db.collection("c1").updateOne({ n: 7 }, { $set: { name: "changed" } });
    await db.collection("c2").deleteOne({ n: 9 });
  }
  return repeat(write, () => clean().then(() => db.collection("c0").findOne()), repeats);
}

/** @param {[collections: number, documents: number]} size */
const resetting = (size) =>
  withSeeded(size, (server, db) => cleanings(db, () => server.reset({ keepConnections: true })));

export const inPlace = () => resetting([30, 100]);
export const moreCollections = () => resetting([300, 100]);
export const moreSeed = () => resetting([30, 1000]);

/** What people write by hand, as the peer has no snapshots. */
export const seedingAnew = () =>
  withSeeded([30, 100], (_, db) => cleanings(db, () => db.dropDatabase().then(() => seed(db, [30, 100])), 10));

/**
 * The time of a reset and the MB in use, after each tenth of many resets.
 * @param {number} count
 */
export function endurance(count) {
  return withSeeded([30, 100], (server, db) =>
    inTenths(count, server.container, "/data/db", (repeats) =>
      cleanings(db, () => server.reset({ keepConnections: true }), repeats),
    ),
  );
}
