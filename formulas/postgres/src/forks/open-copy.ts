// CREATE DATABASE refuses to copy a database that has sessions. This copies the files instead, as it would itself.
import type { Site } from "@formulas/core/service";
import type { PostgresConnection } from "../connection.ts";
import { quoteName, quoteText } from "../quoting.ts";
import { administer, dropDatabase } from "./admin.ts";

/**
 * Makes `name` a closed copy of `source`, in which the caller keeps everyone from writing. `relative` is a template
 * that `source` came from, so most of their files are equal already.
 */
export function copyOpenDatabase(
  site: Site<PostgresConnection>,
  source: string,
  relative: string,
  name: string,
): Promise<void> {
  return administer(site, { subject: name, source }, async (admin) => {
    await dropDatabase(admin, name);
    // Copying by files begins with a checkpoint that writes out all of `source`, even its unlogged tables.
    await admin.client.query(
      `CREATE DATABASE ${quoteName(name)} TEMPLATE ${quoteName(relative)} ALLOW_CONNECTIONS false ${admin.strategy}`,
    );
    await admin.client.query(`DO ${quoteText(copying(source, name))}`);
    await admin.client.query("VACUUM pg_largeobject, pg_largeobject_metadata");
  });
}

const idOf = (database: string): string => `(SELECT oid FROM pg_database WHERE datname = ${quoteText(database)})`;

// A large object is the only way that SQL has to write any bytes to a file. Raising an error undoes the making of it.
// Each file is read until it has stayed the same, as the server may write a page's hint bits meanwhile.
// Files of temporary tables start with "t", and pg_internal.init is a cache that an empty file makes Postgres rebuild.
const copying = (source: string, copy: string): string => `
  DECLARE
    source oid = ${idOf(source)};
    copy oid = ${idOf(copy)};
    folder text; file text; path text; target text; bytes bytea; object oid;
  BEGIN
    FOR folder IN
      SELECT 'base' UNION ALL
      SELECT concat_ws('/', 'pg_tblspc', space, version) FROM pg_ls_dir('pg_tblspc') space, pg_ls_dir('pg_tblspc/' || space) version
    LOOP
      FOR file IN SELECT pg_ls_dir(folder || '/' || source, true, false) LOOP
        CONTINUE WHEN file !~ '^([0-9]|pg_filenode.map$)';
        path = concat_ws('/', folder, source, file);
        target = concat_ws('/', folder, copy, file);
        IF pg_stat_file(folder || '/' || copy, true) IS NULL THEN
          RAISE 'the schema has changed, and has tables in a tablespace that \`init\` did not use. Use it in \`init\`.';
        END IF;
        bytes = pg_read_binary_file(path, 0, (pg_stat_file(path, true)).size, true);
        LOOP
          EXIT WHEN bytes IS NULL OR bytes = pg_read_binary_file(target, 0, length(bytes) + 1, true);
          BEGIN
            object = lo_from_bytea(0, bytes);
            PERFORM lo_export(object, target);
            RAISE no_data_found;
          EXCEPTION WHEN no_data_found THEN END;
          bytes = pg_read_binary_file(path, 0, (pg_stat_file(path, true)).size, true);
        END LOOP;
      END LOOP;
    END LOOP;
    EXECUTE format('COPY (SELECT WHERE false) TO %L', concat_ws('/', current_setting('data_directory'), 'base', copy, 'pg_internal.init'));

    DELETE FROM pg_shdepend WHERE dbid = copy;
    INSERT INTO pg_shdepend SELECT copy, classid, objid, objsubid, refclassid, refobjid, deptype FROM pg_shdepend WHERE dbid = source;
    IF current_setting('server_version_num')::int >= 170000 THEN
      UPDATE pg_database SET dathasloginevt = (SELECT dathasloginevt FROM pg_database WHERE oid = source) WHERE oid = copy;
    END IF;
  END`;
