import { mongo } from "@formulas/mongo";
import { expect, test } from "vitest";
import { describeUnless, docker, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";
import { behavesAsMongo } from "./behaviour.ts";

async function cannotPull() {
  try {
    await docker("image", "inspect", image).catch(() => docker("pull", image));
  } catch (error) {
    return `${image} cannot be pulled: ${error.stderr?.trim()}`;
  }
}

const reason = missing(image) ?? (await cannotPull());

describeUnless(reason, "on the real server", () => {
  const server = behavesAsMongo(image, reason);

  test("a transaction rolls back, and a fork's view reads the fork", async () => {
    const client = await (await server().fork()).connect();
    const orders = client.db().collection("orders");
    await orders.deleteOne({ _id: 1 });
    const undone = client.withSession((session) =>
      session.withTransaction(async () => {
        await orders.deleteMany({}, { session });
        throw new Error("undo");
      }),
    );
    await expect(undone).rejects.toThrow("undo");
    expect(await client.db().collection("customers").find().toArray()).toEqual([
      { _id: 2, customer: "Ann" },
      { _id: 3 },
    ]);
  });

  test("a fork keeps every kind of collection and index, and a restart keeps the data", async () => {
    async function run(connection) {
      const db = (await connection.connect()).db();
      await db.createCollection("capped", { capped: true, size: 4096 });
      await db.createCollection("series", {
        timeseries: { timeField: "at", metaField: "sensor", granularity: "hours" },
      });
      await db.createCollection("clustered", { clusteredIndex: { key: { _id: 1 }, unique: true } });
      await db.createCollection("french", { collation: { locale: "fr" } });
      await db.collection("french").createIndex({ title: "text" }, { collation: { locale: "simple" } });
      await db.collection("french").createIndex({ at: 1 }, { expireAfterSeconds: 3600 });
      for (const name of ["capped", "series", "clustered", "french"])
        await db.collection(name).insertOne({ at: new Date() });
    }
    async function contents(connection) {
      const db = (await connection.connect()).db();
      const listed = (await db.listCollections().toArray()).filter(({ name }) => !name.startsWith("system."));
      const described = listed.map(async ({ name, options }) => {
        const collection = db.collection(name);
        return [name, { options, indexes: await collection.indexes(), documents: await collection.find().toArray() }];
      });
      return Object.fromEntries(await Promise.all(described));
    }
    await mongo({ storage: "disk", init: { run } }).use(async (started) => {
      const original = await contents(started);
      expect(await contents(await started.fork())).toEqual(original);
      await started.container.restart();
      expect(await contents(started)).toEqual(original);
    });
  });
});
