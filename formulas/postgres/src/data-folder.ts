import type { PostgresAddress } from "./address.ts";
import { withClient } from "./client.ts";

/**
 * Whether a copy of `folder` has all of a server's data, as a warm start needs. The user's PGDATA or flags may put the
 * cluster elsewhere, and a tablespace may lie anywhere. Without `folder`, the copy is of the cluster, at another path.
 */
export function isAllWithin(address: PostgresAddress, folder?: string): Promise<boolean> {
  const cluster = folder === undefined ? "" : "UNION ALL SELECT current_setting('data_directory')";
  // Postgres's own tablespaces have no path, and those that lie in the cluster have a relative one.
  const outside = `SELECT FROM (SELECT pg_tablespace_location(oid) FROM pg_tablespace ${cluster}) places (path)
    WHERE path !~ '^(pg_tblspc/|$)' AND starts_with(path || '/', $1 || '/') IS NOT TRUE`;
  return withClient(address, async (client) => (await client.query(outside, [folder ?? null])).rowCount === 0);
}
