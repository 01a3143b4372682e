// Reads what relations hold, in a form that can be put back.
import { quoteText } from "../quoting.ts";
import { EMPTY, type Marks } from "./marks.ts";
import type { Relation } from "./relations.ts";
import { onUsersPath, type Session } from "./session.ts";

/** What one relation held at one time. A table with no `file`, `rows` or `template` was empty. */
export interface Content {
  /** A file in the server's data folder, with the rows in the text form of COPY. */
  readonly file?: string;
  /** The same, in our memory. */
  readonly rows?: Buffer;
  /** For a large table, in place of those: the template database that has its rows. */
  readonly template?: string;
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
export const isEmpty = ({ file, rows, template, sequence }: Content): boolean =>
  !(file || rows || template || sequence);

/** From this size on, a table is large. With its default memory, Postgres no longer scans it from its first row each time. */
const LARGE = 32 * 1024 * 1024;

/** Where rows go, if not into our memory. */
interface Keeping {
  /** A template that is about to be made of this database. The rows of large tables are left to it. */
  readonly template?: string;
  /** The server's data folder. Rows go into files there that are named after the template. */
  readonly folder?: string;
}

/** Reads the contents of relations that have these marks. */
export async function readContents(
  session: Session,
  relations: readonly Relation[],
  marks: Marks,
  { template, folder }: Keeping = {},
): Promise<Contents> {
  const contents: Record<number, Content> = {};
  const tables = relations.filter(({ kind, oid }) => kind !== "sequence" && marks[oid] !== EMPTY);
  const described = await session.run([
    `SELECT oid, pg_table_size(oid), CASE WHEN relispopulated THEN pg_relation_size(oid) END,
     CASE WHEN reltuples > 0 OR relkind = 'm' THEN
       json_build_object('relpages', relpages, 'reltuples', reltuples, 'relallvisible', relallvisible, 'relispopulated', relispopulated) END
     FROM pg_class WHERE oid = ANY ('{${tables.map(({ oid }) => oid).join()}}')`,
  ]);
  const filled = new Set<number>();
  for (const { oid } of relations) contents[oid] = {};
  for (const [oid, bytes, size, facts] of described.results[0] ?? []) {
    const isLeft = template !== undefined && Number(size) > LARGE;
    contents[Number(oid)] = {
      bytes: Number(bytes),
      facts: facts ? JSON.parse(facts) : undefined,
      ...(isLeft && { template }),
    };
    if (Number(size) > 0 && !isLeft) filled.add(Number(oid));
  }

  const reading = relations.filter(({ kind, oid }) => kind === "sequence" || filled.has(oid));
  const { results, copies } = await session.run(
    onUsersPath(
      reading.map(({ oid, name, kind, columns }) => {
        if (kind === "sequence") return `SELECT last_value, is_called FROM ${name}`;
        const target = folder ? quoteText(`${folder}/${template}.${oid}`) : "STDOUT";
        return `COPY (SELECT ${columns} FROM ONLY ${name}) TO ${target} (${AS_STORED})`;
      }),
    ),
  );
  for (const [place, { oid, kind }] of reading.entries()) {
    const index = place + 1;
    const [value = "", isCalled] = results[index]?.[0] ?? [];
    if (kind === "sequence") contents[oid] = { sequence: { value, isCalled: isCalled === "t" } };
    else contents[oid] = { ...contents[oid], ...(folder ? { file: `${template}.${oid}` } : { rows: copies[index] }) };
  }
  return contents;
}
