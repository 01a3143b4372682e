// Clean data after a test that wrote to three tables. Each figure is the time until the next test's first query is answered.
import { imageOf, inTenths, repeat, seededTables } from "../measure.js";

const test =
  "insert into t0 (name) values ('new'); update t1 set name = 'changed' where id = 7; delete from t2 where id = 9";
const firstQuery = "select count(*) from t0";

/** 300 tables with four indexes each, five of which have rows. */
const wideSchema = Array.from(
  { length: 300 },
  (_, n) => `create table t${n} (id serial primary key, name text not null, owner int, made timestamptz default now());
create index on t${n} (name); create index on t${n} (owner); create index on t${n} (made);
${n < 5 ? `insert into t${n} (name) select 'row ' || i from generate_series(1, 100) i;` : ""}`,
).join("\n");

/**
 * @template T
 * @param {string} sql
 * @param {(db: import("@formulas/postgres").PostgresConnection & import("@formulas/core").InContainer) => Promise<T>} work
 */
async function withOurs(sql, work) {
  const { postgres } = await import("@formulas/postgres");
  return postgres({ init: { sql }, cache: false }).use(work);
}

/**
 * @param {string} sql
 * @param {(db: import("@formulas/postgres").PostgresConnection, client: import("pg").Client) => Promise<unknown>} clean
 */
function onOneClient(sql, clean = (db) => db.reset({ keepConnections: true })) {
  return withOurs(sql, async (db) => {
    const client = await db.connect();
    return repeat(
      () => client.query(test),
      () => clean(db, client).then(() => client.query(firstQuery)),
    );
  });
}

/**
 * For the ways that end the sessions, so that the first query needs a new login.
 * @param {string} url
 * @param {() => Promise<unknown>} clean
 */
async function onNewClients(url, clean) {
  const { Client } = await import("pg");
  let client = new Client(url);
  await client.connect();
  const figures = await repeat(
    () => client.query(test).then(() => client.end()),
    async () => {
      await clean();
      client = new Client(url);
      await client.connect();
      await client.query(firstQuery);
    },
    10,
  );
  await client.end();
  return figures;
}

export const inPlace = () => onOneClient(seededTables(30, 100));
export const wide = () => onOneClient(wideSchema);
export const moreTables = () => onOneClient(seededTables(300, 100));
export const moreSeed = () => onOneClient(seededTables(30, 1000));
export const plain = () => withOurs(seededTables(30, 100), (db) => onNewClients(db.url, db.reset));

/** What people write by hand. It loses the seed. */
export function truncating() {
  const tables = Array.from({ length: 30 }, (_, n) => `t${n}`).join();
  return onOneClient(seededTables(30, 100), (_, client) => client.query(`truncate ${tables} restart identity`));
}

export async function peer() {
  const { PostgreSqlContainer } = await import("@testcontainers/postgresql");
  const db = await new PostgreSqlContainer(imageOf("postgres")).start();
  const { Client } = await import("pg");
  const client = new Client(db.getConnectionUri());
  await client.connect();
  await client.query(seededTables(30, 100)).finally(() => client.end());
  await db.snapshot();
  return onNewClients(db.getConnectionUri(), () => db.restoreSnapshot()).finally(() => db.stop());
}

export async function pglite() {
  const { PGlite } = await import("@electric-sql/pglite");
  let db = await PGlite.create();
  await db.exec(seededTables(30, 100));
  const loadDataDir = await db.dumpDataDir("none");
  const figures = await repeat(
    () => db.exec(test).then(() => db.close()),
    async () => {
      db = await PGlite.create({ loadDataDir });
      await db.query(firstQuery);
    },
    10,
  );
  await db.close();
  return figures;
}

/**
 * The time of a reset and the MB in use, after each tenth of many resets.
 * @param {number} count
 */
export function endurance(count) {
  return withOurs(seededTables(30, 100), async (db) => {
    const client = await db.connect();
    const clean = () => db.reset({ keepConnections: true });
    return inTenths(count, db.container, "/var/lib/postgresql/data", (repeats) =>
      repeat(() => client.query(test), clean, repeats),
    );
  });
}
