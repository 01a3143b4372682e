// The messages that `init` left in queues. RabbitMQ cannot copy them, so they are read out and published again.
import { randomUUID } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import type { ChannelModel, ConfirmChannel, Message, Options } from "amqplib";
import type { Entry } from "../definitions/definitions.ts";

/** A message in a queue, as plain JSON. */
export interface Stored {
  readonly queue: string;
  readonly exchange: string;
  readonly routingKey: string;
  /** Its content and properties, which hold bytes: serialised by V8, in base64. */
  readonly packed: string;
}

/** Whether a queue is a stream, which keeps what is read from it. */
export function isStream(queue: Entry): boolean {
  return (queue.arguments as Entry | undefined)?.["x-queue-type"] === "stream" || queue.type === "stream";
}

/** Reads all messages of these queues, in order. That marks them as redelivered, and leaves a stream with one more. */
export async function readMessages(channel: ConfirmChannel, queues: readonly Entry[]): Promise<Stored[]> {
  const taken: Stored[] = [];
  for (const entry of queues) {
    const queue = String(entry.name);
    for (const { fields, properties, content } of await (isStream(entry) ? readStream : readQueue)(channel, queue)) {
      // The server adds the first two on delivery, and the third would route the message again.
      const { "x-stream-offset": _a, "x-delivery-count": _b, CC: _c, ...headers } = properties.headers ?? {};
      // A user id must be that of the publisher, and so cannot be kept.
      const options = { ...properties, headers, userId: undefined };
      const packed = serialize({ content, options }).toString("base64");
      taken.push({ queue, exchange: fields.exchange, routingKey: fields.routingKey, packed });
    }
  }
  return taken;
}

async function readQueue(channel: ConfirmChannel, queue: string): Promise<Message[]> {
  const messages: Message[] = [];
  // Unacknowledged, a message cannot be dead-lettered or expire into a queue that is read later.
  for (let left = (await channel.checkQueue(queue)).messageCount; left > 0; left--) {
    const message = await channel.get(queue);
    if (message) messages.push(message);
  }
  return messages;
}

// A stream's own count lags by seconds, so its end is marked.
async function readStream(channel: ConfirmChannel, queue: string): Promise<Message[]> {
  const end = randomUUID();
  channel.sendToQueue(queue, Buffer.alloc(0), { messageId: end });
  await channel.waitForConfirms();
  await channel.prefetch(500);
  const messages: Message[] = [];
  return new Promise((resolve, reject) => {
    const interrupted = (): void => reject(new Error(`the stream ${queue} went while it was read.`));
    const receive = (message: Message | null): void => {
      if (message) channel.ack(message);
      if (!message) interrupted();
      else if (message.properties.messageId !== end) messages.push(message);
      else {
        channel.off("close", interrupted);
        resolve(messages);
      }
    };
    channel.once("close", interrupted);
    channel.consume(queue, receive, { arguments: { "x-stream-offset": "first" } }).catch(reject);
  });
}

/** Messages that follow each other in one queue, and came there by one route. */
export interface Run extends Omit<Stored, "packed"> {
  readonly messages: Stored[];
}

/** Groups messages into runs, in order. */
export function runsOf(messages: readonly Stored[]): Run[] {
  const runs: Run[] = [];
  for (const message of messages) {
    const { queue, exchange, routingKey } = message;
    const last = runs.at(-1);
    if (last?.queue === queue && last.exchange === exchange && last.routingKey === routingKey)
      last.messages.push(message);
    else runs.push({ queue, exchange, routingKey, messages: [message] });
  }
  return runs;
}

/** Publishes a run by the route that it came by, and waits until the server has it. */
export async function publishRun(
  channel: ConfirmChannel,
  { queue, exchange, routingKey, messages }: Run,
): Promise<void> {
  for (const { packed } of messages) {
    const { content, options } = deserialize(Buffer.from(packed, "base64")) as {
      content: Buffer;
      options: Options.Publish;
    };
    channel.publish(exchange, exchange === "" ? queue : routingKey, content, options);
  }
  await channel.waitForConfirms();
}

/**
 * Puts messages back in a virtual host that has its queues, but no exchanges or bindings yet. Each goes through a
 * passing exchange of the name that it came from, so it reaches only its own queue, and consumers see the same route.
 */
export async function putMessages(client: ChannelModel, messages: readonly Stored[]): Promise<void> {
  const channel = await client.createConfirmChannel();
  for (const run of runsOf(messages)) {
    const { queue, exchange, routingKey } = run;
    const isBuiltIn = exchange.startsWith("amq.");
    if (exchange !== "") {
      if (!isBuiltIn) await channel.assertExchange(exchange, "fanout");
      await channel.bindQueue(queue, exchange, routingKey);
    }
    await publishRun(channel, run);
    if (exchange === "") continue;
    await (isBuiltIn ? channel.unbindQueue(queue, exchange, routingKey) : channel.deleteExchange(exchange));
  }
}
