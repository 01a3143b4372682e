/** Runs `sql` in a session of its own, and gives the first column of its last result. */
export async function column(db, sql) {
  const client = await db.connect();
  try {
    const results = [await client.query({ text: sql, rowMode: "array" })].flat();
    return results.at(-1).rows.map((row) => row[0]);
  } finally {
    await client.end();
  }
}

/** The one value that `sql` gives. */
export async function value(db, sql) {
  return (await column(db, sql))[0];
}

/** The names of all databases on the server. */
export function databases(db) {
  return column(db, "select datname from pg_database order by 1");
}
