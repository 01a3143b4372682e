// The statements that put contents back. They are for one transaction, so others see all of it or nothing.
//
// TRUNCATE and COPY FREEZE lay the rows out in their order with no gaps, and leave nothing for a vacuum to do. For the
// length of the transaction, the table's entry in `pg_class` says that it is a plain table with no triggers, rules or
// checks. So none of them runs, however it is enabled, and TRUNCATE does not ask to empty the tables that refer to it.
import { quoteText } from "../quoting.ts";
import { AS_STORED, type Content, type Contents, isEmpty } from "./contents.ts";
import { FIRST_USER_OID, type Flags, type Relation } from "./relations.ts";
import { onUsersPath, unobserved } from "./session.ts";

/** Statements, and the data for those that are a `COPY … FROM STDIN`. */
export interface Refill {
  readonly statements: readonly string[];
  readonly input: readonly Buffer[];
}

/** How to refill. */
export interface Way {
  /** Whether an open transaction has read one of the tables, and TRUNCATE would have to wait for its end. */
  readonly besideReaders: boolean;
  /** Whether the database has event triggers. */
  readonly isObserved: boolean;
}

const plain = { relkind: "r", relhastriggers: false, relhasrules: false, relchecks: 0 };

/** Whether a table is emptied by DELETE, which leaves dead rows for the next restore to clear. */
export function isDeletedFrom(table: Relation, way: Way): boolean {
  return table.kind !== "sequence" && (way.besideReaders || table.hasInvalidIndex);
}

/** Makes each relation hold its content. */
export function refill(relations: readonly Relation[], contents: Contents, way: Way): Refill {
  const contentOf = ({ oid }: Relation): Content => contents[oid] ?? {};
  const tables = relations.filter(({ kind }) => kind !== "sequence");
  const truncated = tables.filter((table) => !isDeletedFrom(table, way));
  const deleted = tables.filter((table) => isDeletedFrom(table, way));
  const list = (some: readonly Relation[]): string => some.map(({ name }) => `ONLY ${name}`).join(", ");
  // A table that is published refuses DELETE unless it has a replica identity.
  const disguise = (table: Relation): Partial<Flags> =>
    changes(table, isDeletedFrom(table, way) ? { ...plain, relreplident: "f" } : plain);
  const undisguise = (table: Relation): object => ({
    ...Object.fromEntries(Object.keys(disguise(table)).map((flag) => [flag, table.flags[flag as keyof Flags]])),
    ...contentOf(table).facts,
  });

  const statements = [
    ...tables.flatMap((table) => [...update(table, disguise(table)), ...generation(table, "")]),
    ...(deleted.length > 0 ? [`LOCK ${list(deleted)} IN EXCLUSIVE MODE`] : []),
    ...onUsersPath([
      ...(truncated.length > 0 ? [`LOCK ${list(truncated)}`, `TRUNCATE ${list(truncated)}`] : []),
      ...relations.flatMap((relation) => restart(relation, contentOf(relation))),
      ...truncated.flatMap((table) => copy(table.name, table, contentOf(table))),
      ...deleted.flatMap((table) => [`DELETE FROM ONLY ${table.name}`, ...append(table, contentOf(table))]),
    ]),
    ...tables.flatMap((table) => [...generation(table, "s"), ...update(table, undisguise(table))]),
    ...(tables.some(({ oid }) => oid < FIRST_USER_OID) ? largeObjectOwners : []),
  ];
  return {
    statements: way.isObserved ? unobserved(statements) : statements,
    input: [...truncated, ...deleted].flatMap((table) => contentOf(table).rows ?? []),
  };
}

function changes({ flags }: Relation, wanted: Partial<Flags>): Partial<Flags> {
  return Object.fromEntries(Object.entries(wanted).filter(([flag, value]) => flags[flag as keyof Flags] !== value));
}

function update({ oid }: Relation, values: object): string[] {
  const assignments = Object.entries(values).map(([column, value]) => `${column} = ${quoteText(String(value))}`);
  return assignments.length > 0 ? [`UPDATE pg_class SET ${assignments.join(", ")} WHERE oid = ${oid}`] : [];
}

// Generated values are put back as they were, since a later migration may have changed the function that gave them.
function generation({ oid, generated }: Relation, to: "s" | ""): string[] {
  if (!generated) return [];
  return [`UPDATE pg_attribute SET attgenerated = '${to}' WHERE attrelid = ${oid} AND attnum IN (${generated})`];
}

// Unlike setval alone, RESTART can be rolled back, and makes other sessions forget the values that they have cached.
function restart({ oid, name }: Relation, { sequence }: Content): string[] {
  if (!sequence) return [];
  const called = sequence.isCalled ? [`SELECT pg_catalog.setval(${oid}::regclass, '${sequence.value}')`] : [];
  return [`ALTER SEQUENCE ${name} RESTART WITH ${sequence.value}`, ...called];
}

function copy(target: string, { columns }: Relation, content: Content): string[] {
  if (isEmpty(content)) return [];
  const source = content.file ? quoteText(content.file) : "STDIN";
  return [`COPY ${target} ${columns && `(${columns})`} FROM ${source} (FREEZE, ${AS_STORED})`];
}

// Postgres puts a row wherever it finds room. One that lands before the last is deleted, which fills that gap, and tried again.
function append(table: Relation, content: Content): string[] {
  if (isEmpty(content)) return [];
  const { name, columns } = table;
  const loop = `DECLARE formulas_row pg_temp.formulas_rows; formulas_last tid = '(0,0)'; formulas_place tid;
    BEGIN FOR formulas_row IN TABLE pg_temp.formulas_rows LOOP
      LOOP
        INSERT INTO ${name} ${columns && `(${columns})`} OVERRIDING SYSTEM VALUE SELECT (formulas_row).* RETURNING ctid INTO formulas_place;
        EXIT WHEN formulas_place > formulas_last;
        DELETE FROM ONLY ${name} WHERE ctid = formulas_place;
      END LOOP;
      formulas_last = formulas_place;
    END LOOP; END`;
  return [
    `CREATE TEMP TABLE formulas_rows AS SELECT ${columns} FROM ONLY ${name} WITH NO DATA`,
    ...copy("pg_temp.formulas_rows", table, content),
    `DO ${quoteText(loop)}`,
    "DROP TABLE pg_temp.formulas_rows",
  ];
}

// The server's record of which roles own, or may use, each large object. DROP ROLE and REASSIGN OWNED go by it.
const HERE = "(SELECT oid FROM pg_database WHERE datname = current_database())";
const largeObjectOwners = [
  `DELETE FROM pg_shdepend WHERE dbid = ${HERE} AND classid = 'pg_largeobject'::regclass`,
  `INSERT INTO pg_shdepend
   SELECT ${HERE}, 'pg_largeobject'::regclass, m.oid, 0, 'pg_authid'::regclass, role, CASE role WHEN lomowner THEN 'o' ELSE 'a' END::"char"
   FROM pg_largeobject_metadata m, LATERAL (
     SELECT lomowner UNION SELECT unnest(ARRAY[grantor, grantee]) FROM aclexplode(lomacl)) roles (role)
   WHERE role >= ${FIRST_USER_OID}`,
];
