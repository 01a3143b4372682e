/** @typedef {Record<string, number>} Figures */

/** A clock that gives the ms since it was made. */
export function stopwatch() {
  const began = performance.now();
  return () => performance.now() - began;
}

/** @param {() => unknown} work */
export async function time(work) {
  const elapsed = stopwatch();
  await work();
  return elapsed();
}

/** @param {readonly number[]} values */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

/**
 * The image that a service runs by default. The main process looks it up, so that the peer's samples import nothing of ours.
 * @param {string} service
 */
export function imageOf(service) {
  return String(process.env[`BENCH_IMAGE_${service}`]);
}

/**
 * The SQL for tables `t0`, `t1`, … that each have some rows.
 * @param {number} tables
 * @param {number} rows
 */
export function seededTables(tables, rows) {
  return Array.from(
    { length: tables },
    (_, n) => `create table t${n} (id serial primary key, name text not null);
insert into t${n} (name) select 'row ' || i from generate_series(1, ${rows}) i;`,
  ).join("\n");
}

/** 30 tables of 100 rows each. */
export const schema = seededTables(30, 100);
