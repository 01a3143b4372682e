/** @typedef {Record<string, number>} Figures */

/** A clock that gives the ms since it was made. */
export function stopwatch() {
  const began = performance.now();
  return () => performance.now() - began;
}

/**
 * A stopwatch that begins after a random part of a second. The kubelet looks at its containers once a second, and
 * samples that follow each other at once would all meet the same moment of that cycle.
 */
export async function atAnyMoment() {
  await new Promise((resolve) => setTimeout(resolve, Math.random() * 1000));
  return stopwatch();
}

/**
 * Both sides make their first query this way.
 * @param {string} connectionString
 * @param {string} sql
 * @param {() => number} elapsed
 */
export async function firstQuery(connectionString, sql, elapsed) {
  const { Client } = await import("pg");
  const client = new Client({ connectionString });
  await client.connect();
  await client.query(sql);
  const answered = elapsed();
  await client.end();
  return answered;
}

/** @param {() => unknown} work */
export async function time(work) {
  const elapsed = stopwatch();
  await work();
  return elapsed();
}

/**
 * Adds a step to the profile, if one is being taken, in the form of the library's debug lines.
 * @param {string} step
 * @param {number} age The age of this process at that step, in ms.
 */
export function mark(step, age = process.uptime() * 1000) {
  if (process.env.BENCH_PROFILE) process.stderr.write(`formulas ${age.toFixed(1)} ms  ${step}\n`);
}

/** @param {readonly number[]} values */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

/**
 * The median time of `clean`, each time after `write`.
 * @param {() => Promise<unknown>} write
 * @param {() => Promise<unknown>} clean
 */
export async function repeat(write, clean, repeats = 40) {
  const times = [];
  for (let n = 0; n < repeats; n++) {
    await write();
    times.push(await time(clean));
  }
  return { clean: median(times) };
}

/**
 * The time of a reset and the MB in use, after each tenth of `count` resets.
 * @param {number} count
 * @param {import("@formulas/core").Container | undefined} server
 * @param {string} folder Where the server keeps its data.
 * @param {(repeats: number) => Promise<{ clean: number }>} run
 */
export async function inTenths(count, server, folder, run) {
  // Without what the kernel caches, and so without the tmpfs.
  const serverMemory = "cat /proc/[0-9]*/status | awk '/^RssAnon/ { sum += $2 } END { print sum }'";
  /** @param {string[]} command */
  const megabytes = async (...command) => Number.parseInt(String((await server?.exec(command))?.stdout), 10) / 1024;
  const tenths = [];
  for (let n = 1; n <= 10; n++) {
    tenths.push({
      resets: (n * count) / 10,
      ...(await run(count / 10)),
      ours: process.memoryUsage.rss() / 2 ** 20,
      server: await megabytes("sh", "-c", serverMemory),
      tmpfs: await megabytes("du", "-sk", folder),
    });
  }
  return tenths;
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

/** The same for MySQL. */
export const mysqlSchema = Array.from(
  { length: 30 },
  (_, n) => `create table t${n} (id serial primary key, name text not null);
insert into t${n} (name) values ${Array.from({ length: 100 }, (_, row) => `('row ${row + 1}')`).join()};`,
).join("\n");
