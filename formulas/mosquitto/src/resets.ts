import type { Address, Resets } from "@formulas/core/service";
import type { IPublishPacket, MqttClient } from "mqtt";
import { close, connect } from "./client.ts";
import type { MosquittoConnection } from "./driver.ts";

/** The retained messages, by topic. */
type Retained = ReadonlyMap<string, IPublishPacket>;

/** Brings the retained messages back. Subscribers hear of each change, so only topics that differ are touched. */
export const resets: Resets<MosquittoConnection, never, Retained> = {
  open: (_site, target) => ({
    checkpoint: () => withClient(target(), readRetained),
    restore: (saved = new Map()) =>
      withClient(target(), async (client) => {
        const present = await readRetained(client);
        const stale = [...present.keys()].filter((topic) => !saved.has(topic));
        const lost = [...saved.values()].filter((message) => !isSame(message, present.get(message.topic)));
        // An empty retained message is MQTT's way to remove one.
        for (const topic of stale) client.publish(topic, "", { retain: true });
        for (const { topic, payload, qos, properties } of lost) {
          await client.publishAsync(topic, payload, { retain: true, qos, properties: { ...properties } });
        }
        await roundTrip(client);
      }),
  }),
};

async function withClient<T>(
  address: Address<MosquittoConnection>,
  work: (client: MqttClient) => Promise<T>,
): Promise<T> {
  // Version 5 carries a message's properties, and lets the broker send all messages without waiting for us.
  const client = await connect(address, { protocolVersion: 5, properties: { receiveMaximum: 65_535 } });
  return work(client).finally(() => close(client));
}

async function readRetained(client: MqttClient): Promise<Retained> {
  const messages = new Map<string, IPublishPacket>();
  client.on("packetreceive", (packet) => {
    if (packet.cmd === "publish" && packet.retain) messages.set(packet.topic, packet);
  });
  await client.subscribeAsync("#", { qos: 2 });
  await roundTrip(client);
  return messages;
}

// The broker handles a client's packets in order, so this answer comes after all that the earlier ones caused.
function roundTrip(client: MqttClient): Promise<unknown> {
  return client.unsubscribeAsync("#");
}

function isSame(one: IPublishPacket, other: IPublishPacket | undefined): boolean {
  const contents = ({ payload, qos, properties }: IPublishPacket): string =>
    JSON.stringify([Buffer.from(payload).toString("base64"), qos, properties]);
  return other !== undefined && contents(one) === contents(other);
}
