// A relation's mark is a short text that changes whenever the relation is written to, by anyone and in any way. It is
// read from a few pages, so it costs the same however many rows there are, and needs nothing inside the database.
//
// A write clears its page's bit in the visibility map, or makes the table longer. Only a vacuum sets the bit again, and
// that changes the position in the log (LSN) at the head of the map. Pages whose bit is clear already are watched by their own LSN.
// A mark may also change with no write. That costs a needless restore, and nothing else.
import type { Rows } from "./exchange.ts";
import type { Relation } from "./relations.ts";
import type { Session } from "./session.ts";

/** The mark of each relation, by its id. */
export type Marks = Readonly<Record<number, string>>;

/** The mark of a table that has no pages. */
export const EMPTY = "0";

type Subject = Pick<Relation, "oid" | "kind" | "isLogged">;

const PAGE = "current_setting('block_size')::int";
const page = (fork: string, number: string): string => `pg_temp.formulas_raw_page(id::text, '${fork}', ${number})`;
const lsn = (fork: string, number: string): string => `substr(${page(fork, number)}, 1, 8)`;
const pagesOf = (size: string): string => `generate_series(0, ${size} / (SELECT ${PAGE}) - 1) n`;

// A vacuum alone makes a map of the free space, and later rows would then land in other places.
const FREE_SPACE = "pg_relation_size(id, 'fsm')";

// OFFSET 0 keeps the planner from calling a function once for each use of its result.
const logged = `(
  SELECT hashtextextended(concat_ws(' ', size, ${FREE_SPACE}, pg_relation_filenode(id), visible,
    CASE WHEN visible > 0 AND size < 2 ^ 24 THEN ${lsn("vm", "0")}
      WHEN visible > 0 THEN (SELECT string_agg(${lsn("vm", "n")}, '') FROM ${pagesOf("pg_relation_size(id, 'vm')")}) END,
    CASE WHEN visible * (SELECT ${PAGE}) < size THEN (
      SELECT string_agg(${lsn("main", "p.page")}, '') FROM pg_temp.formulas_visible_pages(id) p WHERE NOT p.visible) END), 0)
  FROM (SELECT (pg_temp.formulas_visible_count(id)).visible OFFSET 0) v)`;

// Without a log there are no LSNs, so the pages themselves are compared.
const unlogged = `(SELECT hashtextextended(string_agg(md5(${page("main", "n")}), ''), ${FREE_SPACE}) FROM ${pagesOf("size")})`;

const tables = (mark: string): string =>
  `SELECT string_agg(coalesce(CASE size WHEN 0 THEN ${EMPTY} ELSE ${mark} END, -1)::text, ' ')
   FROM (SELECT id, pg_relation_size(id) AS size FROM unnest($1::oid[]::regclass[]) id OFFSET 0) t`;

/** The query for each sort of relation. It gives the marks of the ids in `$1`, with spaces between them. */
const sorts: readonly { has(subject: Subject): boolean; query: string }[] = [
  { has: ({ kind, isLogged }) => kind === "table" && isLogged, query: tables(logged) },
  { has: ({ kind, isLogged }) => kind === "table" && !isLogged, query: tables(unlogged) },
  // A view that was never filled differs from an empty one.
  {
    has: ({ kind }) => kind === "view",
    query: `SELECT string_agg(concat(CASE size WHEN 0 THEN 0 ELSE ${logged} END, (SELECT relispopulated FROM pg_class WHERE oid = id)), ' ')
      FROM (SELECT id, pg_relation_size(id) AS size FROM unnest($1::oid[]::regclass[]) id OFFSET 0) t`,
  },
  // A sequence is one page, with its LSN at the head and its one row at the end.
  {
    has: ({ kind }) => kind === "sequence",
    query: `SELECT string_agg(hashtextextended(overlay(${page("main", "0")} PLACING '' FROM 9 FOR (SELECT ${PAGE}) - 40)::text, 0)::text, ' ')
      FROM unnest($1::oid[]::regclass[]) id`,
  },
];

/** Statements that read marks, to be sent with others, and how to read their results. */
export interface MarkReading {
  readonly statements: readonly string[];
  parse(results: readonly Rows[]): Marks;
}

/** How to read the marks of these relations. */
export function markReading(session: Session, subjects: readonly Subject[]): MarkReading {
  const groups = sorts
    .map(({ has, query }) => ({ query, ids: subjects.filter(has).map(({ oid }) => oid) }))
    .filter(({ ids }) => ids.length > 0);
  return {
    statements: groups.map(({ query, ids }) => session.prepared(query, `'{${ids.join()}}'`)),
    parse(results) {
      const marks: Record<number, string> = {};
      for (const [index, { ids }] of groups.entries()) {
        const values = results[index]?.[0]?.[0]?.split(" ") ?? [];
        for (const [at, id] of ids.entries()) marks[id] = values[at] ?? "";
      }
      return marks;
    },
  };
}

/** Reads the marks of these relations. */
export async function readMarks(session: Session, subjects: readonly Subject[]): Promise<Marks> {
  const { statements, parse } = markReading(session, subjects);
  return parse((await session.run(statements)).results);
}
