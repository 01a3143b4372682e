import { once } from "node:events";
import { GetQueueUrlCommand, ReceiveMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { connections } from "@formulas/vitest";
import { afterAll, beforeAll, expect, test } from "vitest";
import config from "../formulas.config.ts";
import { app } from "../src/app.js";

const { cloud, mail } = connections(config);
const inbox = await mail.connect();
const queues = (await cloud.connect()).client(SQSClient);

beforeAll(() => once(app.listen(0, "127.0.0.1"), "listening"));
afterAll(() => app.close());

const call = async (query, options) =>
  (await fetch(`http://127.0.0.1:${app.address().port}/?${query}`, options)).json();

/** The jobs in the queue. They stay there, for the reset to remove. */
async function jobs() {
  const { QueueUrl } = await queues.send(new GetQueueUrlCommand({ QueueName: "thumbnails" }));
  const request = new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 10, VisibilityTimeout: 0 });
  return ((await queues.send(request)).Messages ?? []).map(({ Body }) => JSON.parse(Body));
}

// Each of these passes only if it sees nothing of the others.
test.for(["cat.png", "dog.png", "owl.png"])("an upload of %s is stored, queued and confirmed", async (name) => {
  const key = `uploads/${name}`;
  expect(await call(`name=${name}&owner=ada@example.test`, { method: "POST", body: "pixels" })).toEqual({ key });

  expect(await call("")).toEqual([key]);
  expect(await jobs()).toEqual([{ key }]);

  const { text } = await inbox.waitFor({ to: "ada@example.test" });
  const [greeting, link] = text.split("\n");
  expect(greeting).toBe(`We have your file ${name}.`);
  expect(await (await fetch(link)).text()).toBe("pixels");
  expect(await inbox.messages()).toHaveLength(1);
});
