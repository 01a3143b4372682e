import { conformance } from "@formulas/core/conformance";
import { opensearch } from "@formulas/opensearch";
import { test } from "vitest";
import { describeUnless } from "../../../tools/testing/index.ts";
import { absent } from "./image.ts";

const checks = conformance(opensearch, {
  write: (client, value) => client.index({ index: "values", id: "1", body: { value } }),
  read: async (client) => (await client.get({ index: "values", id: "1" })).body._source.value,
});

describeUnless(absent, "conformance", () => {
  for (const { name, run } of checks) test(name, run, 900_000);
});
