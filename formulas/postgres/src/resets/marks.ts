// A relation's mark is a short text that changes whenever the relation is written to, by anyone and in any way. It is
// read from a few pages, so it costs the same however many rows there are, and needs nothing inside the database.
//
// A write clears its page's bit in the visibility map, or makes the table longer. Only a vacuum sets the bit again, and
// that changes the position in the log (LSN) at the head of the map. Pages whose bit is clear already are watched by their own LSN.
// A mark may also change with no write. That costs a needless restore, and nothing else.
import { quoteText } from "../quoting.ts";
import { type Reading, read } from "./reading.ts";
import type { Relation } from "./relations.ts";
import type { Session } from "./session.ts";

/** The mark of each relation, by its id. */
export type Marks = Readonly<Record<number, string>>;

/** The mark of a table that has no pages. */
export const EMPTY = "0";

/** What must be known of a relation to read its mark. */
export type Subject = Pick<Relation, "oid" | "name" | "kind" | "isLogged">;

const PAGE = "(SELECT current_setting('block_size')::int)";
const page = (fork: string, number: string): string => `pg_temp.formulas_raw_page(name, '${fork}', ${number})`;
const lsn = (fork: string, number: string): string => `substr(${page(fork, number)}, 1, 8)`;
const pagesOf = (size: string): string => `generate_series(0, ${size} / ${PAGE} - 1) n`;

// A vacuum alone makes a map of the free space, and later rows would then land in other places.
const FREE_SPACE = "pg_relation_size(id, 'fsm')";

// OFFSET 0 keeps the planner from calling a function once for each use of its result.
const logged = `(
  SELECT hashtextextended(concat_ws(' ', size, ${FREE_SPACE}, pg_relation_filenode(id), visible,
    CASE WHEN visible > 0 AND size < 2 ^ 24 THEN ${lsn("vm", "0")}
      WHEN visible > 0 THEN (SELECT string_agg(${lsn("vm", "n")}, '') FROM ${pagesOf("pg_relation_size(id, 'vm')")}) END,
    CASE WHEN visible * ${PAGE} < size THEN (
      SELECT string_agg(${lsn("main", "p.page")}, '') FROM pg_temp.formulas_visible_pages(id) p WHERE NOT p.visible) END), 0)
  FROM (SELECT (pg_temp.formulas_visible_count(id)).visible OFFSET 0) v)`;

// Without a log there are no LSNs, so the pages themselves are compared.
const unlogged = `(SELECT hashtextextended(string_agg(md5(${page("main", "n")}), ''), ${FREE_SPACE}) FROM ${pagesOf("size")})`;

// A sequence is one page, with its LSN at the head and its one row at the end.
const sequence = `hashtextextended(overlay(${page("main", "0")} PLACING '' FROM 9 FOR (SELECT ${PAGE} - 40))::text, 0)`;

// A view that was never filled differs from an empty one.
const isFilled = "(SELECT relispopulated FROM pg_class WHERE oid = id)";

const unlessEmpty = (mark: string): string => `CASE size WHEN 0 THEN '${EMPTY}' ELSE ${mark}::text END`;

/** For each sort of relation, its mark in terms of its `id`, `name` and `size`. */
const sorts: readonly { has(subject: Subject): boolean; mark: string }[] = [
  { has: ({ kind, isLogged }) => kind === "table" && isLogged, mark: unlessEmpty(logged) },
  { has: ({ kind, isLogged }) => kind === "table" && !isLogged, mark: unlessEmpty(unlogged) },
  { has: ({ kind }) => kind === "view", mark: `concat(${unlessEmpty(logged)}, ${isFilled})` },
  { has: ({ kind }) => kind === "sequence", mark: sequence },
];

function queryOf(mark: string, ids: string, names: string): string {
  // pg_relation_size would look each file up anew, which takes four times as long.
  const size = mark === sequence ? "" : `, pg_temp.formulas_page_count(id) * ${PAGE} AS size`;
  return `SELECT string_agg(concat(${mark}), ' ') FROM (
    SELECT id, name${size} FROM (SELECT unnest(${ids}::oid[]::regclass[]) AS id, unnest(${names}::text[]) AS name) listed OFFSET 0) sized`;
}

function reading(
  subjects: readonly Subject[],
  statementOf: (mark: string, ids: string, names: string) => string,
): Reading<Marks> {
  const groups = sorts
    .map(({ has, mark }) => ({ mark, members: subjects.filter(has) }))
    .filter(({ members }) => members.length > 0);
  return {
    statements: groups.map(({ mark, members }) => {
      const names = members.map(({ name }) => `"${name.replace(/["\\]/g, "\\$&")}"`);
      return statementOf(mark, `'{${members.map(({ oid }) => oid).join()}}'`, quoteText(`{${names.join()}}`));
    }),
    parse(results) {
      const marks: Record<number, string> = {};
      for (const [index, { members }] of groups.entries()) {
        const values = results[index]?.[0]?.[0]?.split(" ") ?? [];
        for (const [at, { oid }] of members.entries()) marks[oid] = values[at] ?? "";
      }
      return marks;
    },
  };
}

/** How to read the marks of some relations. */
export function markReading(session: Session, subjects: readonly Subject[]): Reading<Marks> {
  return reading(subjects, (mark, ids, names) => session.prepared(queryOf(mark, "$1", "$2"), ids, names));
}

/** The same, for a list that is read at every reset. The server keeps the list, so that it is sent only once. */
export function markReadingOfAll(session: Session, subjects: readonly Subject[]): Reading<Marks> {
  return session.remembered(subjects, () => reading(subjects, (...parts) => session.prepared(queryOf(...parts))));
}

/** Reads the marks of these relations. */
export async function readMarks(session: Session, subjects: readonly Subject[]): Promise<Marks> {
  return (await read<[Marks]>(session, markReading(session, subjects)))[0];
}
