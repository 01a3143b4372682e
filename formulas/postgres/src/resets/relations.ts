// The things in a database that hold data: tables, materialised views, sequences, and the tables of large objects.
import type { Session } from "./session.ts";

/** One of them, and all about it that only a change of the schema can change. */
export interface Relation {
  readonly oid: number;
  /** Quoted, with its schema. */
  readonly name: string;
  readonly kind: "table" | "view" | "sequence";
  readonly isLogged: boolean;
  /** The quoted names of its stored columns, with commas. */
  readonly columns: string;
  /** The numbers of those that are generated, with commas. */
  readonly generated: string | null;
  /** Whether it has an index whose build failed. TRUNCATE would make that valid. */
  readonly hasInvalidIndex: boolean;
  /** Its values in `pg_class` that have a say in what may be written to it. */
  readonly flags: Flags;
}

/** Columns of `pg_class`. */
export interface Flags {
  readonly relkind: string;
  readonly relhastriggers: boolean;
  readonly relhasrules: boolean;
  readonly relchecks: number;
  readonly relreplident: string;
}

/** Objects that come with Postgres have lower ids than this. */
export const FIRST_USER_OID = 16_384;

/** The catalogues that hold large objects, which are data like any other. */
export const LARGE_OBJECTS = "'pg_largeobject'::regclass, 'pg_largeobject_metadata'::regclass";

const query = `SELECT json_build_object(
    'oid', c.oid::int8,
    'name', format('%I.%I', nspname, relname),
    'kind', CASE relkind WHEN 'S' THEN 'sequence' WHEN 'm' THEN 'view' ELSE 'table' END,
    'isLogged', relpersistence = 'p',
    'columns', coalesce(columns, ''),
    'generated', generated,
    'hasInvalidIndex', c.oid IN (SELECT indrelid FROM pg_index WHERE NOT (indisvalid AND indisready AND indislive)),
    'flags', json_build_object('relkind', relkind, 'relhastriggers', relhastriggers, 'relhasrules', relhasrules,
      'relchecks', relchecks, 'relreplident', relreplident)),
    (SELECT amname FROM pg_am WHERE oid = relam AND amhandler <> 'heap_tableam_handler'::regproc)
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace, LATERAL (
    SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum) AS columns,
      string_agg(attnum::text, ', ') FILTER (WHERE attgenerated = 's') AS generated
    FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated <> 'v') a
  WHERE relkind IN ('r', 'm', 'S') AND relpersistence <> 't'
    AND (c.oid >= ${FIRST_USER_OID} OR c.oid IN (${LARGE_OBJECTS}))
  ORDER BY c.oid`;

/** Lists them all. */
export async function readRelations(session: Session): Promise<Relation[]> {
  const [rows = []] = (await session.run([query])).results;
  return rows.map(([json = "", method]) => {
    const relation = JSON.parse(json) as Relation;
    if (method) throw new Error(`${relation.name} is stored by "${method}", in which we cannot see what was written.`);
    return relation;
  });
}
