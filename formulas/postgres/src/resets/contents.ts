// Reads what relations hold, in a form that can be put back.
import { quoteText } from "../quoting.ts";
import { EMPTY, type Marks } from "./marks.ts";
import type { Relation } from "./relations.ts";
import type { Session } from "./session.ts";

/** What one relation held at one time. A table with neither `file` nor `rows` was empty. */
export interface Content {
  /** A file in the server's data folder, with the rows in the text form of COPY. */
  readonly file?: string;
  /** The same, in our memory. */
  readonly rows?: Buffer;
  /** The table's size on the server. */
  readonly bytes?: number;
  /** Values in `pg_class` that TRUNCATE would lose: what the planner knows, and whether a view is filled. */
  readonly facts?: Readonly<Record<string, number | boolean>>;
  readonly sequence?: { readonly value: string; readonly isCalled: boolean };
}

/** The content of each relation, by its id. */
export type Contents = Readonly<Record<number, Content>>;

/** With this option, COPY leaves the bytes of text as they are. */
export const AS_STORED = "ENCODING 'SQL_ASCII'";

/** Whether a table had no rows. */
export const isEmpty = ({ file, rows, sequence }: Content): boolean => !file && !rows && !sequence;

/** Reads the contents of relations that have these marks: into our memory, or into files whose paths start with `prefix`. */
export async function readContents(
  session: Session,
  relations: readonly Relation[],
  marks: Marks,
  files?: { readonly folder: string; readonly prefix: string },
): Promise<Contents> {
  const contents: Record<number, Content> = {};
  const tables = relations.filter(({ kind, oid }) => kind !== "sequence" && marks[oid] !== EMPTY);
  const described = await session.run([
    `SELECT oid, pg_table_size(oid), relispopulated AND pg_relation_size(oid) > 0, CASE WHEN reltuples > 0 OR relkind = 'm' THEN
       json_build_object('relpages', relpages, 'reltuples', reltuples, 'relallvisible', relallvisible, 'relispopulated', relispopulated) END
     FROM pg_class WHERE oid = ANY ('{${tables.map(({ oid }) => oid).join()}}')`,
  ]);
  const filled = new Set<number>();
  for (const { oid } of relations) contents[oid] = {};
  for (const [oid, bytes, hasPages, facts] of described.results[0] ?? []) {
    contents[Number(oid)] = { bytes: Number(bytes), facts: facts ? JSON.parse(facts) : undefined };
    if (hasPages === "t") filled.add(Number(oid));
  }

  const reading = relations.filter(({ kind, oid }) => kind === "sequence" || filled.has(oid));
  const { results, copies } = await session.run(
    reading.map(({ oid, name, kind, columns }) => {
      if (kind === "sequence") return `SELECT last_value, is_called FROM ${name}`;
      const target = files ? quoteText(`${files.folder}/${files.prefix}${oid}`) : "STDOUT";
      return `COPY (SELECT ${columns} FROM ONLY ${name}) TO ${target} (${AS_STORED})`;
    }),
  );
  for (const [index, { oid, kind }] of reading.entries()) {
    const [value = "", isCalled] = results[index]?.[0] ?? [];
    if (kind === "sequence") contents[oid] = { sequence: { value, isCalled: isCalled === "t" } };
    else contents[oid] = { ...contents[oid], ...(files ? { file: `${files.prefix}${oid}` } : { rows: copies[index] }) };
  }
  return contents;
}
