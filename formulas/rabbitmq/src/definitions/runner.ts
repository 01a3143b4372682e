import type { ScriptRunner } from "@formulas/core/init";
import type { RabbitmqSite } from "../connection.ts";
import { call } from "../management.ts";
import { type Definitions, type Entry, exportDefinitions, importDefinitions } from "./definitions.ts";
import { parseDefinitions } from "./parse.ts";
import { place } from "./place.ts";

/** Imports definitions files. */
export async function openRunner(site: RabbitmqSite): Promise<ScriptRunner> {
  return {
    async run(script) {
      const definitions = place(await parseDefinitions(script), site);
      await importDefinitions(site, { ...definitions, bindings: [] });
      const found = await exportDefinitions(site);
      await assertQueuesMade(site, definitions, found);
      await assertBindable(site, definitions, found);
      await importDefinitions(site, { bindings: definitions.bindings });
    },
    close: async () => {},
  };
}

const has = (entries: readonly Entry[] | undefined, vhost: unknown, name: unknown): boolean =>
  entries?.some((entry) => entry.vhost === vhost && entry.name === name) ?? false;

// An import passes over a queue that it cannot make. Asked for just that one, the server says why.
async function assertQueuesMade(site: RabbitmqSite, { queues = [] }: Definitions, found: Definitions): Promise<void> {
  for (const { vhost, name, durable, auto_delete, arguments: settings } of queues) {
    if (has(found.queues, vhost, name)) continue;
    const body = { durable, auto_delete, arguments: settings };
    await call(site, "PUT", ["queues", String(vhost), String(name)], { body }).catch((cause: Error) => {
      const remedy = durable ? "" : ' From 4.3 on, RabbitMQ refuses a queue that is not durable. Set "durable": true.';
      throw new Error(`the queue ${JSON.stringify(name)} was refused: ${cause.message}${remedy}`, { cause });
    });
  }
}

// The server's own answer to such a binding is an Erlang term, or in some versions nothing.
async function assertBindable(site: RabbitmqSite, { bindings = [] }: Definitions, found: Definitions): Promise<void> {
  const exchanges = await call<Entry[]>(site, "GET", ["exchanges"]);
  for (const [index, { vhost, source, destination, destination_type: kind }] of bindings.entries()) {
    const lacks = (what: unknown, name: unknown): Error =>
      new Error(`bindings[${index}] needs the ${what} ${JSON.stringify(name)}, which nothing has defined.`);
    if (!has(exchanges, vhost, source)) throw lacks("exchange", source);
    if (!has(kind === "exchange" ? exchanges : found.queues, vhost, destination)) throw lacks(kind, destination);
  }
}
