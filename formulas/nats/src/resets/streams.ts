// Only JetStream stores anything, so a reset brings back streams, and with them key-value and object stores.
import type { Address, Resets } from "@formulas/core/service";
import type { NatsConnection as Client } from "@nats-io/transport-node";
import { connect, load } from "../client.ts";
import type { NatsConnection } from "../driver.ts";
import { type ConsumerInfo, call, listStreams, type Message, readMessages, request, type Stream } from "./api.ts";
import { type Archive, restoreArchive, takeArchive } from "./archives.ts";

interface SavedStream extends Stream {
  readonly messages: readonly Message[];
  /** Missing for a stream in memory, of which the server makes no backup. */
  readonly archive?: Archive;
}

/** Makes changed streams anew. With `keepConnections`, one that a client is reading is refilled instead. */
export const resets: Resets<NatsConnection, never, readonly SavedStream[]> = {
  open: (_site, target) => ({
    checkpoint: () => withClient(target(), save),
    restore: (saved = [], { keepConnections }) =>
      withClient(target(), (client) => restore(client, saved, keepConnections)),
  }),
};

async function withClient<T>(address: Address<NatsConnection>, work: (client: Client) => Promise<T>): Promise<T> {
  const client = await connect(address);
  return work(client).finally(() => client.close());
}

async function save(client: Client): Promise<SavedStream[]> {
  const saving = (await listStreams(client)).map(async (stream) => {
    const { name, storage } = stream.config;
    const archive = storage === "file" ? await takeArchive(client, name) : undefined;
    return { ...stream, archive, messages: await readMessages(client, name) };
  });
  return Promise.all(saving);
}

async function restore(
  client: Client,
  saved: readonly SavedStream[],
  keepsReaders: boolean,
): Promise<{ rebuilt: string } | undefined> {
  const left = new Set<string>();
  let cutOff: { rebuilt: string } | undefined;
  for (const stream of await listStreams(client)) {
    const { name, deny_purge, mirror, sources } = stream.config;
    const wanted = saved.find(({ config }) => config.name === name);
    const isRead = keepsReaders && stream.consumers.some(hasReader);
    if (wanted && outline(wanted) === outline(stream)) left.add(name);
    else if (isRead && !deny_purge && !mirror && !sources) {
      await refill(client, stream, wanted);
      left.add(name);
    } else {
      if (isRead) cutOff = { rebuilt: `the stream ${name} cannot be purged and refilled.` };
      await call(client, `STREAM.DELETE.${name}`);
    }
  }
  for (const stream of saved) if (!left.has(stream.config.name)) await recreate(client, stream);
  return cutOff;
}

function hasReader({ num_waiting, num_ack_pending, push_bound }: ConsumerInfo): boolean {
  return num_waiting > 0 || num_ack_pending > 0 || push_bound === true;
}

/** What changes whenever a stream, its messages or its consumers do. */
function outline({ config, state, consumers }: Stream): string {
  const positions = consumers.map((one) =>
    JSON.stringify([one.config, one.delivered.consumer_seq, one.num_ack_pending]),
  );
  return JSON.stringify([config, state.messages, state.last_seq, state.last_ts, positions.sort()]);
}

async function recreate(client: Client, { config, archive, consumers, messages }: SavedStream): Promise<void> {
  if (archive) return restoreArchive(client, config.name, archive);
  await call(client, `STREAM.CREATE.${config.name}`, config);
  await addConsumers(client, config.name, consumers);
  if (!config.mirror && !config.sources) await publish(client, messages);
}

async function refill(client: Client, stream: Stream, wanted: SavedStream | undefined): Promise<void> {
  const { name, deny_delete } = stream.config;
  const { config = stream.config, consumers = [], messages = [] } = wanted ?? {};
  const lacks = (list: readonly ConsumerInfo[], one: ConsumerInfo): boolean =>
    !list.some((other) => other.name === one.name);
  for (const consumer of stream.consumers.filter((one) => !hasReader(one) && lacks(consumers, one))) {
    await call(client, `CONSUMER.DELETE.${name}.${consumer.name}`);
  }
  if (JSON.stringify(config) !== JSON.stringify(stream.config)) await call(client, `STREAM.UPDATE.${name}`, config);
  await addConsumers(
    client,
    name,
    consumers.filter((one) => lacks(stream.consumers, one)),
  );

  // Where all saved messages are still there, removing the later ones spares the readers a second delivery.
  const present = messages.length > 0 && !deny_delete ? await readMessages(client, name) : [];
  if (present.length > 0 && JSON.stringify(present.slice(0, messages.length)) === JSON.stringify(messages)) {
    const later = present.slice(messages.length);
    for (const { seq } of later) await call(client, `STREAM.MSG.DELETE.${name}`, { seq, no_erase: true });
    return;
  }
  await call(client, `STREAM.PURGE.${name}`);
  await publish(client, messages);
}

async function addConsumers(client: Client, stream: string, consumers: readonly ConsumerInfo[]): Promise<void> {
  for (const { name, config } of consumers) {
    await call(client, `CONSUMER.CREATE.${stream}.${name}`, { stream_name: stream, config });
  }
}

async function publish(client: Client, messages: readonly Message[]): Promise<void> {
  const { MsgHdrsImpl } = await load();
  for (const { subject, hdrs, data = "" } of messages) {
    const headers = hdrs ? MsgHdrsImpl.decode(Buffer.from(hdrs, "base64")) : undefined;
    // These held for the first publication, and would have the server refuse this one or drop it as a duplicate.
    for (const name of headers?.keys() ?? []) if (/^Nats-(Expected-|Msg-Id$)/.test(name)) headers?.delete(name);
    await request(client, subject, Buffer.from(data, "base64"), headers);
  }
}
