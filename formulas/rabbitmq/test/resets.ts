// Resets in place, on the broker of rabbitmq.test.ts: a start of their own would cost more than they do.
import { expect, onTestFinished, test, vi } from "vitest";
import { eventually } from "../../../tools/testing/index.ts";
import { ask, drain, messagesIn, publish } from "./queues.ts";

async function consume(fork, queue, { acknowledges = true } = {}) {
  const channel = await (await fork.connect()).createChannel();
  const heard = [];
  await channel.consume(queue, (message) => {
    heard.push(message ? `${message.content}` : "cancelled");
    if (message && acknowledges) channel.ack(message);
  });
  return heard;
}

function notices() {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.join("");
}

export function resetCases(broker, { expectSeeded }) {
  const list = (fork, what) => ask(broker(), `${what}/${fork.vhost}?disable_stats=true`);

  test("gives what a new fork holds, whatever was done", async () => {
    await using fork = await broker().fork();
    const channel = await (await fork.connect()).createChannel();
    await channel.get("direct");
    await channel.get("reçus", { noAck: true });
    await publish(fork, "events", "order.lost", "stray");
    await publish(fork, "", "log", "stray");
    await channel.deleteQueue("latest");
    await channel.assertQueue("latest", { arguments: { "x-max-priority": 3 } });
    await channel.assertQueue("stray");
    await channel.bindQueue("direct", "amq.topic", "b");
    await channel.unbindQueue("orders", "events", "order.*");

    await fork.reset({ keepConnections: true });
    await channel.checkQueue("orders");
    await channel.close();
    expect((await list(fork, "queues")).map(({ name }) => name).sort()).toEqual([
      "direct",
      "latest",
      "log",
      "orders",
      "reçus",
    ]);
    await expectSeeded(fork);
  });

  test("keeps an app's consumers consuming, with the queues and routes that it declared", async () => {
    await using fork = await broker().fork();
    const app = await (await fork.connect()).createChannel();
    await app.assertExchange("own", "topic");
    await app.assertExchange("unread", "topic");
    await app.assertQueue("failed");
    await app.assertQueue("jobs", { deadLetterExchange: "", deadLetterRoutingKey: "failed" });
    await app.bindQueue("jobs", "own", "job.*");
    const [jobs, orders] = [await consume(fork, "jobs"), await consume(fork, "orders")];
    await publish(fork, "", "failed", "stray");
    await eventually(() => expect(orders).toEqual(["one", "two"]));

    await fork.reset({ keepConnections: true });
    app.publish("unread", "", Buffer.from("nobody"));
    app.publish("own", "job.new", Buffer.from("next"));
    await eventually(() => expect([jobs, orders]).toEqual([["next"], ["one", "two", "one", "two"]]));
    expect([await drain(fork, "failed"), await drain(fork, "reçus")]).toEqual([[], ["one", "two"]]);
  });

  test("a checkpoint takes nothing away, and comes back any number of times", async () => {
    await using fork = await broker().fork();
    await publish(fork, "events", "order.sent", "three");
    const saved = await fork.checkpoint();
    for (let round = 0; round < 3; round++) {
      const orders = await messagesIn(fork, "orders");
      expect(orders.map(({ fields }) => [fields.exchange, fields.routingKey, fields.redelivered])).toEqual(
        ["order.placed", "order.paid", "order.sent"].map((key) => ["events", key, false]),
      );
      expect(await drain(fork, "reçus")).toEqual(["one", "two", "three"]);
      await fork.reset({ keepConnections: round === 0 });
      await saved.restore();
    }
  });

  test("says what it cannot do: take a message from a consumer, or empty a stream under one", async () => {
    await using fork = await broker().fork();
    const said = notices();
    const held = await consume(fork, "direct", { acknowledges: false });
    await eventually(() => expect(held).toHaveLength(2));
    await (await (await fork.connect()).createChannel()).assertQueue("journal", {
      arguments: { "x-queue-type": "stream" },
    });

    await fork.reset({ keepConnections: true });
    expect(said()).toContain('a consumer of "direct" still held a message');
    expect(said()).toContain('"journal" is a stream');
  });
}
