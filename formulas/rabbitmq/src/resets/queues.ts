// The queues of a virtual host that is in use: who reads them, and how to empty and refill them.
import { notice, sleep } from "@formulas/core/service";
import type { ConfirmChannel } from "amqplib";
import type { RabbitmqSite } from "../connection.ts";
import type { Definitions, Entry } from "../definitions/definitions.ts";
import { isStream, publishRun, type Run, runsOf, type Stored } from "../forks/messages.ts";
import { call } from "../management.ts";

/** How long consumers get to acknowledge the messages that they hold, in ms. */
const GRACE = 1000;
const PAUSE = 10;

const said = new Set<string>();

/** The names of the queues that have a consumer. */
export async function consumedAmong(channel: ConfirmChannel, queues: readonly Entry[]): Promise<Set<string>> {
  const states = await Promise.all(queues.map(({ name }) => channel.checkQueue(String(name))));
  return new Set(states.filter(({ consumerCount }) => consumerCount > 0).map(({ queue }) => queue));
}

/** The classic queues of which a client holds a message that it has not acknowledged. A purge does not reach those. */
export async function heldQueues(site: RabbitmqSite): Promise<string[]> {
  // Without these, the counts would come from statistics that are seconds old. For other kinds of queue they always do.
  const query = "?disable_stats=true&enable_queue_totals=true";
  const queues = await call<Entry[]>(site, "GET", ["queues", site.address.vhost], { query });
  return queues
    .filter((queue) => queue.type === "classic" && Number(queue.messages_unacknowledged) > 0)
    .map(({ name }) => String(name));
}

/** Empties queues, again and again while their consumers are at work and may publish more. */
export async function purge(site: RabbitmqSite, channel: ConfirmChannel, names: readonly string[]): Promise<void> {
  const deadline = process.uptime() * 1000 + GRACE;
  for (;;) {
    const held = (await heldQueues(site)).filter((name) => names.includes(name));
    const purged = await Promise.all(names.map((name) => channel.purgeQueue(name)));
    if (held.length === 0 && purged.every(({ messageCount }) => messageCount === 0)) return;
    if (process.uptime() * 1000 > deadline) return held.forEach(reportHeld);
    if (held.length > 0) await sleep(PAUSE);
  }
}

function reportHeld(queue: string): void {
  sayOnce(
    `after ${GRACE} ms, a consumer of "${queue}" still held a message from before the reset. If it is never acknowledged, it comes back in a later test. Wait for the consumer before the test ends.`,
  );
}

/** Deletes a queue that is to be made anew. The server does not tell whether a stream has consumers. */
export async function deleteQueue(channel: ConfirmChannel, queue: Entry): Promise<void> {
  if (isStream(queue)) {
    sayOnce(`"${queue.name}" is a stream, which each reset and checkpoint makes anew. That cancels its consumers.`);
  }
  await channel.deleteQueue(String(queue.name));
}

function sayOnce(text: string): void {
  if (!said.has(text)) notice(`rabbitmq: ${text}`);
  said.add(text);
}

/** Puts messages back, each in its own queue alone. Those that a consumer will take at once go last. */
export async function refill(
  channel: ConfirmChannel,
  definitions: Definitions,
  messages: readonly Stored[],
  consumed: ReadonlySet<string>,
): Promise<void> {
  const runs = runsOf(messages).toSorted((a, b) => Number(consumed.has(a.queue)) - Number(consumed.has(b.queue)));
  for (const run of runs)
    await (run.exchange === "" ? publishRun(channel, run) : publishThrough(channel, definitions, run));
}

// The exchange's other bindings would make copies of the messages, so they are taken off for a moment.
async function publishThrough(channel: ConfirmChannel, definitions: Definitions, run: Run): Promise<void> {
  const { queue, exchange, routingKey } = run;
  const declared = definitions.exchanges?.find(({ name }) => name === exchange);
  const isGone = !declared && !exchange.startsWith("amq.");
  if (isGone) await channel.assertExchange(exchange, "fanout");
  const mayMatch = (one: Entry): boolean => declared?.type !== "direct" || one.routing_key === routingKey;
  const bindings = (definitions.bindings ?? []).filter((one) => one.source === exchange && mayMatch(one));
  const isOurs = (one: Entry): boolean => one.destination_type === "queue" && one.destination === queue;
  const others = bindings.filter((one) => !isOurs(one));
  const route = { source: exchange, destination_type: "queue", destination: queue, routing_key: routingKey };
  const isBound = bindings.some(
    (one) => isOurs(one) && one.routing_key === routingKey && Object.keys(one.arguments ?? {}).length === 0,
  );

  if (!isBound) await setBinding(channel, route, true);
  for (const binding of others) await setBinding(channel, binding, false);
  await publishRun(channel, run);
  for (const binding of others) await setBinding(channel, binding, true);
  if (isGone) await channel.deleteExchange(exchange);
  else if (!isBound) await setBinding(channel, route, false);
}

/** Makes or removes a binding. */
export function setBinding(channel: ConfirmChannel, binding: Entry, present: boolean): Promise<unknown> {
  const toQueue = binding.destination_type === "queue";
  const [bind, unbind] = toQueue
    ? (["bindQueue", "unbindQueue"] as const)
    : (["bindExchange", "unbindExchange"] as const);
  const { destination, source, routing_key: key } = binding;
  return channel[present ? bind : unbind](String(destination), String(source), String(key), binding.arguments);
}
