import { BSON, GridFSBucket } from "mongodb";
import { expect, test } from "vitest";
import { databasesOf, dump, onFork, open } from "../shop.ts";

/** `on.first` is the dump of the server's own database as `init` left it. */
export function forkCases(on) {
  test("a seed keeps each value and each name", () => {
    const canonical = (base64) =>
      BSON.EJSON.serialize(BSON.deserialize(Buffer.from(base64, "base64"), { promoteValues: false }), {
        relaxed: false,
      });
    expect(on.first.users.documents.map(canonical)).toEqual([
      { _id: { $oid: "65b9f1a2c3d4e5f601234567" }, name: "Zoë", joined: { $date: { $numberLong: "1706702400000" } } },
      {
        _id: { $numberInt: "2" },
        name: 'a "}" in text',
        score: { $numberDouble: "1.0" },
        big: { $numberLong: "9007199254740993" },
        count: { $numberInt: "3" },
      },
    ]);
    const [first, second] = on.first.odd.documents.map((base64) => Buffer.from(base64, "base64").toString("latin1"));
    expect(first).toMatch(/\$ref.+fs\.files.+\$id.+_bsontype.+ObjectId.+_bsontype.+toBSON.+__proto__/s);
    expect(first).not.toContain("$db");
    expect(second).toMatch(/b\0.+2\0.+1\0.+z\0.+0\0.+\$price/s);
  });

  test("a fork has the same bytes, order, options and indexes, and they work", () =>
    onFork(on.server, async (db) => {
      expect(await dump(db)).toEqual(on.first);
      await expect(db.collection("users").insertOne({ name: "Zoë" })).rejects.toThrow("E11000");
      await expect(db.collection("orders").insertOne({})).rejects.toThrow("failed validation");
      await db.collection("orders").deleteOne({ _id: 1 });
      expect(await db.collection("customers").find().toArray()).toEqual([{ _id: 2, customer: "Ann" }, { _id: 3 }]);
      const logo = await new GridFSBucket(db).openDownloadStreamByName("logo").toArray();
      expect(Buffer.concat(logo)).toEqual(Buffer.alloc(2500, "logo"));
      // The driver's objects would hide the order of these keys.
      const raw = (await db.runCursorCommand({ listIndexes: "many" }, { raw: true }).toArray()).at(-1);
      expect(Buffer.from(raw).toString("latin1")).toMatch(/n\0.{4,8}.2\0/s);
    }));

  test("forks made at once hold what init left, whatever was written since, and go with their stop", async () => {
    await (await open(on.server)).collection("users").deleteMany({});
    const before = await databasesOf(on.server);
    const forks = await Promise.all([on.server.fork(), on.server.fork(), on.server.fork()]);
    await (await open(forks[0])).dropDatabase();
    for (const fork of forks.slice(1)) expect(await dump(await open(fork))).toEqual(on.first);
    await Promise.all(forks.map((fork) => fork.stop()));
    expect(await databasesOf(on.server)).toEqual(before);
  });
}
