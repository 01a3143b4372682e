import type { RabbitmqSite } from "../connection.ts";
import { call } from "../management.ts";

/** One object of a definitions file, such as a queue. */
export type Entry = Readonly<Record<string, unknown>>;

/** The lists whose entries lie in a virtual host. */
export const contents = ["exchanges", "queues", "bindings", "policies", "parameters"] as const;
/** The lists that say who may use a virtual host. */
export const grants = ["permissions", "topic_permissions"] as const;
/** All lists of a definitions file. */
export const lists = [...contents, ...grants, "vhosts", "users", "global_parameters"] as const;

export type List = (typeof lists)[number];
export type Definitions = { readonly [Name in List]?: readonly Entry[] };

/** Definitions with each list replaced by what `change` makes of it. */
export function mapLists(
  definitions: Definitions,
  change: (entries: readonly Entry[], list: List) => readonly Entry[],
): Definitions {
  return Object.fromEntries(lists.map((list) => [list, change(definitions[list] ?? [], list)]));
}

/** The virtual host that an entry lies in, or is. */
function vhostOf(entry: Entry, list: List): unknown {
  return list === "vhosts" ? entry.name : entry.vhost;
}

/** Definitions in which the virtual host `from` is called `to`. */
export function renamed(definitions: Definitions, from: string, to: string): Definitions {
  return mapLists(definitions, (entries, list) =>
    entries.map((entry) =>
      vhostOf(entry, list) === from ? { ...entry, [list === "vhosts" ? "name" : "vhost"]: to } : entry,
    ),
  );
}

/** Only what lies in one virtual host. */
export function within(definitions: Definitions, vhost: string): Definitions {
  return mapLists(definitions, (entries, list) => entries.filter((entry) => vhostOf(entry, list) === vhost));
}

/** The entry that lets a user do anything in a virtual host. */
export function fullAccess(user: string, vhost: unknown): Entry {
  return { user, vhost, configure: ".*", write: ".*", read: ".*" };
}

/** Adds definitions to the server. What exists already stays as it is. */
export async function importDefinitions(site: RabbitmqSite, definitions: Definitions): Promise<void> {
  await call(site, "POST", ["definitions"], { body: definitions });
}

/** All that the server holds, apart from messages. */
export function exportDefinitions(site: RabbitmqSite): Promise<Definitions> {
  return call(site, "GET", ["definitions"]);
}
