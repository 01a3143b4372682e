import { azurite } from "@formulas/azurite";
import { conformance } from "@formulas/core/conformance";
import { test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const checks = conformance(azurite, {
  async write(client, value) {
    const container = client.getContainerClient("values");
    await container.createIfNotExists();
    await container.uploadBlockBlob("value", value, value.length);
  },
  read: async (client) => String(await client.getContainerClient("values").getBlobClient("value").downloadToBuffer()),
});

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of checks) test(name, run);
});
