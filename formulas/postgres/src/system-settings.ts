// ALTER SYSTEM only writes a file. Saving a warm start restarts the server, which reads it, so a cold start must too.
import { notice, type Site } from "@formulas/core/service";
import { withClient } from "./client.ts";
import type { PostgresConnection } from "./connection.ts";

// Rows as text, since the user may have given pg other parsers.
const altered = `SELECT f.name, CASE WHEN source = 'command line' THEN CASE WHEN f.setting <> s.setting THEN 'overruled' END
    WHEN error IS NOT NULL THEN 'pending' END AS state
  FROM pg_file_settings f LEFT JOIN pg_settings s ON lower(s.name) = lower(f.name)
  WHERE f.sourcefile LIKE '%postgresql.auto.conf'`;

const said = new Set<string>();

/** Applies what `init` has set by ALTER SYSTEM, and tells whether some of it takes a restart. */
export function needsRestart({ address }: Site<PostgresConnection>): Promise<boolean> {
  return withClient(address, async (client) => {
    const { rows } = await client.query<{ name: string; state: string | null }>(altered);
    if (rows.length > 0) await client.query("SELECT pg_reload_conf()");
    for (const { name } of rows.filter(({ name, state }) => state === "overruled" && !said.has(name))) {
      said.add(name);
      notice(`postgres: ALTER SYSTEM cannot change ${name}, which a flag of the server sets. Put it in \`settings\`.`);
    }
    return rows.some(({ state }) => state === "pending");
    // A login that is no longer a superuser's can neither see nor have made such a change.
  }).catch(() => false);
}

/** Whether ALTER SYSTEM has set nothing. Later steps of `init` see such a setting only if a restart lies between. */
export function hasNoSystemSettings({ address }: Site<PostgresConnection>): Promise<boolean> {
  return withClient(address, async (client) => (await client.query(altered)).rowCount === 0).catch(() => false);
}
