// Deleting a virtual host ends its connections, so a reset in place takes away only what differs, and purges the rest.
import type { Resets } from "@formulas/core/service";
import type { ConfirmChannel } from "amqplib";
import { withClient } from "../client.ts";
import type { RabbitmqConnection, RabbitmqSite } from "../connection.ts";
import { type Definitions, type Entry, importDefinitions } from "../definitions/definitions.ts";
import { isStream, readMessages } from "../forks/messages.ts";
import { definitionsFor, readDefinitions, type Snapshot, vhostForks } from "../forks/vhosts.ts";
import { call } from "../management.ts";
import { consumedAmong, deleteQueue, heldQueues, purge, refill, setBinding } from "./queues.ts";
import { holdsMore, lacking, neededBy } from "./topology.ts";

/** Resets and checkpoints of a virtual host whose consumers go on consuming. */
export const resets: Resets<RabbitmqConnection, Snapshot, Snapshot> = {
  open(site, target, snapshot) {
    function inside<T>(work: (here: RabbitmqSite, channel: ConfirmChannel) => Promise<T>): Promise<T> {
      const here = { ...site(), address: target() };
      return withClient(here.address, async (client) => work(here, await client.createConfirmChannel()));
    }
    return {
      checkpoint: () => inside(save),
      restore: (saved = snapshot, { keepConnections }) =>
        keepConnections
          ? inside((here, channel) => restore(here, channel, saved))
          : vhostForks.reset(site(), target(), saved),
    };
  },
};

async function save(site: RabbitmqSite, channel: ConfirmChannel): Promise<Snapshot> {
  const { vhost } = site.address;
  const definitions = await readDefinitions(site, vhost);
  const { queues = [] } = definitions;
  const consumed = await consumedAmong(channel, queues);
  const streams = queues.filter(isStream);
  const messages = await readMessages(channel, queues);
  // Given back, the messages would be marked as redelivered. So they are taken, and published again.
  if (messages.length > 0) channel.ackAll();
  for (const stream of streams) await deleteQueue(channel, stream);
  if (streams.length > 0) await importDefinitions(site, definitions);
  await refill(channel, definitions, messages, consumed);
  return { vhost, definitions, messages };
}

async function restore(
  site: RabbitmqSite,
  channel: ConfirmChannel,
  saved: Snapshot | undefined,
): Promise<{ rebuilt: string } | undefined> {
  const { vhost } = site.address;
  const wanted = definitionsFor(site, vhost, saved);
  const [found, held] = await Promise.all([readDefinitions(site, vhost), heldQueues(site)]);
  const { queues = [] } = found;
  const consumed = await consumedAmong(channel, queues);
  const needed = neededBy(consumed, found, wanted);
  const isWanted = (list: "queues" | "exchanges", entry: Entry): boolean =>
    (wanted[list] ?? []).some(({ name }) => name === entry.name);

  const unlike = lacking("queues", found, wanted);
  const doomed = queues.filter((queue) => {
    const name = String(queue.name);
    if (isStream(queue)) return true;
    if (!isWanted("queues", queue)) return !needed.queues.has(name);
    // Only a delete reaches a message that was fetched and never acknowledged.
    return unlike.includes(queue) || (held.includes(name) && !consumed.has(name));
  });
  const bindings = lacking("bindings", found, wanted).filter((binding) => !needed.bindings.has(binding));
  // Other exchanges stay. They hold nothing, and the server would close the channel of an app that publishes to one.
  const exchanges = lacking("exchanges", found, wanted).filter((exchange) => isWanted("exchanges", exchange));

  for (const binding of bindings) await setBinding(channel, binding, false);
  for (const queue of doomed) await deleteQueue(channel, queue);
  for (const { name } of exchanges) await channel.deleteExchange(String(name));
  await removeSettings(site, found, wanted);
  const removed = bindings.length + doomed.length + exchanges.length > 0;
  // An auto-delete exchange goes with its last binding, and the app may still publish to it.
  const passing = (found.exchanges ?? []).filter((one) => one.auto_delete && !isWanted("exchanges", one));
  const changes = removed || holdsMore(wanted, found);
  if (changes) await importDefinitions(site, { ...wanted, exchanges: [...(wanted.exchanges ?? []), ...passing] });

  await purge(
    site,
    channel,
    queues.filter((queue) => !doomed.includes(queue)).map(({ name }) => String(name)),
  );
  if (saved?.messages.length)
    await refill(channel, changes ? await readDefinitions(site, vhost) : found, saved.messages, consumed);

  const cutOff = doomed.find(({ name }) => consumed.has(String(name)));
  return cutOff && { rebuilt: `"${cutOff.name}" had been declared in another way, so its consumers were cancelled.` };
}

/** Removes the policies, parameters and permissions that are not wanted. An import replaces those that differ. */
async function removeSettings(site: RabbitmqSite, found: Definitions, wanted: Definitions): Promise<void> {
  const { vhost, username } = site.address;
  const strangers = lacking("permissions", found, wanted).filter(({ user }) => user !== username);
  const paths = [
    ...lacking("policies", found, wanted).map(({ name }) => ["policies", vhost, name]),
    ...lacking("parameters", found, wanted).map(({ component, name }) => ["parameters", component, vhost, name]),
    ...lacking("topic_permissions", found, wanted).map(({ user, exchange }) => [
      "topic-permissions",
      vhost,
      user,
      exchange,
    ]),
    ...strangers.map(({ user }) => ["permissions", vhost, user]),
  ];
  for (const path of paths) await call(site, "DELETE", path.map(String));
}
