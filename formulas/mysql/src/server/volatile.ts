// Saving a warm start stops the server, which forgets its SET GLOBAL values, the rows of its MEMORY tables, the place of
// its sequences, and auto-increment values that were reserved but not used. These are put on disk before the stop, and
// what has to be is taken back after each start from that data.
import type { Connection as Client } from "mysql2/promise";
import { readStatements } from "../catalogue/statements.ts";
import { column, quoteName, rows } from "../client.ts";
import type { Admin } from "../forks/admin.ts";
import { settleSequence } from "../forks/sequences.ts";
import { systemDatabases } from "../options.ts";

/** The database whose presence says that the set-up has run. */
export const SET_UP = "formulas_setup";

const NOTE = "volatile_v2";

interface Volatile {
  readonly variables: Readonly<Record<string, string | null>>;
  /** The statements that bring the MEMORY tables back. */
  readonly statements: readonly string[];
}

/** Puts on disk what lives only in the server's memory. */
export async function stowVolatile(admin: Admin): Promise<void> {
  const { client } = admin;
  const tables = await rows<[string, string, string, string, string | null]>(
    client,
    "SELECT TABLE_SCHEMA, TABLE_NAME, TABLE_TYPE, ENGINE, AUTO_INCREMENT FROM information_schema.TABLES WHERE TABLE_SCHEMA NOT IN (?)",
    [systemDatabases],
  );
  const statements: string[] = [];
  for (const [database, name, type, engine, counter] of tables) {
    const alter = async (change: string): Promise<string> => {
      await client.query(`USE ${quoteName(database)}`);
      const [{ keepDefaults = [] } = {}] = await readStatements(admin, [{ kind: "TABLE", name }]);
      return `ALTER TABLE ${quoteName(database, name)} ${[change, ...keepDefaults].join(", ")}`;
    };
    if (type === "SEQUENCE") {
      await settleSequence(client, quoteName(database, name));
    } else if (engine === "MEMORY") {
      // Unlike a copy, this keeps the auto-increment value and fires no trigger. InnoDB would sort the rows.
      statements.push(await alter("ENGINE = MEMORY"));
      await client.query(await alter("ENGINE = MyISAM"));
    } else if (engine === "InnoDB" && Number(counter) > 1 && (await hasGap(client, database, name, String(counter)))) {
      await client.query(await alter(`AUTO_INCREMENT = ${counter}`));
    }
  }
  const note: Volatile = { variables: await globalVariables(client), statements };
  await client.query(`CREATE TABLE ${SET_UP}.${NOTE} (id INT PRIMARY KEY, note LONGBLOB) ENGINE = InnoDB`);
  await client.query(`INSERT INTO ${SET_UP}.${NOTE} VALUES (1, ?)`, [JSON.stringify(note)]);
}

/** Takes back what `stowVolatile` has put on disk, if anything. */
export async function restoreVolatile(client: Client): Promise<void> {
  if (!(await column(client, `SHOW TABLES FROM ${SET_UP}`)).includes(NOTE)) return;
  const [note = ""] = await column(client, `SELECT note FROM ${SET_UP}.${NOTE}`);
  const { variables, statements } = JSON.parse(note) as Volatile;
  await client.query("SET max_heap_table_size = ?", [Number(variables.max_heap_table_size)]);
  for (const statement of statements) await client.query(statement);
  await client.query(`DROP TABLE ${SET_UP}.${NOTE}`);

  const present = await globalVariables(client);
  for (const [name, value] of Object.entries(variables)) {
    if (value === present[name] || name.startsWith("gtid_") || value?.includes(String(variables.hostname))) continue;
    const literal = value !== null && /^-?\d+(\.\d+)?$/.test(value) ? value : client.escape(value);
    // One that is refused is read-only, so it was not `init` that changed it.
    await client.query(`SET GLOBAL ${quoteName(name)} = ${literal}`).catch(() => {});
  }
}

/** Whether SET PERSIST_ONLY has left a setting that a start from the saved data would apply, and a first start would not. */
export async function awaitsRestart({ client, isMariadb }: Admin): Promise<boolean> {
  if (isMariadb) return false;
  const present = await globalVariables(client);
  const persisted = await rows<[string, string]>(client, "SELECT * FROM performance_schema.persisted_variables");
  return persisted.some(([name, value]) => value !== present[name]);
}

// INSERT … SELECT reserves ids in batches, and InnoDB writes down only those that a row has taken.
async function hasGap(client: Client, database: string, table: string, counter: string): Promise<boolean> {
  const [id = ""] = await column(client, `SHOW COLUMNS FROM ${quoteName(database, table)} WHERE Extra LIKE 'auto\\_%'`);
  const sql = `SELECT IFNULL(MAX(${quoteName(id)}), 0) < ${counter} - 1 FROM ${quoteName(database, table)}`;
  return (await column(client, sql))[0] === "1";
}

async function globalVariables(client: Client): Promise<Volatile["variables"]> {
  return Object.fromEntries(await rows<[string, string | null]>(client, "SHOW GLOBAL VARIABLES"));
}
