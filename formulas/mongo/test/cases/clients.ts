import { MongoClient } from "mongodb";
import mongoose from "mongoose";
import { expect, onTestFinished, test } from "vitest";
import { eventually, program } from "../../../../tools/testing/index.ts";
import { databasesOf, dump, onFork, seed } from "../shop.ts";

export function clientCases(on) {
  test("url and config reach a replica set with credentials, whose own address the host cannot dial", async () => {
    const clients = [
      new MongoClient(on.server.url),
      new MongoClient(`mongodb://${on.server.host}:${on.server.port}/shop`, on.server.config),
    ];
    for (const client of clients) {
      expect(await client.db().command({ hello: 1 })).toMatchObject({ setName: "rs0", me: "127.0.0.1:27017" });
      const log = client.db().collection("log");
      await log.deleteMany({});
      await client.withSession((session) => session.withTransaction(() => log.insertOne({ _id: 1 }, { session })));
      expect(await log.find().toArray()).toEqual([{ _id: 1 }]);
      await client.close();
    }
  });

  test("Mongoose's collections and indexes stay with a checkpoint, and go with a reset", () =>
    onFork(on.server, async (db, fork) => {
      const connection = await mongoose.createConnection(fork.url).asPromise();
      onTestFinished(() => connection.close());
      const Pet = connection.model("Pet", new mongoose.Schema({ name: { type: String, unique: true } }));
      await Pet.init();
      const imported = await fork.checkpoint();
      for (let round = 0; round < 2; round++) {
        await connection.transaction((session) => Pet.create([{ name: "Rex" }], { session }));
        await expect(Pet.create({ name: "Rex" })).rejects.toThrow("E11000");
        await imported.restore();
      }
      await fork.reset({ keepConnections: true });
      expect(await dump(db)).toEqual(on.first);
      await imported.restore();
      await Pet.create({ name: "Rex" });
      await expect(Pet.create({ name: "Rex" })).rejects.toThrow("E11000");
    }));

  test("a program is told once of a lost unique index, and ends without a stop, from CommonJS too", async () => {
    const before = await databasesOf(on.server);
    const user = program(
      `import { createRequire } from "node:module";
      const { mongo } = createRequire(process.cwd() + "/")("@formulas/mongo");
      const attached = await mongo.attach(process.env.URL, { init: ${JSON.stringify(seed)} }).start();
      for (const field of ["total", "customer"]) {
        const client = await attached.connect();
        await client.db().collection("orders").createIndex({ [field]: 1 }, { unique: true });
        await client.close();
        await attached.reset({ keepConnections: true });
      }`,
      { cwd: import.meta.dirname, env: { URL: on.server.url } },
    );
    const { code, stderr } = await user.ended;
    expect([code, stderr.match(/unique index \w+ of \w+/g)]).toEqual([0, ["unique index total_1 of orders"]]);
    await eventually(async () => expect(await databasesOf(on.server)).toEqual(before));
  });
}
