// Where the entries of a definitions file go.
import type { RabbitmqSite } from "../connection.ts";
import { contents, type Definitions, fullAccess, grants, mapLists, renamed, within } from "./definitions.ts";

/** A file's definitions as they are imported: its main virtual host is the connection's, and our user stays ours. */
export function place(file: Definitions, { address, attached }: RabbitmqSite): Definitions {
  const { vhost, username } = address;
  const filled = mapLists(file, (entries, list) =>
    [...contents, ...grants].some((one) => one === list) ? entries.map((entry) => ({ vhost, ...entry })) : entries,
  );
  const used = [...new Set(contents.flatMap((list) => filled[list] ?? []).map((entry) => String(entry.vhost)))];
  if (used.length > 1 && (attached || !used.includes(vhost))) {
    const remedy = attached
      ? "On an attached server, init fills one new virtual host. Export only one."
      : "Set `vhost` to the one that the connection is for.";
    throw new Error(`it fills the virtual hosts ${used.map((name) => JSON.stringify(name)).join(", ")}. ${remedy}`);
  }
  const [main = vhost] = used.includes(vhost) ? [] : used;
  const others = (filled.vhosts ?? []).filter(({ name }) => main === vhost || name !== vhost);
  const moved = renamed({ ...filled, vhosts: others }, main, vhost);
  if (attached) return forAttached(within(moved, vhost));

  const listed = moved.vhosts ?? [];
  const unlisted = used.filter((name) => name !== main && !listed.some((entry) => entry.name === name));
  if (listed.length > 0 && unlisted.length > 0) {
    throw new Error(`it uses the virtual host ${JSON.stringify(unlisted[0])}, which is not among its "vhosts".`);
  }
  const vhosts = [...listed, ...unlisted.map((name) => ({ name }))];
  return {
    ...moved,
    vhosts,
    users: moved.users?.filter(({ name }) => name !== username),
    permissions: [
      ...(moved.permissions ?? []).filter(({ user }) => user !== username),
      ...vhosts.map(({ name }) => fullAccess(username, name)),
    ],
    topic_permissions: moved.topic_permissions?.filter(({ user }) => user !== username),
  };
}

// Users and their rights belong to the whole server, which is not ours.
function forAttached(definitions: Definitions): Definitions {
  const link = definitions.parameters?.find(({ component }) => /^(shovel|federation)/.test(String(component)));
  if (link) {
    throw new Error(
      `its ${link.component} ${JSON.stringify(link.name)} would move messages of other virtual hosts, which may be real on an attached server. Take it out.`,
    );
  }
  return { ...definitions, permissions: [], topic_permissions: [] };
}
