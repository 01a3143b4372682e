import { MongoClient } from "mongodb";
import { expect, onTestFinished, test } from "vitest";
import { eventually } from "../../../../tools/testing/index.ts";
import { dump, open } from "../shop.ts";

const inPlace = { keepConnections: true };

/** Begins a transaction that has written, in a client that outlives the connection. */
async function openTransaction({ url }) {
  const client = new MongoClient(url);
  onTestFinished(() => client.close());
  // The server itself would end it after a minute, and no test could tell that from our doing.
  await client.db().admin().command({ setParameter: 1, transactionLifetimeLimitSeconds: 3600 });
  const session = client.startSession();
  session.startTransaction();
  await client
    .db()
    .collection("users")
    .updateOne({ _id: 2 }, { $set: { count: 4 } }, { session });
  return session;
}

export function resetCases(on) {
  // Each case leaves it as it found it.
  let kept;
  async function onKeptFork(work) {
    kept ??= await on.server.fork();
    await work(await open(kept), kept);
  }

  test("the server's own database is reset while a client is connected, twice at once too", async () => {
    const db = await open(on.server);
    await db.collection("later").insertOne({});
    await db.collection("many").deleteOne({ n: 100 });
    await Promise.all([on.server.reset(), on.server.reset()]);
    expect(await dump(db)).toEqual(on.first);
  });

  test("a change stream goes on, no socket closes, and only what the test wrote is written again", () =>
    onKeptFork(async (db, fork) => {
      let closed = 0;
      db.client.on("connectionClosed", () => closed++);
      const { operationTime } = await db
        .collection("many")
        .insertOne({ _id: "first" })
        .then(() => db.command({ ping: 1 }));
      const [ofMany, ofAll] = [db.collection("many"), db].map((one) =>
        one.watch([], { startAtOperationTime: operationTime }),
      );
      await db.collection("many").updateOne({ _id: 7 }, { $set: { n: -1 } });
      await fork.reset(inPlace);
      await db.collection("many").insertOne({ _id: "last" });
      for (const stream of [ofMany, ofAll]) {
        const events = [];
        for await (const { operationType, documentKey } of stream) {
          if (events.push(`${operationType} ${documentKey?._id}`) && documentKey?._id === "last") break;
        }
        expect(events.slice(events.indexOf("update 7"))).toEqual([
          "update 7",
          "delete first",
          "replace 7",
          "insert last",
        ]);
      }
      expect(closed).toBe(0);
      await fork.reset(inPlace);
    }));

  test("a reset reads no collection that the test left alone", () =>
    onKeptFork(async (db, fork) => {
      const reads = async () =>
        (
          await db
            .collection("many")
            .aggregate([{ $collStats: { queryExecStats: {} } }])
            .next()
        ).queryExecStats;
      const before = await reads();
      for (let round = 0; round < 2; round++) {
        await db.collection("users").deleteOne({ _id: 2 });
        await db.collection("new").insertOne({});
        await fork.reset(inPlace);
      }
      expect(await reads()).toEqual(before);
      expect(await dump(db)).toEqual(on.first);
      expect(await reads()).not.toEqual(before);
    }));

  test("an open transaction is ended, and neither its client nor another database's transaction is", () =>
    onKeptFork(async (db, fork) => {
      const [ours, theirs] = [await openTransaction(fork), await openTransaction(on.server)];
      await fork.reset(inPlace);
      await expect(ours.commitTransaction()).rejects.toMatchObject({ codeName: "NoSuchTransaction" });
      await theirs.commitTransaction();
      expect(await dump(ours.client.db())).toEqual(on.first);
      expect(await dump(db)).toEqual(on.first);
    }));

  test("a transaction that commits during a reset is undone too", () =>
    onKeptFork(async (db, fork) => {
      const session = await openTransaction(fork);
      // On a slow machine the reset ends it first.
      await Promise.all([
        fork.reset(inPlace),
        db.command({ ping: 1 }).then(() => session.commitTransaction().catch(() => {})),
      ]);
      expect(await dump(db)).toEqual(on.first);
    }));

  test("a write that does not end is ended", () =>
    onKeptFork(async (db, fork) => {
      const writing = db.collection("many").updateMany({ $where: "sleep(500); return true" }, { $set: { slow: true } });
      const refused = expect(writing).rejects.toThrow(/interrupted/i);
      await eventually(async () =>
        expect(await db.collection("many").countDocuments({ slow: true })).toBeGreaterThan(0),
      );
      await fork.reset(inPlace);
      await refused;
      expect(await dump(db)).toEqual(on.first);
    }));

  test("a fork stops in spite of an open transaction", async () => {
    const fork = await on.server.fork();
    const session = await openTransaction(fork);
    await fork.stop();
    await expect(session.commitTransaction()).rejects.toMatchObject({ codeName: "NoSuchTransaction" });
  });

  test("documents come back that an insert would evict or refuse", () =>
    onKeptFork(async (db, fork) => {
      await db.collection("capped").updateOne({ _id: 1 }, { $set: { text: "x".repeat(5000) } });
      await db.command({ collMod: "capped", cappedMax: 2 });
      await db.collection("twins").insertMany([{ n: 1 }, { n: 1 }]);
      await db.collection("twins").createIndex({ n: 1 }, { prepareUnique: true });
      const held = await dump(db);
      await using saved = await fork.checkpoint();
      for (const work of [
        () => fork.reset(),
        () => db.collection("twins").deleteMany({}),
        () => db.collection("capped").insertOne({}),
      ]) {
        await work();
        await saved.restore();
        expect(await dump(db)).toEqual(held);
      }
      await fork.reset();
    }));

  test("what an app writes during resets is gone after the next", () =>
    onKeptFork(async (db, fork) => {
      let isPolling = true;
      async function poll(name) {
        for (let n = 0; isPolling; n++) {
          const collection = db.collection(name);
          await collection.updateOne({ _id: n % 300 }, { $set: { n: 1000 + n } }, { upsert: true });
          await collection.deleteOne({ _id: (n * 31) % 300 });
        }
      }
      const polling = Promise.all(["many", "clustered", "jobs"].map(poll));
      try {
        for (let round = 0; round < 10; round++) await fork.reset(inPlace);
      } finally {
        isPolling = false;
        await polling;
      }
      await fork.reset(inPlace);
      expect(await dump(db)).toEqual(on.first);
    }));
}
