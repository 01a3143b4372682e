import type { Column, ForeignKey, Seeder, Table } from "@formulas/core/init";
import type { Site } from "@formulas/core/service";
import type { Connection as Client } from "mysql2/promise";
import { quoteName, rows } from "../client.ts";
import type { MysqlConnection } from "../types.ts";

type Typed = Column & { readonly type?: string; readonly sequence?: string | undefined };
type Paired = ForeignKey & { readonly pairs: (readonly [own: string, parent: string])[] };

// Strict, so that no value is cut to fit. An id of 0 is an id, as in a dump.
const settings = `SET NAMES utf8mb4, time_zone = '+00:00', autocommit = 0,
  sql_mode = 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION'`;

const kinds: readonly (readonly [RegExp, Column["kind"]])[] = [
  [/^(tinyint|bit)\(1\)/, "boolean"],
  [/^((tiny|small|medium|big)?int|bit|year)/, "integer"],
  [/^(decimal|float|double)/, "number"],
  [/^(datetime|timestamp)/, "timestamp"],
  [/^date/, "date"],
  [/^((var)?char|\w*text|set)/, "text"],
];

/** Lends `use` a seeder that fills tables with INSERT, and commits. */
export async function seed(
  client: Client,
  site: Site<MysqlConnection>,
  use: (seeder: Seeder) => Promise<void>,
): Promise<void> {
  /** The tables that have a key which is checked only once all rows are there. */
  const unchecked = new Set<Table>();
  await client.query(settings);
  await use({
    async tables() {
      // On an attached server, the other databases are the user's own.
      const others = site.attached ? "FALSE" : "TABLE_SCHEMA NOT IN ('mysql', 'sys', 'performance_schema')";
      const found = await rows<[string, string, string]>(
        client,
        `SELECT TABLE_SCHEMA, TABLE_NAME, TABLE_SCHEMA = DATABASE() FROM information_schema.TABLES
         WHERE TABLE_TYPE IN ('BASE TABLE', 'SYSTEM VERSIONED') AND (BINARY TABLE_SCHEMA = BINARY DATABASE() OR ${others}) ORDER BY 1, 2`,
      );
      return found.map(([schema, name, own]) => ({ schema, name, isVisible: own === "1" }));
    },
    describe: async (table) => ({ columns: await columnsOf(client, table), keys: await keysOf(client, table) }),
    async defer(table) {
      unchecked.add(table);
      // MySQL can only turn off all keys at once, so the first check of a table is of all its keys.
      return async () => {
        if (unchecked.delete(table)) for (const one of await keysOf(client, table)) await check(client, table, one);
      };
    },
    async insert(table, columns: readonly Typed[], values) {
      const names = columns.map(({ name }) => quoteName(name)).join(", ");
      const tuples = values.map((row) => `(${row.map((value, at) => literal(client, value, columns[at]))})`);
      const target = quoteName(table.schema, table.name);
      await client.query(`SET foreign_key_checks = ${Number(!unchecked.has(table))}`);
      await client.query(`INSERT INTO ${target} (${names}) VALUES ${tuples}`).catch((error: Error) => {
        // The statement is all the rows, and the server counts them from its start, not the file's.
        Reflect.deleteProperty(error, "sql");
        error.message = error.message.replace(/ at row \d+$/, "");
        throw error;
      });
      for (const { name, sequence } of columns) {
        if (!sequence) continue;
        const [[last] = []] = await rows(client, `SELECT MAX(${quoteName(name)}) FROM ${target}`);
        if (/^\d+$/.test(last ?? "")) await client.query(`DO SETVAL(${sequence}, ${last})`);
      }
    },
  });
  await client.query("COMMIT");
}

async function columnsOf(client: Client, { schema, name }: Table): Promise<Typed[]> {
  type Row = [name: string, type: string, nullable: string, key: string, fallback: string | null, extra: string];
  const found = await rows<Row>(client, `SHOW COLUMNS FROM ${quoteName(schema, name)}`);
  return found.map(([name, type, nullable, , fallback, extra]) => ({
    name,
    type,
    kind: kinds.find(([pattern]) => pattern.test(type))?.[1] ?? "other",
    isNullable: nullable === "YES",
    hasDefault: fallback !== null || extra.includes("auto_increment"),
    isGenerated: /(VIRTUAL|STORED) GENERATED/.test(extra),
    // One of MariaDB's. An auto-increment value moves by itself.
    sequence: /^nextval\(((?:(?:`[^`]*`)+\.)?(?:`[^`]*`)+)\)$/.exec(fallback ?? "")?.[1],
  }));
}

async function keysOf(client: Client, table: Table): Promise<Paired[]> {
  const found = await rows<[string, string, string, string, string]>(
    client,
    `SELECT CONSTRAINT_NAME, REFERENCED_TABLE_SCHEMA, REFERENCED_TABLE_NAME, COLUMN_NAME, REFERENCED_COLUMN_NAME
     FROM information_schema.KEY_COLUMN_USAGE
     WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ? AND REFERENCED_TABLE_NAME IS NOT NULL ORDER BY 1, ORDINAL_POSITION`,
    [table.schema, table.name],
  );
  const keys = new Map<string, Paired>();
  for (const [key, schema, name, own, parent] of found) {
    if (!keys.has(key)) keys.set(key, { name: key, parent: { schema, name }, pairs: [] });
    keys.get(key)?.pairs.push([own, parent]);
  }
  return [...keys.values()];
}

/** Fails if a row refers to one that is not there. */
async function check(client: Client, table: Table, { name, parent, pairs }: Paired): Promise<void> {
  const own = pairs.map(([column]) => quoteName("child", column));
  const same = pairs.map(([, column], at) => `${quoteName("parent", column)} = ${own[at]}`);
  const [orphan] = await rows(
    client,
    `SELECT ${own} FROM ${quoteName(table.schema, table.name)} child WHERE ${own.map((one) => `${one} IS NOT NULL`).join(" AND ")}
     AND NOT EXISTS (SELECT 1 FROM ${quoteName(parent.schema, parent.name)} parent WHERE ${same.join(" AND ")}) LIMIT 1`,
  );
  if (!orphan) return;
  const key = `(${pairs.map(([column]) => column).join(", ")})=(${orphan.join(", ")})`;
  throw new Error(`the foreign key ${name} fails: ${key} is not present in table ${parent.name}.`);
}

function literal(client: Client, value: string | null, { type = "" }: Partial<Typed> = {}): string {
  if (value === null) return "NULL";
  // In quotes, a BIT column would get the codes of the digits.
  if (type.startsWith("bit") && /^\d+$/.test(value)) return value;
  const hex = /^\w*(binary|blob)/.test(type) && /^(?:0x|\\x)((?:[\da-f]{2})*)$/i.exec(value);
  if (hex) return `X'${hex[1]}'`;
  // A number that is no member of an ENUM would be taken for a member's place.
  if (type.startsWith("enum") && /^\d+$/.test(value) && !type.includes(`'${value}'`)) {
    throw new Error(`"${value}" is not a value of ${type}.`);
  }
  return client.escape(value);
}
