import { conformance } from "@formulas/core/conformance";
import { redis, valkey } from "@formulas/redis";
import { test } from "vitest";
import { describeOnEngine } from "../../../tools/testing/index.ts";

const subject = {
  write: (client, value) => client.set("key", value),
  read: async (client) => (await client.get("key")) ?? undefined,
};

for (const service of [redis, valkey]) {
  describeOnEngine(service.name, () => {
    for (const { name, run } of conformance(service, subject)) test(name, run);
  });
}
