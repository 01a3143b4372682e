import type { Connection as Client } from "mysql2/promise";
import { errors, isError, quoteName, rows } from "../client.ts";
import { cutAtQualifiers, type Names } from "./qualifiers.ts";

/** How to make one table, view, routine, trigger or event again. */
export interface Definition {
  /** As in `SHOW CREATE`, such as `TABLE`. */
  readonly kind: string;
  readonly name: string;
  /** Its statement, cut where the database's name goes. */
  readonly parts: readonly string[];
  /** The session's settings that the server keeps with it. */
  readonly settings: Readonly<Record<string, string>>;
}

/** A table whose rows belong to it, and the columns that can be written. */
export interface StoredTable {
  readonly name: string;
  readonly columns: readonly string[];
  /** Whether it is a system-versioned table of MariaDB whose history can be copied. */
  readonly hasHistory: boolean;
  readonly engine: string;
}

/** All that a database is made of, apart from its rows. */
export interface Catalogue {
  /** In an order in which they can be made, but for views that use each other. */
  readonly definitions: readonly Definition[];
  readonly tables: readonly StoredTable[];
}

const order = ["SEQUENCE", "TABLE", "PACKAGE", "PACKAGE BODY", "FUNCTION", "PROCEDURE", "VIEW", "TRIGGER", "EVENT"];

/** Engines that show the rows of other tables or servers. */
const holdsNoRows = /^(mrg_myisam|federated|blackhole|connect|spider|sphinx|oqgraph)$/i;

/** Reads the catalogue of the client's current database, which is `database`. */
export async function readCatalogue(client: Client, database: string): Promise<Catalogue> {
  const list = <Row extends (string | null)[]>(what: string, rest = ""): Promise<Row[]> =>
    rows<Row>(client, `SELECT ${what} = ? ${rest}`, [database]);
  const tables = await list<[string, string, string]>(
    "TABLE_TYPE, TABLE_NAME, ENGINE FROM information_schema.TABLES WHERE TABLE_SCHEMA",
  );
  const columns = await list<[string, string, string | null, string]>(
    "TABLE_NAME, COLUMN_NAME, GENERATION_EXPRESSION, DATA_TYPE FROM information_schema.COLUMNS WHERE TABLE_SCHEMA",
    "ORDER BY ORDINAL_POSITION",
  );
  const objects = [
    ...tables.map(([type, name]) => [type === "VIEW" || type === "SEQUENCE" ? type : "TABLE", name] as const),
    ...(await list<[string, string]>(
      "ROUTINE_TYPE, ROUTINE_NAME FROM information_schema.ROUTINES WHERE ROUTINE_SCHEMA",
    )),
    ...(await list<[string, string]>(
      "'TRIGGER', TRIGGER_NAME FROM information_schema.TRIGGERS WHERE TRIGGER_SCHEMA",
      "ORDER BY ACTION_ORDER",
    )),
    ...(await list<[string, string]>("'EVENT', EVENT_NAME FROM information_schema.EVENTS WHERE EVENT_SCHEMA")),
  ].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));

  const columnsOf = (table: string): typeof columns => columns.filter(([owner]) => owner === table);
  const names: Names = {
    database,
    objects: new Set(objects.map(([, name]) => name.toLowerCase())),
    columns: new Set(columnsOf(database).map(([, name]) => name.toLowerCase())),
  };
  const definitions: Definition[] = [];
  for (const [kind, name] of objects) {
    if (kind !== "VIEW" || (await isUsable(client, name))) definitions.push(await define(client, kind, name, names));
  }

  const stored = tables.filter(([type, , engine]) => type !== "VIEW" && !holdsNoRows.test(engine));
  return {
    definitions,
    tables: stored.map(([type, name, engine]) => {
      const own = columnsOf(name);
      const period = own.filter(([, , expression]) => expression === "ROW START" || expression === "ROW END");
      const hasHistory = type === "SYSTEM VERSIONED" && period.every(([, , , dataType]) => dataType === "timestamp");
      const times = period.length > 0 ? period.map(([, column]) => column) : ["row_start", "row_end"];
      const written = own.filter(([, , expression]) => !expression).map(([, column]) => column);
      return { name, engine, hasHistory, columns: hasHistory ? [...written, ...times] : written };
    }),
  };
}

// A view whose table or column has gone can be neither read nor made again.
function isUsable(client: Client, view: string): Promise<boolean> {
  return client.query(`SELECT 1 FROM ${quoteName(view)} LIMIT 0`).then(
    () => true,
    (error) => !isError(error, errors.invalidView),
  );
}

async function define(client: Client, kind: string, name: string, names: Names): Promise<Definition> {
  const [found] = await client.query(`SHOW CREATE ${kind} ${quoteName(name)}`);
  const fields = Object.entries((found as Record<string, unknown>[])[0] ?? {});
  const sql = fields.find(([field]) => /^(Create |SQL Original Statement)/.test(field))?.[1];
  if (!sql) throw new Error(`this user may not read the definition of the ${kind.toLowerCase()} ${name}.`);
  const settings = fields.filter(([field]) => ["sql_mode", "time_zone", "collation_connection"].includes(field));
  return {
    kind,
    name,
    parts: cutAtQualifiers(String(sql), names),
    settings: Object.fromEntries(settings.map(([field, value]) => [field, String(value)])),
  };
}
