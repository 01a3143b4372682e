import { gzipSync } from "node:zlib";
import { mongo } from "@formulas/mongo";
import { BSON } from "mongodb";
import { expect, test } from "vitest";
import { failure, folder } from "../../../../tools/testing/index.ts";
import { open } from "../shop.ts";

const documentsOf = async (connection, name) => (await open(connection)).collection(name).find().toArray();

export function fileCases(on) {
  test("takes files as people save them", async () => {
    const init = folder({
      "wide.json": Buffer.from('\ufeff[{ "_id": "é" }]\r\n', "utf16le"),
      "pretty.json": '{\r\n  "_id": "a"\r\n}\r\n{\r\n  "_id": "é"\r\n}',
      "packed.ndjson.gz": gzipSync('{"_id":"é"}\n\n'),
      "empty.json": "",
      "totals.json": '{ "_id": null }',
    });
    await mongo.attach(on.server.url, { init }).use(async (attached) => {
      for (const name of ["wide", "pretty", "packed"])
        expect((await documentsOf(attached, name)).at(-1)).toEqual({ _id: "é" });
      expect(await documentsOf(await attached.fork(), "totals")).toEqual([{ _id: null }]);
      expect(await (await open(attached)).listCollections({ name: "empty" }).hasNext()).toBe(true);
    });
  });

  test.each([
    ['{"_id":1}\n{"_id":2}\n{"_id":1}', /line 3: E11000/],
    ['[\n{"a":1,\n}]', /line 3: this document is not valid JSON/],
    ['{"_id": ObjectId("65b9f1a2c3d4e5f601234567")}', /line 1: .*\{"\$oid"/s],
    ['{}\n{"at":{"$date":"01/02/2024"}}', /line 2: .*a date with its time zone/],
    ['{"at":{"$date":"2024-02-30T00:00:00Z"}}', /a date with its time zone/],
    ['{"n":{"$numberInt":"1,000"}}', /a whole number of 32 bits/],
    ['{"_id":{"$oid":"short"}}', /not valid Extended JSON/],
    ['{"at":{"$date":"2024-01-31T12:00:00Z","zone":"UTC"}}', /"zone" cannot stand beside it/],
    ['{"$oid":"65b9f1a2c3d4e5f601234567"}', /not a document/],
    ['[{"a":1},\n{"a":', /line 2: the document that begins here does not end/],
    ['[{"a":1}', /the array does not end/],
    ["[1, 2]", /must begin with \{/],
    [Buffer.from('{\n"a":"é"}', "latin1"), /line 2: this line is not UTF-8/],
    ['{"indexes":[{"v":{"$numberInt":"2"}}]}', /mongodump/],
  ])("refuses the file %j", async (content, words) => {
    const error = await failure(mongo.attach(on.server.url, { init: folder({ "things.json": content }) }).start());
    expect(error).toMatchObject({ code: "INIT_FAILED", message: expect.stringMatching(words) });
  });

  test("keeps and restores a document of the largest size", async () => {
    const large = { _id: 1, text: "x".repeat(16 * 1024 * 1024 - 30) };
    await mongo
      .attach(on.server.url, { init: folder({ "large.jsonl": `${JSON.stringify(large)}{"_id":2}` }) })
      .use(async (attached) => {
        const collection = (await open(attached)).collection("large");
        await collection.updateOne({ _id: 1 }, { $set: { text: "" } });
        await collection.deleteOne({ _id: 2 });
        await attached.reset();
        const sizes = await collection.aggregate([{ $project: { size: { $bsonSize: "$$ROOT" } } }]).toArray();
        expect(sizes).toEqual([
          { _id: 1, size: BSON.calculateObjectSize(large) },
          { _id: 2, size: 14 },
        ]);
      });
  });
}
