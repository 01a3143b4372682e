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
      await importDefinitions(site, definitions);
      await assertImported(site, definitions);
    },
    close: async () => {},
  };
}

const queueKey = ({ vhost, name }: Entry): string => JSON.stringify([vhost, name]);
const bindingKey = ({ vhost, source, destination_type, destination, routing_key }: Entry): string =>
  JSON.stringify([vhost, source, destination_type, destination, routing_key]);

// An import passes over some queues and bindings that it cannot make. Asked for just one, the server says why.
async function assertImported(site: RabbitmqSite, { queues = [], bindings = [] }: Definitions): Promise<void> {
  const found = await exportDefinitions(site);
  const made = new Set([...(found.queues ?? []).map(queueKey), ...(found.bindings ?? []).map(bindingKey)]);
  for (const queue of queues.filter((one) => !made.has(queueKey(one)))) {
    const { vhost, name, durable, auto_delete } = queue;
    const body = { durable, auto_delete, arguments: queue.arguments };
    await call(site, "PUT", ["queues", String(vhost), String(name)], body).catch((cause: Error) => {
      const remedy = durable ? "" : ' From 4.3 on, RabbitMQ refuses a queue that is not durable. Set "durable": true.';
      throw new Error(`the queue ${JSON.stringify(name)} was refused: ${cause.message}${remedy}`, { cause });
    });
  }
  for (const binding of bindings.filter((one) => one.source !== "" && !made.has(bindingKey(one)))) {
    const { vhost, source, destination, destination_type: kind } = binding;
    const path = ["bindings", vhost, "e", source, kind === "exchange" ? "e" : "q", destination].map(String);
    await call(site, "POST", path, binding).catch((cause: Error) => {
      const which = `${JSON.stringify(source)} to the ${kind} ${JSON.stringify(destination)}`;
      throw new Error(`the binding from ${which} was refused: ${cause.message}`, { cause });
    });
  }
}
