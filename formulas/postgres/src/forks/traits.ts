// CREATE DATABASE copies what is inside a database, and nothing that is said about it. This carries that over.
import { quoteName, quoteText } from "../quoting.ts";

/** What the server's shared catalogues say about one database. A `role` of null is everyone. */
export interface Traits {
  readonly owner: string;
  readonly connectionLimit: number;
  readonly comment: string | null;
  /** Null while the defaults apply. */
  readonly grants: readonly { role: string | null; privilege: string; grantable: boolean }[] | null;
  readonly settings: readonly { role: string | null; assignment: string }[];
}

// Each item of these lists is quoted by itself, so the stored value cannot be given back as one string.
const quotedLists = /^(search_path|temp_tablespaces|(local|session)_preload_libraries)$/i;

// As text, since the user may have given pg another parser for JSON.
/** The query for the traits of the database named `$1`. */
export const traitsQuery = `SELECT json_build_object(
    'owner', pg_get_userbyid(datdba),
    'connectionLimit', datconnlimit,
    'comment', shobj_description(d.oid, 'pg_database'),
    'grants', CASE WHEN datacl IS NOT NULL THEN to_json(ARRAY(
      SELECT json_build_object(
        'role', pg_get_userbyid(nullif(grantee, 0)), 'privilege', privilege_type, 'grantable', is_grantable)
      FROM unnest(datacl) AS item, aclexplode(ARRAY[item]))) END,
    'settings', to_json(ARRAY(
      SELECT json_build_object('role', pg_get_userbyid(nullif(setrole, 0)), 'assignment', assignment)
      FROM pg_db_role_setting, unnest(setconfig) AS assignment WHERE setdatabase = d.oid))
  )::text AS json FROM pg_database d WHERE datname = $1`;

/** Whether two databases have the same traits. */
export function areSame(one: Traits, other: Traits): boolean {
  const spell = (traits: Traits): string =>
    [creationOptions(traits), ...new Set(traitStatements(traits, "").sort())].join();
  return spell(one) === spell(other);
}

/** The options of CREATE DATABASE that give it the owner and the limit. */
export function creationOptions(traits: Traits): string {
  return `OWNER ${quoteName(traits.owner)} CONNECTION LIMIT ${Number(traits.connectionLimit)}`;
}

/** The statements that give a new database the other traits. */
export function traitStatements(traits: Traits, database: string): string[] {
  const name = quoteName(database);
  const statements = traits.settings.map(({ role, assignment }) => {
    const subject = role === null ? `DATABASE ${name}` : `ROLE ${quoteName(role)} IN DATABASE ${name}`;
    return `ALTER ${subject} SET ${toClause(assignment)}`;
  });
  if (traits.comment !== null) statements.push(`COMMENT ON DATABASE ${name} IS ${quoteText(traits.comment)}`);
  if (traits.grants !== null) statements.push(`REVOKE ALL ON DATABASE ${name} FROM PUBLIC, ${quoteName(traits.owner)}`);
  for (const { role, privilege, grantable } of traits.grants ?? []) {
    const grantee = role === null ? "PUBLIC" : quoteName(role);
    statements.push(`GRANT ${privilege} ON DATABASE ${name} TO ${grantee}${grantable ? " WITH GRANT OPTION" : ""}`);
  }
  return statements;
}

function toClause(assignment: string): string {
  const name = assignment.slice(0, assignment.indexOf("="));
  const value = assignment.slice(name.length + 1);
  const items = quotedLists.test(name) ? (value.match(/(?:"[^"]*")+|[^\s,]+/g) ?? [""]).map(unquote) : [value];
  return `${quoteName(name)} TO ${items.map(quoteText).join(", ")}`;
}

function unquote(item: string): string {
  return item.startsWith('"') ? item.slice(1, -1).replaceAll('""', '"') : item;
}
