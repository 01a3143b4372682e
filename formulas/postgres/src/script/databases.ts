// Scripts that make a database of their own, as sample databases and hand-written set-ups do.
import type { Site } from "@formulas/core/service";
import type { PostgresAddress } from "../address.ts";
import { withClient } from "../client.ts";
import type { PostgresConnection } from "../connection.ts";
import { nameOf, type Statement } from "./splitter.ts";

// What an image has put there, such as the tables of PostGIS, belongs to an extension.
const notOfAnExtension = "NOT EXISTS (SELECT FROM pg_depend WHERE objid = o.oid AND deptype = 'e')";
const ownSchemas = "SELECT oid FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema$)'";
const tables = `SELECT FROM pg_class o WHERE relkind IN ('r', 'p', 'v', 'm') AND relnamespace IN (${ownSchemas}) AND ${notOfAnExtension}`;

/** Whether a database has a table or view. */
export function hasTables(address: PostgresAddress): Promise<boolean> {
  return withClient(
    address,
    async (client) => (await client.query(`SELECT EXISTS (${tables}) AS found`)).rows[0].found,
  );
}

/** The other databases that have tables, if the connection's own has none. */
export async function filledInstead({ address }: Site<PostgresConnection>): Promise<string[]> {
  const { rows } = await withClient(address, (client) =>
    client.query<{ datname: string }>(
      `SELECT datname FROM pg_database WHERE datallowconn AND NOT datistemplate AND datname <> current_database()
       AND NOT EXISTS (${tables}) ORDER BY 1`,
    ),
  );
  const filled: string[] = [];
  for (const { datname } of rows) if (await hasTables({ ...address, database: datname })) filled.push(datname);
  return filled;
}

/** Whether a statement creates or drops the database of this name. */
export function verbFor({ words }: Statement, database: string): "create" | "drop" | undefined {
  const [verb, object] = words;
  if ((verb !== "create" && verb !== "drop") || object !== "database") return undefined;
  return nameOf(words[words[2] === "if" ? 4 : 2]) === database ? verb : undefined;
}
