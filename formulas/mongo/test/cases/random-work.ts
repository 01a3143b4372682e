// Random work from several clients, between resets, checkpoints and restores.
import fc from "fast-check";
import { Double, GridFSBucket, MongoServerError } from "mongodb";
import { expect } from "vitest";
import { dump, minute, open, upload, validator } from "../shop.ts";

const names = [
  "users",
  "orders",
  "many",
  "odd",
  "capped",
  "clustered",
  "french",
  "series",
  "customers",
  "new",
  "newer",
];
const ids = [0, 1, 2, 3, 7, 243, 1000, null, "é", "E", { a: 1 }];
const ownId = { forceServerObjectId: true };

const writes = {
  insert: ({ c, id, n }) => c.insertOne({ _id: id, n, customer: n, at: minute(n), sensor: n % 3 }, ownId),
  insertMany: ({ c, n }) =>
    c.insertMany(Array.from({ length: n }, (_, at) => ({ n: 500 + at, name: at, customer: n, at: minute(at) }))),
  update: ({ c, id, n }) => c.updateOne({ _id: id }, { $set: { n: -n, more: [n] } }),
  updateMany: ({ c, n }) => c.updateMany({}, { $inc: { count: n } }),
  upsert: ({ c, id }) => c.updateOne({ _id: id }, { $unset: { n: 1 } }, { upsert: true }),
  retype: ({ c, n }) => c.replaceOne({ _id: n % 4 }, { _id: new Double(n % 4), customer: n, name: n }),
  delete: ({ c, id }) => c.deleteOne({ _id: id }),
  deleteMany: ({ c, n }) => c.deleteMany(n % 2 ? {} : { n: { $gt: n } }),
  deleteSensor: ({ db, n }) => db.collection("series").deleteMany({ sensor: n % 3 }),
  async moveToEnd({ c, id }) {
    const document = await c.findOneAndDelete({ _id: id });
    if (document) await c.insertOne({ _id: id, n: document.n, customer: 1 }, ownId);
  },
  async swapUnique({ db }) {
    const many = db.collection("many");
    for (const [_id, n] of [
      [7, -1],
      [14, 1],
      [7, 2],
    ])
      await many.updateOne({ _id }, { $set: { n } });
  },
  async transaction({ db, c, id, n }) {
    await using session = db.client.startSession();
    session.startTransaction();
    await c.deleteOne({ _id: id }, { session });
    await db.collection("many").updateOne({ _id: n }, { $set: { paid: true } }, { session });
    await (n % 3 ? session.commitTransaction() : session.abortTransaction());
  },
  merge: ({ db, c }) =>
    db
      .collection("clustered")
      .aggregate([{ $merge: c.collectionName }])
      .toArray(),
  upload: ({ db, n }) => upload(db, `file${n}`, Buffer.alloc(n * 100)),
  async dropFiles({ db }) {
    const bucket = new GridFSBucket(db);
    for (const { _id } of await bucket.find().toArray()) await bucket.delete(_id);
  },
};

const alterations = {
  index: ({ c, n }) => c.createIndex({ [`field${n % 3}`]: 1 }, { sparse: true, unique: n % 2 === 0 }),
  dropIndexes: ({ c }) => c.dropIndexes(),
  hideIndex: ({ db }) => db.command({ collMod: "users", index: { name: "name_1", hidden: true } }),
  expiry: ({ db, n }) => db.command({ collMod: "french", index: { name: "until_1", expireAfterSeconds: n } }),
  validator: ({ db, c, n }) => db.command({ collMod: c.collectionName, validator: n % 2 ? validator : {} }),
  drop: ({ c }) => c.drop(),
  create: ({ db, c, n }) =>
    db.createCollection(
      c.collectionName,
      [{ capped: true, size: 8192, max: 3 }, { viewOn: "many", pipeline: [] }, { timeseries: { timeField: "at" } }][
        n % 3
      ],
    ),
  rename: ({ db, c, n }) => db.renameCollection(c.collectionName, names[n % names.length], { dropTarget: true }),
  async renameAndBack({ c, id }) {
    const away = await c.rename("away");
    await away.deleteOne({ _id: id });
    await away.rename(c.collectionName);
  },
  out: ({ db, c }) =>
    db
      .collection("clustered")
      .aggregate([{ $out: c.collectionName }])
      .toArray(),
  dropDatabase: ({ db }) => db.dropDatabase(),
};

const kindOf = (kinds, weight) => ({ arbitrary: fc.constantFrom(...Object.keys(kinds)), weight });
const step = fc.record({
  kind: fc.oneof(kindOf(writes, 4), kindOf(alterations, 1)),
  name: fc.constantFrom(...names),
  id: fc.constantFrom(...ids),
  n: fc.integer({ min: 1, max: 30 }),
});
const round = fc.record({
  byClient: fc.array(fc.array(step, { maxLength: 4 }), { minLength: 3, maxLength: 3 }),
  ending: fc.constantFrom("reset", "plain reset", "checkpoint", "restore", "restore"),
  pick: fc.nat(),
});

// A lone `system.views` that the work has emptied is the server's, and no part of the data.
const withoutViewStore = ({ "system.views": _, ...rest }) => rest;

/** Checks that each reset gives what a new fork holds, and each restore what its checkpoint held. */
export async function checkRandomWork(server, runs = 4) {
  await using fresh = await server.fork();
  const expected = await dump(await open(fresh));
  await using fork = await server.fork();
  const dbs = [await open(fork), await open(fork), await open(fork)];
  const succeeded = new Set();

  async function perform(steps, db) {
    for (const { kind, name, ...values } of steps) {
      try {
        await (writes[kind] ?? alterations[kind])({ db, c: db.collection(name), ...values });
        succeeded.add(kind);
      } catch (error) {
        // Much of it makes no sense, such as an insert into a view. GridFS has errors of its own for a file that has gone.
        if (!(error instanceof MongoServerError) && kind !== "dropFiles") throw error;
      }
    }
  }

  const property = fc.asyncProperty(fc.array(round, { minLength: 4, maxLength: 8 }), async (rounds) => {
    const checkpoints = [];
    for (const { byClient, ending, pick } of [...rounds, { byClient: [], ending: "reset" }]) {
      await Promise.all(byClient.map((steps, at) => perform(steps, dbs[at])));
      if (ending === "checkpoint") {
        checkpoints.push({ saved: await fork.checkpoint(), held: withoutViewStore(await dump(dbs[0])) });
      } else if (ending === "restore" && checkpoints.length > 0) {
        const { saved, held } = checkpoints[pick % checkpoints.length];
        await saved.restore();
        expect(withoutViewStore(await dump(dbs[0]))).toEqual(held);
      } else {
        await fork.reset({ keepConnections: ending !== "plain reset" });
        expect(await dump(dbs[0])).toEqual(expected);
      }
    }
    for (const { saved } of checkpoints) await saved.discard();
  });
  const numRuns = Number(process.env.FORMULAS_TEST_RUNS ?? runs);
  await fc.assert(property, { seed: 27017, numRuns, endOnFailure: true });
  expect(succeeded.size).toBeGreaterThan(8);
}
