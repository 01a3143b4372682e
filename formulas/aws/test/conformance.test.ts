import { CreateQueueCommand, ListQueueTagsCommand, SQSClient, TagQueueCommand } from "@aws-sdk/client-sqs";
import { aws } from "@formulas/aws";
import { conformance } from "@formulas/core/conformance";
import { test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

const checks = conformance(aws, {
  async write({ client }, value) {
    const { QueueUrl } = await client(SQSClient).send(new CreateQueueCommand({ QueueName: "values" }));
    await client(SQSClient).send(new TagQueueCommand({ QueueUrl, Tags: { value } }));
  },
  read: async ({ client }) =>
    (await client(SQSClient).send(new ListQueueTagsCommand({ QueueUrl: "values" }))).Tags?.value,
});

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of checks) test(name, run);
});
