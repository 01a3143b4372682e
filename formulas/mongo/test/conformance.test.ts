import { conformance } from "@formulas/core/conformance";
import { mongo } from "@formulas/mongo";
import { test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const checks = conformance(mongo, {
  async write(client, value) {
    await client.db().collection("values").replaceOne({ _id: 1 }, { value }, { upsert: true });
  },
  read: async (client) => (await client.db().collection("values").findOne())?.value,
  observe: async (client) =>
    (await client.db().listCollections().toArray()).map(({ name, options }) => [name, options]),
});

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of checks) test(name, run);
});
