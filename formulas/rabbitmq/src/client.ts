import { createRequire } from "node:module";
import type { Socket } from "node:net";
import { sleep } from "@formulas/core/service";
import type { Channel, ChannelModel, Options } from "amqplib";
import type { RabbitmqAddress } from "./connection.ts";

const LOGIN_TIMEOUT = 20_000;
const GOODBYE_TIMEOUT = 3_000;

const openChannels = new WeakMap<ChannelModel, Set<Channel>>();

/** Loads amqplib, which importing the formula must not do. */
export async function load(): Promise<typeof import("amqplib")> {
  // amqplib keeps the setImmediate that it finds on loading, and with a test's fake one it would never send a frame.
  // Where it finds none, it takes process.nextTick. Only require() lets us hide the fake from amqplib alone.
  const found = globalThis.setImmediate;
  if (found && "clock" in found) Object.assign(globalThis, { setImmediate: undefined });
  try {
    return createRequire(import.meta.url)("amqplib");
  } finally {
    globalThis.setImmediate = found;
  }
}

/** amqplib's options for an address. */
export function configOf(address: RabbitmqAddress): Options.Connect {
  const { host, port, username, password, vhost, protocol = "amqp:", search } = address;
  const query = new URLSearchParams(search);
  const tuning = ["heartbeat", "frameMax", "channelMax"].filter((name) => query.has(name));
  return {
    protocol: protocol.slice(0, -1),
    hostname: host,
    port,
    username,
    password,
    // amqplib unescapes this field, as if it came from a URL.
    vhost: vhost.replaceAll("%", "%25"),
    ...Object.fromEntries(tuning.map((name) => [name, Number(query.get(name))])),
  };
}

/** Opens a client that is logged in, or rejects and leaves no socket open. */
export async function connect(address: RabbitmqAddress): Promise<ChannelModel> {
  const client = await (await load()).connect(configOf(address), { timeout: LOGIN_TIMEOUT, noDelay: true });
  const channels = new Set<Channel>();
  openChannels.set(client, channels);
  // Calls reject when the server goes or closes a channel. Unheard, these events would end the whole process too.
  client.on("error", () => {});
  const watch = <C extends Channel>(channel: C): C => {
    channels.add(channel);
    return channel.on("error", () => {}).once("close", () => channels.delete(channel));
  };
  const { createChannel, createConfirmChannel } = client;
  client.createChannel = (...args) => createChannel.apply(client, args).then(watch);
  client.createConfirmChannel = (...args) => createConfirmChannel.apply(client, args).then(watch);
  return client;
}

/** Closes a client, also one that is closed already, or whose server is gone or paused. */
export async function close(client: ChannelModel): Promise<void> {
  async function sayGoodbye(): Promise<void> {
    // Closing only the connection would drop messages that are still on their way.
    await Promise.allSettled([...(openChannels.get(client) ?? [])].map((channel) => channel.close()));
    await client.close().catch(() => {});
  }
  const done = new AbortController();
  await Promise.race([sayGoodbye(), sleep(GOODBYE_TIMEOUT, done.signal)]);
  done.abort();
  // With an error, so that amqplib hears of it and ends its heartbeat timers.
  (client.connection as unknown as { stream: Socket }).stream.destroy(new Error("The connection has been stopped."));
}

/** Runs `work` with a client of its own. */
export async function withClient<T>(address: RabbitmqAddress, work: (client: ChannelModel) => Promise<T>): Promise<T> {
  const client = await connect(address);
  return work(client).finally(() => close(client));
}

/** Whether the server turned a login down for good: a wrong password, or a virtual host that is closed to the user. */
export function isRefusal(error: unknown): boolean {
  return /ACCESS.REFUSED|NOT.ALLOWED|Expected ConnectionOpenOk|certificate/.test(String(error));
}
