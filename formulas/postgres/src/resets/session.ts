// The session that works inside a database whose data is saved or restored.
import type { Client } from "pg";
import type { PostgresAddress } from "../address.ts";
import { close, connect } from "../client.ts";
import { exchange, type Reply } from "./exchange.ts";

/** A session in which none of the user's settings, triggers or type parsers has a say. */
export interface Session {
  readonly client: Client;
  /** Runs statements in one round trip. Each `COPY … FROM STDIN` among them takes the next of `input`. */
  run(statements: readonly string[], input?: readonly Buffer[]): Promise<Reply>;
  /** The statement that runs `query` with these SQL literals. The query is planned only once. */
  prepared(query: string, ...literals: string[]): string;
  /** What `make` gave when this session first asked for `key`. */
  remembered<T>(key: object, make: () => T): T;
}

// Given at the login, these win over what the user has set for the database or the role.
const settings = {
  role: "none",
  session_replication_role: "replica",
  allow_system_table_mods: "on",
  // TimescaleDB would give TRUNCATE and COPY a meaning of its own.
  "timescaledb.restoring": "on",
  default_transaction_read_only: "off",
  default_transaction_isolation: "read\\ committed",
  // A replication slot can only be moved past commits that are written out.
  synchronous_commit: "local",
  statement_timeout: 0,
  idle_session_timeout: 0,
  idle_in_transaction_session_timeout: 0,
  // We give way long before an app's query looks for a deadlock, so that it is never the one to fail.
  lock_timeout: 25,
  // Waiting this long also makes autovacuum let go of a table.
  deadlock_timeout: 5,
  // Values must come back from their text as they were.
  client_encoding: "UTF8",
  datestyle: "ISO,YMD",
  intervalstyle: "postgres",
  extra_float_digits: 3,
  xmloption: "content",
  array_nulls: "on",
  // Rows must be read in the order in which they lie.
  synchronize_seqscans: "off",
  max_parallel_workers_per_gather: 0,
  enable_seqscan: "on",
  enable_indexonlyscan: "off",
  jit: "off",
  max_parallel_maintenance_workers: 0,
  plan_cache_mode: "force_generic_plan",
  application_name: "formulas",
  client_min_messages: "error",
  log_min_messages: "fatal",
  log_statement: "none",
};

const options = Object.entries(settings)
  .map(([name, value]) => `-c ${name}=${value}`)
  .join(" ");

// A function of the user's, such as `concat(text)`, would win over Postgres's own where its arguments fit better.
const OUR_PATH = "search_path = pg_catalog";

/**
 * Gives the user's search path to statements that read or write their tables, between two statements of its own.
 * The functions behind an index or a domain may need it, even for a SELECT to be planned.
 */
export function onUsersPath(statements: readonly string[]): string[] {
  return ["SET LOCAL search_path TO DEFAULT", ...statements, `SET LOCAL ${OUR_PATH}`];
}

/**
 * Keeps even the event triggers that are enabled ALWAYS from seeing these statements, by giving them an event that
 * does not exist. It is for one transaction, so nobody else sees that.
 */
export function unobserved(statements: readonly string[]): string[] {
  const rename = (event: string): string =>
    `UPDATE pg_event_trigger SET evtevent = ${event} WHERE evtenabled IN ('A', 'R')`;
  return [rename("'-' || evtevent"), ...statements, rename("ltrim(evtevent, '-')")];
}

// These come with Postgres. Declared as temporary functions, they need no extension, which a dump would show.
const functions = [
  `raw_page(text, text, int8) RETURNS bytea AS '$libdir/pageinspect', 'get_raw_page_fork_1_9'`,
  `page_count(regclass) RETURNS int8 AS '$libdir/pgstattuple', 'pg_relpagesbyid_v1_5'`,
  `visible_count(regclass, OUT visible int8, OUT frozen int8) AS '$libdir/pg_visibility', 'pg_visibility_map_summary'`,
  `visible_pages(regclass, OUT page int8, OUT visible bool, OUT frozen bool) RETURNS SETOF record
     AS '$libdir/pg_visibility', 'pg_visibility_map_rel'`,
].map((declaration) => `CREATE FUNCTION pg_temp.formulas_${declaration} LANGUAGE c STRICT`);

/** Logs in, which only a superuser can. */
export async function openSession(address: PostgresAddress): Promise<Session> {
  const client = await connect(address, { options });
  const names = new Map<string, string>();
  const memory = new WeakMap<object, unknown>();
  const unsent: string[] = [];
  const session: Session = {
    client,
    async run(statements, input) {
      // One at a time, as a failure would leave it unknown which of several have been prepared.
      const isAborted = statements[0] === "ROLLBACK";
      for (; unsent.length > 0 && !isAborted; unsent.shift()) await exchange(client, unsent.slice(0, 1));
      return exchange(client, statements, input);
    },
    prepared(query, ...literals) {
      if (!names.has(query)) {
        names.set(query, `formulas_${names.size}`);
        unsent.push(`PREPARE ${names.get(query)} AS ${query}`);
      }
      return `EXECUTE ${names.get(query)}${literals.length > 0 ? `(${literals.join(", ")})` : ""}`;
    },
    remembered<T>(key: object, make: () => T): T {
      if (!memory.has(key)) memory.set(key, make());
      return memory.get(key) as T;
    },
  };
  await session
    .run([
      `SET ${OUR_PATH}`,
      "SET LOCAL lock_timeout = '5s'",
      "SELECT set_config('transaction_timeout', '0', false) WHERE current_setting('transaction_timeout', true) <> '0'",
      ...unobserved(functions),
    ])
    .catch(async (error: unknown) => {
      await close(client);
      throw error;
    });
  return session;
}
