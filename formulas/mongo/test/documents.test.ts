import { mongo } from "@formulas/mongo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure } from "../../../tools/testing/index.ts";
import { withExactValues } from "../src/documents/extended-json.ts";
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

test("marking numbers changes no text and no value", () => {
  const unmark = (_key, value) => {
    const marked = value?.$numberLong ?? value?.$numberDouble;
    return marked === undefined ? value : Number(marked);
  };
  const property = fc.property(document, (one) => {
    const json = JSON.stringify(one);
    expect(JSON.parse(withExactValues(json), unmark)).toEqual(JSON.parse(json));
  });
  fc.assert(property, runs);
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
