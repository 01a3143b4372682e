import type { PostgresServerOptions } from "./options.ts";

/** Flags for initdb. A warm start copies the data folder, and small log segments take 15 MB off it. */
export const initdbFlags: readonly string[] = ["--no-sync", "--wal-segsize=1"];

const disposable = {
  fsync: "off",
  synchronous_commit: "off",
  full_page_writes: "off",
  // Many workers, each with a pool, may share one server.
  max_connections: 300,
};

/** The server's flags: ours, then `placement`, then the user's. The last one of a name wins. */
export function serverFlags(
  options: PostgresServerOptions & { readonly args?: readonly string[] },
  placement: Readonly<Record<string, string | number>>,
): string[] {
  const settings = [disposable, placement, options.settings ?? {}].flatMap(Object.entries);
  return [...settings.flatMap(([name, value]) => ["-c", `${name}=${value}`]), ...(options.args ?? [])];
}
