import { conformance } from "@formulas/core/conformance";
import { nats } from "@formulas/nats";
import { jetstreamManager } from "@nats-io/jetstream";
import { test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

async function streamsOf(client) {
  const { streams } = await jetstreamManager(client);
  await streams.add({ name: "values", subjects: ["value"] });
  return streams;
}

const checks = conformance(nats, {
  async write(client, value) {
    await streamsOf(client);
    await client.request("value", value);
  },
  read: async (client) => (await (await streamsOf(client)).getMessage("values", { last_by_subj: "value" }))?.string(),
});

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of checks) test(name, run);
});
