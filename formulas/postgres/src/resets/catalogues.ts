// Tells whether the schema has changed, by looking at Postgres's catalogues in three steps, each dearer than the last:
// has a page been written (marks.ts); has a row come or gone; and are the rows now different ones?
// Temporary objects belong to their sessions, so they do not count.
import type { Rows } from "./exchange.ts";
import { type Marks, readMarks, type Subject } from "./marks.ts";
import { type Reading, read } from "./reading.ts";
import { FIRST_USER_OID, LARGE_OBJECTS } from "./relations.ts";
import type { Session } from "./session.ts";

/** One catalogue, and what it held when it was last looked at. */
export interface Catalogue {
  readonly oid: number;
  readonly name: string;
  /** The columns that describe the schema. */
  readonly columns: string;
  /** The column that names the object which a row is about, if that can be a temporary one. */
  readonly key: string;
  /** Rows from before this transaction came with Postgres. They are many, so they are only counted. */
  readonly origin: string;
  readonly mark?: string;
  readonly count?: string;
  /** A row is new if it was written by this transaction or a later one, unless that is among the `known`. */
  readonly horizon: string;
  readonly known: readonly string[];
  /** A hash of its rows. */
  readonly digest?: string;
}

// What VACUUM, ANALYZE, TRUNCATE and their like change.
const bookkeeping = `relfilenode relpages reltuples relallvisible relallfrozen relfrozenxid relminmxid reltoastrelid
  relhasindex relhasrules relhastriggers relhassubclass relispopulated atthasmissing attmissingval indcheckxmin`;
const keys = "enumtypid oid attrelid indexrelid seqrelid objid objoid inhrelid partrelid rngtypid aggfnoid";
const names = (words: string): string => `'{${words.split(/\s+/).join()}}'::name[]`;

const listing = `SELECT c.oid, CASE WHEN relname ~ '^pg_' THEN relname ELSE format('%s.%I', relnamespace::regnamespace, relname) END,
    string_agg(quote_ident(attname), ', ' ORDER BY attnum) FILTER (WHERE attname <> ALL (${names(bookkeeping)})),
    (${names(keys)})[min(array_position(${names(keys)}, attname))],
    CASE WHEN relname IN ('pg_class', 'pg_namespace') THEN '3' ELSE (SELECT datfrozenxid FROM pg_database ORDER BY age(datfrozenxid) DESC LIMIT 1) END
  FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0
  WHERE c.oid < ${FIRST_USER_OID} AND relkind = 'r' AND NOT relisshared AND c.oid NOT IN (${LARGE_OBJECTS})
    AND relname NOT IN ('pg_statistic', 'pg_statistic_ext_data')
  GROUP BY c.oid, relname, relnamespace ORDER BY 1`;

const temporary = `WITH RECURSIVE temporary (class, id) AS (
    SELECT tableoid, oid FROM pg_namespace WHERE nspname ~ '^pg_(toast_)?temp_'
    UNION SELECT d.* FROM temporary, LATERAL (SELECT classid, objid FROM pg_depend WHERE refclassid = class AND refobjid = id OFFSET 0) d)
  SELECT id FROM temporary`;

// A refresh of a materialised view gives it a new TOAST table, which is no change to the schema either.
const TOAST = "relnamespace = 'pg_toast'::regnamespace";

/** The condition for the rows that are about the schema. */
function isRelevant({ name, key }: Catalogue): string {
  if (name === "pg_class") return `relpersistence <> 't' AND (NOT ${TOAST} OR reloptions IS NOT NULL)`;
  if (!key) return "true";
  const hasToast = ["pg_attribute", "pg_index", "pg_depend"].includes(name);
  return `${key} NOT IN (${temporary}${hasToast ? ` UNION ALL SELECT oid FROM pg_class WHERE ${TOAST}` : ""})`;
}

const isSince = (transaction: string): string => `age(xmin) <= (SELECT age(${transaction}::xid))`;
const OLDEST_RUNNING = "pg_snapshot_xmin(pg_current_snapshot())";

// Each restore writes to pg_class, so its census must be quick. It needs no count: no row leaves it without one of another catalogue.
const isCounted = ({ name }: Catalogue): boolean => name !== "pg_class";

/** The query for a catalogue's count, its writers since `horizon`, and the next horizon; and then for `more`. */
function census(catalogue: Catalogue, horizon: string, more = ""): string {
  const relevant = isRelevant(catalogue);
  return `SELECT ${isCounted(catalogue) ? `count(*) FILTER (WHERE ${relevant})` : "0"},
    string_agg(DISTINCT xmin::text, ' ') FILTER (WHERE ${isSince(horizon)} AND ${relevant}), ${OLDEST_RUNNING}::xid${more}
    FROM ${catalogue.name}`;
}

