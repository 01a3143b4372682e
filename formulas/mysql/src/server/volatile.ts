// Saving a warm start stops the server, which forgets its SET GLOBAL values, the rows of its MEMORY tables and the
// place of its sequences. These are put on disk before the stop, and taken back after each start from that data.
import type { Connection as Client } from "mysql2/promise";
import { column, quoteName, rows } from "../client.ts";
import { settleSequence } from "../forks/sequences.ts";
import { systemDatabases } from "../options.ts";

/** The database whose presence says that the set-up has run. */
export const SET_UP = "formulas_setup";

const NOTE = "volatile_v1";

interface Volatile {
  readonly variables: Readonly<Record<string, string | null>>;
  readonly memoryTables: readonly string[];
}

/** Puts on disk what lives only in the server's memory. */
export async function stowVolatile(client: Client): Promise<void> {
  await client.query("SET sql_mode = '', autocommit = 1");
  const tables = async (condition: string): Promise<string[]> => {
    const from = "SELECT TABLE_SCHEMA, TABLE_NAME FROM information_schema.TABLES WHERE TABLE_SCHEMA NOT IN (?)";
    return (await rows(client, `${from} AND ${condition}`, [systemDatabases])).map((names) => quoteName(...names));
  };
  for (const sequence of await tables("TABLE_TYPE = 'SEQUENCE'")) await settleSequence(client, sequence);
  const memoryTables = await tables("ENGINE = 'MEMORY'");
  // Unlike a copy, this keeps the auto-increment value and fires no trigger.
  for (const table of memoryTables) await client.query(`ALTER TABLE ${table} ENGINE = InnoDB`);
  const note: Volatile = { variables: await globalVariables(client), memoryTables };
  await client.query(`CREATE TABLE ${SET_UP}.${NOTE} (id INT PRIMARY KEY, note LONGBLOB) ENGINE = InnoDB`);
  await client.query(`INSERT INTO ${SET_UP}.${NOTE} VALUES (1, ?)`, [JSON.stringify(note)]);
}

/** Takes back what `stowVolatile` has put on disk, if anything. */
export async function restoreVolatile(client: Client): Promise<void> {
  if (!(await column(client, `SHOW TABLES FROM ${SET_UP}`)).includes(NOTE)) return;
  const [note = ""] = await column(client, `SELECT note FROM ${SET_UP}.${NOTE}`);
  const { variables, memoryTables } = JSON.parse(note) as Volatile;
  await client.query("SET sql_mode = '', max_heap_table_size = ?", [Number(variables.max_heap_table_size)]);
  for (const table of memoryTables) await client.query(`ALTER TABLE ${table} ENGINE = MEMORY`);
  await client.query(`DROP TABLE ${SET_UP}.${NOTE}`);

  const present = await globalVariables(client);
  for (const [name, value] of Object.entries(variables)) {
    if (value === present[name] || name.startsWith("gtid_") || value?.includes(String(variables.hostname))) continue;
    const literal = value !== null && /^-?\d+(\.\d+)?$/.test(value) ? value : client.escape(value);
    // One that is refused is read-only, so it was not `init` that changed it.
    await client.query(`SET GLOBAL ${quoteName(name)} = ${literal}`).catch(() => {});
  }
}

async function globalVariables(client: Client): Promise<Volatile["variables"]> {
  return Object.fromEntries(await rows<[string, string | null]>(client, "SHOW GLOBAL VARIABLES"));
}
