import { conformance } from "@formulas/core/conformance";
import { vault } from "@formulas/vault";
import { test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const checks = conformance(vault, {
  write: (client, value) => client.putSecret("secret/value", { value }),
  read: async (client) => (await client.getSecret("secret/value"))?.value,
  observe: async (client) => (await client.read("secret/metadata/value")).data.current_version,
});

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of checks) test(name, run);
});
