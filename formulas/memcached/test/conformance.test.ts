import { conformance } from "@formulas/core/conformance";
import { memcached } from "@formulas/memcached";
import { expect, test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const checks = conformance(memcached, {
  write: (client, value) => client.set("value", value),
  read: (client) => client.get("value"),
});

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of checks) test(name, run);

  test("a fault fails the checks that it concerns, and no others", async () => {
    const misled = conformance(memcached, { write: async () => {}, read: async () => "always the same" });
    const results = await Promise.allSettled(misled.map(({ run }) => run()));
    expect(results.map(({ status }) => status)).toEqual([
      "rejected",
      "rejected",
      "rejected",
      "fulfilled",
      "rejected",
      "rejected",
    ]);
  });
});
