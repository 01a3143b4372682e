// A fork is a virtual host, filled from the definitions and messages that `init` left.
import type { Forks } from "@formulas/core/service";
import type { ChannelModel } from "amqplib";
import { withClient } from "../client.ts";
import type { RabbitmqConnection, RabbitmqSite } from "../connection.ts";
import {
  type Definitions,
  type Entry,
  exportDefinitions,
  fullAccess,
  importDefinitions,
  renamed,
  within,
} from "../definitions/definitions.ts";
import { call } from "../management.ts";
import { isStream, putMessages, readMessages, type Stored } from "./messages.ts";

/** What a virtual host held. Nothing of it is stored on the server. */
export interface Snapshot {
  readonly vhost: string;
  readonly definitions: Definitions;
  readonly messages: readonly Stored[];
}

/** The definitions of one virtual host. */
export async function readDefinitions(site: RabbitmqSite, vhost: string): Promise<Definitions> {
  // Some exports leave out internal exchanges.
  const [all, listed] = await Promise.all([exportDefinitions(site), call<Entry[]>(site, "GET", ["exchanges", vhost])]);
  const exchanges = listed.filter(({ name }) => !/^(amq\.|$)/.test(String(name)));
  return within({ ...all, exchanges }, vhost);
}

async function snapshot(site: RabbitmqSite): Promise<Snapshot> {
  const { vhost } = site.address;
  const definitions = await readDefinitions(site, vhost);
  const { queues = [] } = definitions;
  const read = async (client: ChannelModel): Promise<Stored[]> =>
    readMessages(await client.createConfirmChannel(), queues);
  const messages = queues.length > 0 ? await withClient(site.address, read) : [];
  const taken = { vhost, definitions, messages };
  // Reading has marked the messages as redelivered.
  if (messages.length > 0 || queues.some(isStream)) await rebuild(site, vhost, taken);
  return taken;
}

/** The definitions that give a virtual host a snapshot's contents, or none. */
export function definitionsFor(site: RabbitmqSite, vhost: string, from: Snapshot | undefined): Definitions {
  if (from) return renamed(from.definitions, from.vhost, vhost);
  return { vhosts: [{ name: vhost }], permissions: [fullAccess(site.address.username, vhost)] };
}

async function fill(site: RabbitmqSite, vhost: string, from: Snapshot | undefined): Promise<void> {
  const definitions = definitionsFor(site, vhost, from);
  if (from?.messages.length) {
    const { vhosts, permissions, queues } = definitions;
    await importDefinitions(site, { vhosts, permissions, queues });
    await withClient({ ...site.address, vhost }, (client) => putMessages(client, from.messages));
  }
  await importDefinitions(site, definitions);
}

async function drop(site: RabbitmqSite, vhost: string): Promise<void> {
  await call(site, "DELETE", ["vhosts", vhost]);
}

async function rebuild(site: RabbitmqSite, vhost: string, from: Snapshot | undefined): Promise<void> {
  await drop(site, vhost);
  await fill(site, vhost, from);
}

/** Forks as virtual hosts. */
export const vhostForks: Forks<RabbitmqConnection, Snapshot> = {
  snapshot,
  async create(site, vhost, from) {
    await fill(site, vhost, from);
    return { vhost };
  },
  reset: (site, { vhost }, from) => rebuild(site, vhost, from),
  drop,
};
