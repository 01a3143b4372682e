// Starts of a database with migrations, each timed from before the import to the first query. Both sides get the same files.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { imageOf, mark, mysqlSchema, schema, stopwatch, time } from "../measure.js";

/** @typedef {{ url: string, stop(): Promise<unknown>, container?: import("@formulas/core").Container }} Server */
/** @typedef {(url: string) => Promise<() => unknown>} Ask Makes the first query, and gives the function that closes its client. */

const FIRST_QUERY = "select count(*) from t29";
const INIT_FOLDER = "/docker-entrypoint-initdb.d";

/**
 * Calls `work` with a folder of migrations: `first`, and then `more` that each make a table.
 * @template T
 * @param {string} first
 * @param {number} more
 * @param {(folder: string) => Promise<T>} work
 */
async function withMigrations(first, more, work) {
  const folder = mkdtempSync(join(tmpdir(), "formulas-bench-"));
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, "0000_tables.sql"), first);
  for (let n = 1; n <= more; n++) {
    const sql = `create table m${n} (id serial primary key, name text);`;
    writeFileSync(join(folder, `${String(n).padStart(4, "0")}_table.sql`), sql);
  }
  return work(folder).finally(() => rmSync(folder, { recursive: true }));
}

/**
 * @template Module
 * @param {() => Promise<Module>} load
 * @param {(module: Module) => Promise<Server>} start
 * @param {Ask} ask
 */
async function toFirstQuery(load, start, ask) {
  mark("begins");
  const elapsed = stopwatch();
  const module = await load();
  const imported = elapsed();
  mark("has imported");
  const server = await start(module);
  mark("has its connection");
  const close = await ask(server.url);
  const answered = elapsed();
  mark("has its first answer");
  await close();
  await markCopy(server);
  return { imported, start: answered, stop: await time(() => server.stop()) };
}

/**
 * The wrapper leaves a file when it has copied a warm start's data, which tells the copy from the server's own start.
 * @param {Server} server
 */
async function markCopy({ container }) {
  if (!process.env.BENCH_PROFILE || !container) return;
  const { stdout } = await container.exec(["sh", "-c", "date -r /tmp/.formulas-restored +%s%3N || true"]);
  const age = Number(stdout) - performance.timeOrigin;
  if (age > 0) mark("the container has copied its data", age);
}

/** @type {Ask} */
async function askPostgres(connectionString) {
  const client = new (await import("pg")).Client({ connectionString });
  await client.connect();
  await client.query(FIRST_QUERY);
  return () => client.end();
}

/** @type {Ask} */
async function askMysql(uri) {
  const client = await (await import("mysql2/promise")).createConnection({ uri, ...{ allowPublicKeyRetrieval: true } });
  await client.query(FIRST_QUERY);
  return () => client.end();
}

/**
 * @param {number} more
 * @param {import("@formulas/postgres").PostgresOptions} options
 */
const startPostgres = (more, options = {}) =>
  withMigrations(schema, more, (init) =>
    toFirstQuery(
      () => import("@formulas/postgres"),
      ({ postgres }) => postgres({ init, ...options }).start(),
      askPostgres,
    ),
  );

/** @param {number} more */
export const oursPostgres = (more) => startPostgres(more || 0);

const shared = { linger: 0 };

export const joiner = () => startPostgres(0, { shared });

/** Holds a share, and gives the figures of another process that joins it. */
export function joining() {
  return withMigrations(schema, 0, async (init) => {
    const { postgres } = await import("@formulas/postgres");
    const sample = [join(import.meta.dirname, "../sample.js"), "starts", "joiner"];
    const env = { ...process.env };
    delete process.env.DEBUG;
    return postgres({ init, shared }).use(() =>
      JSON.parse(execFileSync(process.execPath, sample, { env, encoding: "utf8" })),
    );
  });
}

export const peerPostgres = () =>
  withMigrations(schema, 0, (source) =>
    toFirstQuery(
      () => import("@testcontainers/postgresql"),
      async ({ PostgreSqlContainer }) => {
        const files = [{ source, target: INIT_FOLDER }];
        const db = await new PostgreSqlContainer(imageOf("postgres")).withCopyDirectoriesToContainer(files).start();
        return { url: db.getConnectionUri(), stop: () => db.stop() };
      },
      askPostgres,
    ),
  );

/** @param {number} more */
export const oursMysql = (more) =>
  withMigrations(mysqlSchema, more || 0, (init) =>
    toFirstQuery(
      () => import("@formulas/mysql"),
      ({ mysql }) => mysql({ init }).start(),
      askMysql,
    ),
  );

export const peerMysql = () =>
  withMigrations(mysqlSchema, 0, (source) =>
    toFirstQuery(
      () => import("@testcontainers/mysql"),
      async ({ MySqlContainer }) => {
        const files = [{ source, target: INIT_FOLDER }];
        const db = await new MySqlContainer(imageOf("mysql")).withCopyDirectoriesToContainer(files).start();
        return { url: db.getConnectionUri(), stop: () => db.stop() };
      },
      askMysql,
    ),
  );

export const embedded = () =>
  withMigrations(schema, 0, (init) =>
    toFirstQuery(
      () => import("@formulas/postgres-embedded"),
      ({ embeddedPostgres }) => embeddedPostgres({ init }).start(),
      askPostgres,
    ),
  );

/** PGlite with its defaults: in memory, and queried inside the process. */
export async function pglite() {
  const elapsed = stopwatch();
  const db = await (await import("@electric-sql/pglite")).PGlite.create();
  await db.exec(schema);
  await db.query(FIRST_QUERY);
  const start = elapsed();
  await db.close();
  return { start };
}
