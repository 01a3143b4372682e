import { mongo } from "@formulas/mongo";
import fc from "fast-check";
import { BSON } from "mongodb";
import { expect, test } from "vitest";
import { failure } from "../../../tools/testing/index.ts";
import { documentOf, fieldsOf, typed } from "../src/bson/bytes.ts";
import { toMap } from "../src/bson/values.ts";
import { toBson } from "../src/documents/extended-json.ts";
import { splitDocuments } from "../src/documents/splitter.ts";

const runs = { seed: 27017, numRuns: 150 };
const text = fc.string({ unit: fc.constantFrom(...'{}[]"\\,\n é1.0$') });
const document = fc.dictionary(text, fc.oneof(text, fc.jsonValue({ maxDepth: 2 })), { maxKeys: 3 });

test("documents are found with their lines, in any layout and however the file is cut", async () => {
  const layout = fc.record({
    array: fc.boolean(),
    indent: fc.constantFrom(0, 2),
    end: fc.constantFrom("\n", "\r\n", "\r"),
  });
  const property = fc.asyncProperty(
    fc.array(document, { maxLength: 4 }),
    layout,
    fc.integer({ min: 1, max: 40 }),
    async (documents, { array, indent, end }, size) => {
      const texts = documents.map((one) => JSON.stringify(one, null, indent).replaceAll("\n", end));
      const file = Buffer.from(array ? `[${texts.join(`,${end}`)}]` : texts.join(end));
      async function* chunks() {
        for (let at = 0; at < file.length; at += size) yield file.subarray(at, at + size);
      }
      const found = [];
      for await (const { bytes, line } of splitDocuments(chunks(), expect.unreachable)) found.push([`${bytes}`, line]);
      const lineOf = (index) => 1 + texts.slice(0, index).flatMap((one) => one.split(end)).length;
      expect(found).toEqual(texts.map((one, index) => [one, lineOf(index)]));
    },
  );
  await fc.assert(property, runs);
});

const name = text.filter((one) => !/^\d+$/.test(one));
const { tree } = fc.letrec((tie) => ({
  leaf: fc.oneof(
    text,
    fc.constantFrom(
      null,
      true,
      new BSON.MinKey(),
      new BSON.MaxKey(),
      new BSON.Decimal128("1.50"),
      new BSON.BSONSymbol("s"),
    ),
    fc.constantFrom(new BSON.BSONRegExp("a b", "ix"), new BSON.Code("x"), new BSON.Code("x", { y: "z" })),
    fc.integer().map((value) => new BSON.Int32(value)),
    fc.double({ noNaN: true }).map((value) => new BSON.Double(value)),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((value) => BSON.Long.fromBigInt(value)),
    fc.bigInt(0n, 2n ** 64n - 1n).map((value) => new BSON.Timestamp(value)),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array({ maxLength: 20 }).map((bytes) => new BSON.Binary(bytes, 128)),
    fc.uint8Array({ minLength: 12, maxLength: 12 }).map((bytes) => new BSON.ObjectId(bytes)),
  ),
  value: fc.oneof({ maxDepth: 3 }, tie("leaf"), fc.array(tie("value"), { maxLength: 3 }), tie("tree")),
  tree: fc.dictionary(name, tie("value"), { maxKeys: 4, noNullPrototype: true }),
}));

test("Extended JSON gives the bytes that the driver writes, and those are taken apart and put together unchanged", () => {
  const property = fc.property(tree, fc.constantFrom(0, 2), (one, indent) => {
    const bytes = Buffer.from(BSON.serialize(one));
    expect(toBson(BSON, BSON.EJSON.stringify(one, undefined, indent, { relaxed: false }))).toEqual(bytes);
    expect(documentOf(Array.from(fieldsOf(bytes), (field) => [field.name, typed(field.type, field.bytes)]))).toEqual(
      bytes,
    );
    expect(Buffer.from(BSON.serialize(toMap(BSON, bytes)))).toEqual(bytes);
  });
  fc.assert(property, runs);
});

test.each([
  [
    '{"$ref":"fs.files","$id":7}',
    new Map([
      ["$ref", "fs.files"],
      ["$id", 7],
    ]),
  ],
  [
    '{"b":1,"2":2,"_bsontype":"x"}',
    new Map([
      ["b", 1],
      ["2", 2],
      ["_bsontype", "x"],
    ]),
  ],
  ["1.0", new BSON.Double(1)],
  ["-0", new BSON.Double(-0)],
  ["2147483648", 2147483648n],
  ["9223372036854775808", new BSON.Double(2 ** 63)],
  ['{"$date":1706702400000}', new Date(1706702400000)],
  ['{"$date":-5}', new Date(-5)],
  ['{"$binary":"AQI=","$type":"80"}', new BSON.Binary(Uint8Array.of(1, 2), 128)],
  ['{"$regex":"a","$options":"i"}', /a/i],
])("reads %s", (json, value) => {
  expect(toBson(BSON, `{"value":${json}}`)).toEqual(Buffer.from(BSON.serialize({ value })));
});

test("options that the driver would change are refused", () => {
  expect(() => toMap(BSON, toBson(BSON, '{"a":{"$undefined":true}}'))).toThrow("cannot write this as it is");
});

test.each([
  [{ database: "my.db" }, "without spaces or any of"],
  [{ database: "a".repeat(64) }, "63 bytes"],
  [{ database: "admin" }, "reserved"],
  [{ username: "a=b" }, "without , or ="],
  [{ replicaSet: "a/b" }, 'a name like "rs0"'],
  [{ args: ["--replSet=rs1"] }, "`replicaSet`"],
])("refuses the options %j", async (options, words) => {
  expect(await failure(() => mongo(options))).toMatchObject({
    code: "INVALID_OPTION",
    message: expect.stringContaining(words),
  });
});
