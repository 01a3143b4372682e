import type { Column, ForeignKey, Seeder, Table } from "@formulas/core/init";
import type { DatabaseError } from "pg";
import { quoteName, quoteText } from "../quoting.ts";
import { wordsOf } from "./failure.ts";
import type { Session } from "./session.ts";
import { toBytes } from "./source.ts";

const tablesQuery = `
  SELECT n.nspname AS schema, c.relname AS name, pg_table_is_visible(c.oid) AS "isVisible"
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p') AND n.nspname !~ '^(pg_|information_schema$)' ORDER BY 1, 2`;

// A domain is read as the type that it stands on. A column's sequence is its own, or the one that its default draws from.
const columnsQuery = `
  WITH RECURSIVE typed AS (
    SELECT attnum, atttypid AS type, attnotnull AS required, false AS defaulted
    FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped
    UNION ALL
    SELECT attnum, typbasetype, required OR typnotnull, defaulted OR typdefault IS NOT NULL
    FROM typed JOIN pg_type t ON t.oid = type WHERE typtype = 'd')
  SELECT attname AS name, NOT required AS "isNullable", attgenerated <> '' AS "isGenerated",
    atthasdef OR defaulted OR attidentity <> '' AS "hasDefault",
    CASE WHEN typname IN ('int2', 'int4', 'int8') THEN 'integer' WHEN typname IN ('numeric', 'float4', 'float8', 'money') THEN 'number'
      WHEN typname = 'bool' THEN 'boolean' WHEN typname = 'date' THEN 'date' WHEN typname = 'timestamp' THEN 'timestamp'
      WHEN typname = 'timestamptz' THEN 'instant' WHEN typcategory = 'S' THEN 'text' ELSE 'other' END AS kind,
    coalesce(pg_get_serial_sequence(attrelid::regclass::text, attname), (
      SELECT min(refobjid::regclass::text) FROM pg_attrdef d
      JOIN pg_depend ON classid = 'pg_attrdef'::regclass AND objid = d.oid AND refclassid = 'pg_class'::regclass
      JOIN pg_sequence ON seqrelid = refobjid
      WHERE adrelid = attrelid AND adnum = attnum AND pg_get_expr(adbin, adrelid) ~ '^nextval\\([^()]*\\)$')) AS sequence
  FROM typed JOIN pg_attribute USING (attnum) JOIN pg_type t ON t.oid = type
  WHERE attrelid = $1::regclass AND typtype <> 'd' ORDER BY attnum`;

const keysQuery = `
  SELECT conname AS name, json_build_object('schema', nspname, 'name', relname) AS parent,
    condeferrable AS "isDeferrable"
  FROM pg_constraint JOIN pg_class c ON c.oid = confrelid JOIN pg_namespace n ON n.oid = relnamespace
  WHERE conrelid = $1::regclass AND contype = 'f' AND conparentid = 0 ORDER BY 1`;

type Counted = Column & { readonly sequence?: string | null };
type Timed = ForeignKey & { readonly isDeferrable?: boolean };

const nameOf = (table: Table, name = table.name): string => `${quoteName(table.schema)}.${quoteName(name)}`;

/** Lends `use` a seeder that fills tables with COPY, all in one transaction. */
export async function seed(session: Session, use: (seeder: Seeder) => Promise<void>): Promise<void> {
  const { client } = session;
  const restorations: string[] = [];
  const run = async (sql: string, rows?: AsyncIterable<Buffer>): Promise<void> => {
    const { error } = await session.send(toBytes(sql), { rows });
    if (error) throw explained(error);
  };
  await run("BEGIN; SET LOCAL client_encoding = 'UTF8'; SET LOCAL lc_monetary = 'C'; SAVEPOINT formulas_rows");
  await use({
    tables: async () => (await client.query<Table>(tablesQuery)).rows,
    describe: async (table) => ({
      columns: (await client.query<Counted>(columnsQuery, [nameOf(table)])).rows,
      keys: (await client.query<Timed>(keysQuery, [nameOf(table)])).rows,
    }),
    async defer(table, key: Timed) {
      const alter = `ALTER TABLE ${nameOf(table)} ALTER CONSTRAINT ${quoteName(key.name)}`;
      if (!key.isDeferrable) await run(`${alter} DEFERRABLE`);
      // A table cannot be altered while any of its checks is still waiting.
      if (!key.isDeferrable) restorations.push(`${alter} NOT DEFERRABLE`);
      await run(`SET CONSTRAINTS ${nameOf(table, key.name)} DEFERRED`);
      return () => run(`SET CONSTRAINTS ${nameOf(table, key.name)} IMMEDIATE`);
    },
    async insert(table, columns: readonly Counted[], rows) {
      const names = columns.map(({ name }) => quoteName(name)).join(", ");
      const fill =
        columns.length > 0
          ? `COPY ${nameOf(table)} (${names}) FROM STDIN`
          : `INSERT INTO ${nameOf(table)} SELECT FROM generate_series(1, ${rows.length})`;
      const moves = columns.filter((one) => one.sequence && one.kind === "integer").map((one) => moving(table, one));
      try {
        await run(["RELEASE formulas_rows; SAVEPOINT formulas_rows", fill, ...moves].join("; "), copyText(rows));
      } catch (error) {
        await session.send("ROLLBACK TO formulas_rows");
        throw error;
      }
    },
  });
  await run(["RELEASE formulas_rows; SET CONSTRAINTS ALL IMMEDIATE", ...restorations, "COMMIT"].join("; "));
}

/** A statement that moves a column's sequence past its values, and never back. */
function moving(table: Table, { name, sequence }: Counted): string {
  const id = `${quoteText(sequence ?? "")}::regclass`;
  return `SELECT setval(${id}, edge) FROM pg_sequence, ${sequence},
    LATERAL (SELECT CASE WHEN seqincrement > 0 THEN high ELSE low END AS edge
      FROM (SELECT max(${quoteName(name)}) AS high, min(${quoteName(name)}) AS low FROM ${nameOf(table)}) ids) furthest
    WHERE seqrelid = ${id} AND edge BETWEEN seqmin AND seqmax AND sign(edge::numeric - last_value) <> -sign(seqincrement)`;
}

async function* copyText(rows: readonly (readonly (string | null)[])[]): AsyncIterable<Buffer> {
  const escapes: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
  const field = (value: string | null): string => value?.replace(/[\\\n\r\t]/g, (one) => escapes[one] ?? one) ?? "\\N";
  yield Buffer.from(rows.map((row) => `${row.map(field).join("\t")}\n`).join(""));
}

// The server counts the rows of one COPY, which are not the lines of the file.
function explained(error: DatabaseError): Error {
  const column = /^COPY .*?, line \d+, column ([^:]+)/m.exec(error.where ?? "")?.[1];
  const words = error.message.endsWith(": 0x00")
    ? "a field holds a NUL character, which Postgres cannot store. Take it out."
    : wordsOf({ ...error, message: error.message, where: column && `the column ${column}` });
  return Object.assign(new Error(words, { cause: error }), { code: error.code });
}
