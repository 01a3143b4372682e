import { conformance } from "@formulas/core/conformance";
import { memcached } from "@formulas/memcached";
import { test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const checks = conformance(memcached, {
  write: (client, value) => client.set("value", value),
  read: (client) => client.get("value"),
});

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of checks) test(name, run);
});
