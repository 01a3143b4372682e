// What a reset in place removes from a virtual host's definitions, and what it must leave for the running app.
import { isDeepStrictEqual } from "node:util";
import type { Definitions, Entry, List } from "../definitions/definitions.ts";

/** The fields that make two entries of a list the same. The server lists more, such as who declared them. */
const identities = {
  queues: ["name", "durable", "auto_delete", "arguments"],
  exchanges: ["name", "type", "durable", "auto_delete", "internal", "arguments"],
  bindings: ["source", "destination", "destination_type", "routing_key", "arguments"],
  policies: ["name", "pattern", "apply-to", "definition", "priority"],
  parameters: ["component", "name", "value"],
  permissions: ["user", "configure", "write", "read"],
  topic_permissions: ["user", "exchange", "write", "read"],
} satisfies Partial<Record<List, string[]>>;

/** The lists that a reset compares. */
export type Compared = keyof typeof identities;

/** The entries of a list in `one` that `other` lacks. */
export function lacking(list: Compared, one: Definitions, other: Definitions): Entry[] {
  const isSame = (a: Entry, b: Entry): boolean =>
    identities[list].every((field) => isDeepStrictEqual(a[field], b[field]));
  return (one[list] ?? []).filter((entry) => !other[list]?.some((candidate) => isSame(entry, candidate)));
}

/** Whether `one` holds anything that `other` lacks. */
export function holdsMore(one: Definitions, other: Definitions): boolean {
  return (Object.keys(identities) as Compared[]).some((list) => lacking(list, one, other).length > 0);
}

/**
 * The queues and bindings that are not wanted, but that consumers depend on: the queues that they read, the routes to
 * those, and where those queues send their dead letters.
 */
export function neededBy(
  consumed: ReadonlySet<string>,
  present: Definitions,
  wanted: Definitions,
): { queues: Set<unknown>; bindings: Set<Entry> } {
  const { queues: all = [], bindings = [] } = present;
  const queues = new Set<unknown>(consumed);
  for (const name of queues) {
    const own = all.find((queue) => queue.name === name)?.arguments as Entry | undefined;
    const exchange = own?.["x-dead-letter-exchange"];
    if (exchange === "") queues.add(own?.["x-dead-letter-routing-key"]);
    for (const one of bindings)
      if (one.source === exchange && one.destination_type === "queue") queues.add(one.destination);
  }

  // A queue that `wanted` binds keeps those bindings alone: any other is the test's.
  const isBoundAsWanted = (name: unknown): boolean =>
    (wanted.bindings ?? []).some((one) => one.destination_type === "queue" && one.destination === name);
  const routes = new Set(
    bindings.filter(
      (one) => one.destination_type === "queue" && queues.has(one.destination) && !isBoundAsWanted(one.destination),
    ),
  );
  for (const { source } of routes) {
    for (const one of bindings) if (one.destination_type === "exchange" && one.destination === source) routes.add(one);
  }
  return { queues, bindings: routes };
}
