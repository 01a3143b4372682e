// The baseline packs each table's rows together. Where `init` has left gaps between them, the rows of a later migration
// would then land in other places than in a cold start, and a plain `select` would give them in another order.
import type { Site } from "@formulas/core/service";
import { close } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { FIRST_USER_OID } from "./relations.ts";
import { openSession } from "./session.ts";

const PAGE = "current_setting('block_size')::int";

// A page's header of 24 bytes says where its free space begins and ends. Before that space lie 4 bytes for each row that
// the page has had. Gaps are used only once a page is full, so tables that are far from that do not count.
const number = (offset: number): string => `get_byte(head, ${offset}) + 256 * get_byte(head, ${offset + 1})`;
const crowded = `SELECT format('SELECT FROM ONLY %s HAVING count(*) <> %s', oid::regclass, sum(greatest(${number(12)} - 24, 0) / 4))
  FROM pg_class, generate_series(0, pg_relation_size(oid) / ${PAGE} - 1) n,
    LATERAL (SELECT substr(pg_temp.formulas_raw_page(oid::regclass::text, 'main', n), 1, 24) AS head OFFSET 0) page
  WHERE relkind = 'r' AND relpersistence <> 't' AND oid >= ${FIRST_USER_OID}
  GROUP BY oid HAVING min(${number(14)}) < ${PAGE} / 2`;

/** Whether no table has gaps that later rows may fill. */
export async function hasNoGaps({ address }: Site<PostgresConnection>): Promise<boolean> {
  const session = await openSession(address).catch(() => undefined);
  // The baseline needs the same session, and without one it moves no rows.
  if (!session) return true;
  try {
    const checks = ((await session.run([crowded])).results[0] ?? []).map(([query]) => String(query));
    return checks.length === 0 || (await session.run(checks)).results.every((rows) => rows.length === 0);
  } catch {
    // In doubt, the data is saved once more.
    return false;
  } finally {
    await close(session.client);
  }
}
