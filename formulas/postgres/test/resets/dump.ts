import { column } from "../queries.ts";

// It knows nothing of how resets work: it reads every relation as an app would, in the order of a plain select.
const queries = `select case
    when relkind = 'S' then format('select %L, array[(last_value, is_called)::text] from %s', oid::regclass, oid::regclass)
    when not relispopulated then format('select %L, null::text[]', oid::regclass)
    else format('select %L, array(select left(whole::text, 40) || md5(whole::text) from only %s whole)', oid::regclass, oid::regclass) end
  from pg_class where relkind in ('r', 'm', 'S') and relpersistence <> 't' and oid >= 16384`;
const largeObjects = `select 'large objects', array(
  select concat_ws(' ', oid, lomowner::regrole, lomacl, md5(lo_get(oid)), array(
    select refobjid::regrole || deptype::text from pg_shdepend
    where objid = m.oid and dbid = (select oid from pg_database where datname = current_database()) order by 1))
  from pg_largeobject_metadata m order by oid)`;

/** All the data of a database: for each table, view and sequence, its rows as text. */
export async function dump(db) {
  const text = [...(await column(db, queries)), largeObjects].join(";");
  const client = await db.connect();
  try {
    return Object.fromEntries((await client.query({ text, rowMode: "array" })).map(({ rows }) => rows[0]));
  } finally {
    await client.end();
  }
}
