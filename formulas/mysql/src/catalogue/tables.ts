import { rowsOfEach } from "../batch.ts";
import type { Admin } from "../forks/admin.ts";
import { unquote } from "../forks/qualifiers.ts";
import { isStorage } from "./objects.ts";
import type { Statement } from "./statements.ts";

/**
 * How a table is cleared before it is refilled.
 * - `difference`: of the rows that differ, which its key finds.
 * - `delete`: of all rows, as their order is that in which they came.
 * - `truncate`: of all that its engine or a full-text index remembers of them, too.
 * - `history`: of its rows and their history.
 * - `sequence`: not at all, as its one row is overwritten.
 */
export type Clearing = "difference" | "delete" | "truncate" | "history" | "sequence";

/** A table or sequence whose rows belong to it. */
export interface StoredTable {
  readonly name: string;
  readonly engine: string;
  readonly clearing: Clearing;
  /** The columns whose values are stored. The server computes those that are generated. */
  readonly columns: readonly { readonly name: string; readonly type: string; readonly isGenerated?: true }[];
  /** The columns of its primary key. */
  readonly key: readonly string[];
  /** The index of that key. */
  readonly index?: string;
  /** Whether it is a system-versioned table of MariaDB whose history can be copied. */
  readonly hasHistory: boolean;
  readonly keepDefaults?: readonly string[];
  /** The columns whose default uses a sequence of MariaDB. */
  readonly sequenced: readonly string[];
  /** Its next auto-increment value, if that is not 1. */
  readonly counter?: string;
  /** The database that holds a copy of its rows, under the same name. Missing if it has none. */
  readonly copy?: string;
}

/** Engines that show the rows of other tables or servers. */
const holdsNoRows = /^(mrg_myisam|federated|blackhole|connect|spider|sphinx|oqgraph)$/i;

/** Whether a table of this engine has rows of its own. */
export function holdsRows(engine: string): boolean {
  return !holdsNoRows.test(engine);
}

/** The tables among these statements that have rows of their own. */
export async function readTables(
  { client, writesHistory }: Admin,
  database: string,
  statements: readonly Statement[],
): Promise<StoredTable[]> {
  const where = `WHERE TABLE_SCHEMA = ${client.escape(database)}`;
  const [tables = [], columns = []] = (await rowsOfEach(client, [
    `SELECT TABLE_NAME, TABLE_TYPE, ENGINE FROM information_schema.TABLES ${where}`,
    `SELECT TABLE_NAME, COLUMN_NAME, DATA_TYPE, COLUMN_KEY, EXTRA, GENERATION_EXPRESSION, COLUMN_DEFAULT FROM information_schema.COLUMNS ${where} ORDER BY ORDINAL_POSITION`,
  ])) as string[][][];
  const facts = new Map(tables.map(([name, ...rest]) => [name, rest]));
  const columnsOf = new Map<string | undefined, string[][]>(tables.map(([name]) => [name, []]));
  for (const [table, ...rest] of columns) columnsOf.get(table)?.push(rest);

  return statements.filter(isStorage).flatMap(({ kind, name, sql, encoding, counter, keepDefaults }): StoredTable[] => {
    const [type, engine = ""] = facts.get(name) ?? [];
    if (!holdsRows(engine)) return [];
    const own = (columnsOf.get(name) ?? []).map(([name = "", type = "", key, extra = "", expression, fallback]) => ({
      name,
      type,
      isSequenced: /val\(`/.test(fallback ?? ""),
      isKey: key === "PRI",
      isPeriod: expression === "ROW START" || expression === "ROW END",
      isGenerated: Boolean(expression),
      isStored: !expression || extra.includes("STORED"),
    }));
    const isVersioned = type === "SYSTEM VERSIONED";
    const period = own.filter(({ isPeriod }) => isPeriod);
    const hasHistory = isVersioned && writesHistory && period.every(({ type }) => type === "timestamp");
    const times = period.length > 0 ? period.map(({ name }) => name) : ["row_start", "row_end"];
    const stored = own
      .filter(({ isStored, isPeriod }) => isStored && !isPeriod)
      .map(({ name, type, isGenerated }) => ({ name, type, ...(isGenerated && { isGenerated }) }));
    const key = own.filter(({ isKey }) => isKey).map(({ name }) => name);

    let clearing: Clearing = key.length > 0 ? "difference" : "delete";
    if (engine !== "InnoDB" || /^ {2}(FULLTEXT|VECTOR) KEY /m.test(sql)) clearing = "truncate";
    if (isVersioned) clearing = "history";
    if (kind === "SEQUENCE") clearing = "sequence";
    const columns = hasHistory ? [...stored, ...times.map((name) => ({ name, type: "timestamp" }))] : stored;
    const sequenced = own.filter(({ isSequenced }) => isSequenced).map(({ name }) => name);
    const index = indexOfKey(Buffer.from(sql, encoding).toString());
    return [{ name, engine, clearing, columns, key, index, hasHistory, counter, keepDefaults, sequenced }];
  });
}

// Where there is no primary key, the first unique one stands in for it.
function indexOfKey(sql: string): string | undefined {
  const [line, name] = /^ {2}(?:PRIMARY KEY|UNIQUE KEY ((?:`[^`]*`)+)) .*/m.exec(sql) ?? [];
  if (name === undefined) return line && "PRIMARY";
  return /INVISIBLE|IGNORED/.test(line ?? "") ? undefined : unquote(name);
}
