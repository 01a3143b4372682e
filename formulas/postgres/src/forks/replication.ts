// Logical replication slots and subscriptions belong to a database, but no copy of it has them.
import { notice } from "@formulas/core/service";
import { quoteText } from "../quoting.ts";

/** A logical replication slot. */
export interface Slot {
  readonly name: string;
  readonly plugin: string;
  readonly twoPhase: boolean;
  /** Whether a consumer is reading from it. */
  readonly active: boolean;
}

/** What one database has of them. */
export interface Replication {
  readonly slots: readonly Slot[];
  readonly subscriptions: readonly string[];
}

/** A database that has neither. */
export const noReplication: Replication = { slots: [], subscriptions: [] };

/** The query for the replication of the database named `$1`, as JSON. */
export const replicationQuery = `SELECT json_build_object(
  'slots', ARRAY(
    SELECT json_build_object('name', slot_name, 'plugin', plugin, 'twoPhase', two_phase, 'active', active)
    FROM pg_replication_slots WHERE database = $1 AND NOT temporary),
  'subscriptions', ARRAY(
    SELECT subname FROM pg_subscription WHERE subdbid = (SELECT oid FROM pg_database WHERE datname = $1) ORDER BY 1)
)::text AS json`;

/**
 * The statements that leave a database with the `wanted` slots and no changes waiting in them. Each needs a transaction
 * of its own. A slot that is being read is left to its consumer.
 */
export function slotStatements(wanted: readonly Slot[], present: readonly Slot[]): string[] {
  const isAmong = (slots: readonly Slot[], { name, plugin, twoPhase }: Slot): boolean =>
    slots.some((slot) => slot.name === name && slot.plugin === plugin && slot.twoPhase === twoPhase);
  const tidying = present
    .filter(({ active }) => !active)
    .map((slot) =>
      isAmong(wanted, slot)
        ? `SELECT pg_replication_slot_advance(${quoteText(slot.name)}, pg_current_wal_lsn())`
        : `SELECT pg_drop_replication_slot(${quoteText(slot.name)})`,
    );
  // A new slot waits for the open transactions of the whole server.
  const making = wanted
    .filter((slot) => !isAmong(present, slot))
    .map(
      ({ name, plugin, twoPhase }) => `SET LOCAL lock_timeout = '20s';
        SELECT pg_create_logical_replication_slot(${quoteText(name)}, ${quoteText(plugin)}, false, ${twoPhase})`,
    );
  return [...tidying, ...making];
}

const said = new Set<string>();

/** Says, once, that a new copy of a database lacks these. */
export function sayMissing({ slots, subscriptions }: Replication): void {
  const missing = [
    ...slots.map(({ name }) => `the replication slot "${name}"`),
    ...subscriptions.map((name) => `the subscription "${name}"`),
  ].join(", ");
  if (!missing || said.has(missing)) return;
  said.add(missing);
  notice(
    `postgres: this database is a copy, and Postgres cannot copy what \`init\` made for replication: ${missing}. Make these in the test, or use the server's own database, without \`shared\`.`,
  );
}
