// What a database holds, read without any of the formula's code.

const name = (text) => `\`${text.replaceAll("`", "``")}\``;

/** Fields of information_schema that tell of times, sizes and places. */
const incidental =
  /_CATALOG$|^(CREATED|LAST_ALTERED|LAST_EXECUTED|\w+_TIME|TABLE_ROWS|\w*_LENGTH|DATA_FREE|CARDINALITY|CHECKSUM|AUTO_INCREMENT)$/;

const views = {
  SCHEMATA: "SCHEMA_NAME",
  TABLES: "TABLE_SCHEMA",
  COLUMNS: "TABLE_SCHEMA",
  STATISTICS: "TABLE_SCHEMA",
  PARTITIONS: "TABLE_SCHEMA",
  VIEWS: "TABLE_SCHEMA",
  CHECK_CONSTRAINTS: "CONSTRAINT_SCHEMA",
  REFERENTIAL_CONSTRAINTS: "CONSTRAINT_SCHEMA",
  ROUTINES: "ROUTINE_SCHEMA",
  TRIGGERS: "TRIGGER_SCHEMA",
  EVENTS: "EVENT_SCHEMA",
};

/** The catalogue, each table's statement with its counter, and its rows in the order of a plain SELECT. */
export async function dump(db, { catalogue = true } = {}) {
  const client = await db.connect();
  await client.query("set character_set_results = binary, time_zone = '+00:00'");
  const read = async (sql) => (await client.query({ sql, typeCast: (field) => field.string("latin1") }))[0];
  // On an attached server, the account that defines views and routines has the name of the first database.
  const own = new RegExp(`${db.database}(?!@)`, "g");
  const lines = (found) => found.map((row) => JSON.stringify(row).replace(own, "DB").replaceAll("`", ""));
  const inSchema = (view) => read(`select * from information_schema.${view} where ${views[view]} = database()`);
  const text = (bytes) => Buffer.from(bytes, "latin1").toString();

  const result = {};
  for (const view of catalogue ? Object.keys(views) : []) {
    // MySQL lists the default of a timestamp in its author's time zone. The table's statement has the true one.
    const isKept = (row, field) =>
      !incidental.test(field) && `${row.DATA_TYPE} ${field}` !== "timestamp COLUMN_DEFAULT";
    const kept = (await inSchema(view)).map((row) => Object.entries(row).filter(([field]) => isKept(row, field)));
    result[view] = lines(kept.map(Object.fromEntries)).sort();
  }
  const columns = await read(
    "select table_name t, column_name c, data_type d from information_schema.columns where table_schema = database() order by ordinal_position",
  );
  for (const [table, type] of (await read("show full tables")).map(Object.values)) {
    // The row of a sequence shows its cache. Its next value is compared where it is used.
    if (type === "SEQUENCE") continue;
    const from = `${name(text(table))} ${type === "SYSTEM VERSIONED" ? "for system_time all" : ""}`;
    const exact = columns
      .filter(({ t }) => t === table)
      .map(({ c, d }) => (d === "float" ? `${name(text(c))} * 1e0` : `hex(cast(${name(text(c))} as binary))`));
    if (type !== "VIEW") result[`${table}: statement`] = lines(await read(`show create table ${name(text(table))}`));
    const fields = exact.map((value, index) => `${value} c${index}`);
    const found = lines(await read(`select ${fields} from ${from} ${type === "VIEW" ? "" : "use index ()"}`));
    result[`${table}: rows`] = type === "VIEW" ? found.sort() : found;
  }
  await client.end();
  return result;
}