function counted(catalogue: Catalogue, rows: Rows | undefined): Catalogue {
  const [count, writers, horizon = catalogue.horizon] = rows?.[0] ?? [];
  return { ...catalogue, count, known: writers ? writers.split(" ") : [], horizon };
}

/** How to count these catalogues again. */
export function recounting(session: Session, catalogues: readonly Catalogue[]): Reading<Catalogue[]> {
  return {
    statements: catalogues.map((catalogue) => session.prepared(census(catalogue, "$1"), `'${catalogue.horizon}'`)),
    parse: (results) => catalogues.map((catalogue, index) => counted(catalogue, results[index])),
  };
}

async function digest(session: Session, catalogues: readonly Catalogue[]): Promise<Catalogue[]> {
  if (catalogues.length === 0) return [];
  const { results } = await session.run(
    catalogues.map((catalogue) => {
      const filter = `${isSince(`'${catalogue.origin}'`)} AND ${isRelevant(catalogue)}`;
      const hash = `sum(hashtextextended(ROW(${catalogue.columns})::text, 0)) FILTER (WHERE ${filter})`;
      return census(catalogue, OLDEST_RUNNING, `, ${hash}`);
    }),
  );
  return catalogues.map((catalogue, index) => {
    const now = counted(catalogue, results[index]);
    return { ...now, digest: `${now.count} ${results[index]?.[0]?.[3]}` };
  });
}

/** Catalogues, as marks.ts takes them. */
export const asTables = (catalogues: readonly Catalogue[]): Subject[] =>
  catalogues.map(({ oid, name }) => ({ oid, name, kind: "table", isLogged: true }));

/** Reads all catalogues of a database in which nobody else is writing. */
export async function readCatalogues(session: Session): Promise<Catalogue[]> {
  const [rows = []] = (await session.run([listing])).results;
  const listed = rows.map(([oid, name = "", columns = "", key = "", origin = ""]): Catalogue => {
    return { oid: Number(oid), name, columns, key, origin, horizon: origin, known: [] };
  });
  const marks = await readMarks(session, asTables(listed));
  return (await digest(session, listed)).map((catalogue) => ({ ...catalogue, mark: marks[catalogue.oid] }));
}

/**
 * Brings what is known of the catalogues up to date, given their `marks`. Only `settled` marks are kept: those whose
 * writers have all ended since they were read. A commit changes no page, so it would go unnoticed behind any other.
 * `ready` has the catalogues that were counted after `marks` were read.
 */
export async function refresh(
  session: Session,
  before: readonly Catalogue[],
  marks: Marks,
  settled: Marks,
  ready: readonly Catalogue[] = [],
): Promise<Catalogue[]> {
  const written = before.filter(({ oid, mark }) => marks[oid] !== mark);
  if (written.length === 0) return [...before];
  const uncounted = written.filter(({ oid }) => !ready.some((one) => one.oid === oid));
  const recounted = [...ready, ...(await read<[Catalogue[]]>(session, recounting(session, uncounted)))[0]];
  const changed = written.filter(({ oid, count, known }) => {
    const now = recounted.find((one) => one.oid === oid);
    return now?.count !== count || now?.known.some((writer) => !known.includes(writer));
  });
  if (changed.length > 0)
    changed.push(...written.filter((catalogue) => !isCounted(catalogue) && !changed.includes(catalogue)));
  const updated = new Map([...recounted, ...(await digest(session, changed))].map((now) => [now.oid, now]));
  return before.map((catalogue) => {
    const now = updated.get(catalogue.oid);
    return now ? { ...now, mark: settled[now.oid] } : catalogue;
  });
}

/**
 * Notes that the rows which `transaction` wrote are ours, and say the same as those that they replace. The catalogues
 * that it has `written` for certain lose their marks, so that the next reset counts them at once.
 */
export function trusting(
  catalogues: readonly Catalogue[],
  transaction: string,
  written: readonly string[],
): Catalogue[] {
  return catalogues.map((catalogue) => {
    const { name, known, mark } = catalogue;
    if (!OURS.includes(name)) return catalogue;
    return {
      ...catalogue,
      known: [...known.slice(-100), transaction],
      mark: written.includes(name) ? undefined : mark,
    };
  });
}

/** The catalogues that a restore writes to. */
export const OURS: readonly string[] = ["pg_class", "pg_sequence", "pg_attribute", "pg_event_trigger"];

/** The names of the catalogues whose rows differ. */
export function differing(these: readonly Catalogue[], those: readonly Catalogue[]): string[] {
  return these.filter(({ digest }, index) => digest !== those[index]?.digest).map(({ name }) => name);
}
