import { nats } from "@formulas/nats";
import { jetstream, jetstreamManager } from "@nats-io/jetstream";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { describeUnless, eventually, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";

async function seed(server) {
  const client = await server.connect();
  const [{ streams, consumers }, js] = [await jetstreamManager(client), jetstream(client)];
  await streams.add({ name: "orders", subjects: ["orders.>"] });
  await streams.add({ name: "brief", subjects: ["brief"], storage: "memory" });
  for (const text of ["one", "two", "three"]) await js.publish("orders.placed", text, { msgID: text });
  await streams.deleteMessage("orders", 2);
  await js.publish("brief", "kept", { expect: { lastSequence: 0 } });
  await consumers.add("orders", { durable_name: "shipping", ack_policy: "explicit" });
  await (await (await js.consumers.get("orders", "shipping")).next()).ackAck();
}

describeUnless(missing(image), "a reset", () => {
  let server;
  let js;
  let manager;
  const names = async () => (await manager.streams.names().next()).sort();
  const count = async (stream) => (await manager.streams.info(stream)).state.messages;
  beforeAll(async () => {
    if (missing(image)) return;
    server = await nats({ init: { run: seed } }).start();
    const client = await server.connect();
    [js, manager] = [jetstream(client), await jetstreamManager(client)];
  });
  beforeEach(() => server?.reset());
  afterAll(() => server?.stop());

  test("brings back streams with their sequence numbers and their consumers' positions", async () => {
    await js.publish("orders.placed", "four", { msgID: "four" });
    await (await (await js.consumers.get("orders", "shipping")).next()).ackAck();
    await manager.streams.delete("brief");
    await manager.streams.add({ name: "stray" });

    await server.reset({ keepConnections: true });
    expect(await names()).toEqual(["brief", "orders"]);
    expect((await manager.streams.getMessage("brief", { seq: 1 })).string()).toBe("kept");
    const next = await (await js.consumers.get("orders", "shipping")).next();
    expect([next.seq, next.string()]).toEqual([3, "three"]);
    expect(await js.publish("orders.placed", "four", { msgID: "four" })).toMatchObject({ seq: 4, duplicate: false });
  });

  test("lets an app's consumers go on, and hands them nothing a second time", async () => {
    await manager.streams.add({ name: "own", subjects: ["own"] });
    await manager.consumers.add("own", { durable_name: "shipping", ack_policy: "explicit" });
    const heard = [];
    const readers = [];
    function callback(message) {
      heard.push(message.string());
      message.ack();
    }
    for (const stream of ["orders", "own"]) {
      const consumer = await js.consumers.get(stream, "shipping");
      readers.push(await consumer.consume({ callback }));
    }
    const publishBoth = (text) => Promise.all([js.publish("orders.placed", text), js.publish("own", text)]);
    await publishBoth("before");
    await eventually(() => expect(heard).toHaveLength(3));

    await server.reset({ keepConnections: true });
    expect([await count("orders"), await count("own")]).toEqual([2, 0]);
    await publishBoth("after");
    await eventually(() => expect(heard.toSorted()).toEqual(["after", "after", "before", "before", "three"]));

    await manager.streams.purge("orders");
    await server.reset({ keepConnections: true });
    expect(await count("orders")).toBe(2);
    for (const reader of readers) await reader.close();
  });
});
