import { conformance } from "@formulas/core/conformance";
import { rabbitmq } from "@formulas/rabbitmq";
import { test } from "vitest";
import { describeOnEngine } from "../../../tools/testing/index.ts";

const checks = conformance(rabbitmq, {
  // Beside other tests on two cores, a boot can take ten times as long.
  options: { timeout: 85_000 },
  async write(client, value) {
    const channel = await client.createConfirmChannel();
    await channel.assertQueue("value", { maxLength: 1 });
    channel.sendToQueue("value", Buffer.from(value));
    await channel.waitForConfirms();
  },
  async read(client) {
    const channel = await client.createChannel();
    await channel.assertQueue("value", { maxLength: 1 });
    const message = await channel.get("value");
    await channel.close();
    return message ? message.content.toString() : undefined;
  },
});

describeOnEngine("conformance", () => {
  for (const { name, run } of checks) test(name, run);
});
