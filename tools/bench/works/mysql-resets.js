// Clean data after a test that wrote to three tables. Each figure is the time until the next test's first query is answered.
import { inTenths, repeat } from "../measure.js";

/** @typedef {"mysql" | "mariadb"} Service */
/** @typedef {import("@formulas/mysql").MysqlConnection & import("@formulas/core").InContainer} Database */
/** @typedef {import("mysql2/promise").Connection} Client */

const test =
  "insert into t0 (name) values ('new'); update t1 set name = 'changed' where id = 7; delete from t2 where id = 9";
const firstQuery = "select count(*) from t0";

/**
 * @param {number} tables
 * @param {number} filled How many of them have rows.
 * @param {number} rows
 */
function schema(tables, filled, rows) {
  const values = Array.from({ length: rows }, (_, n) => `('row ${n}')`);
  return Array.from(
    { length: tables },
    (_, n) => `create table t${n} (id int auto_increment primary key, name text not null);
${n < filled ? `insert into t${n} (name) values ${values};` : ""}`,
  ).join("\n");
}

const [usual, wide, heavy] = [schema(30, 30, 100), schema(300, 5, 100), schema(30, 30, 1000)];

/**
 * @template T
 * @param {Service} service
 * @param {string} sql
 * @param {(db: Database, client: Client) => Promise<T>} work
 */
async function withServer(service, sql, work) {
  const formula = (await import("@formulas/mysql"))[service];
  const { createConnection } = await import("mysql2/promise");
  return formula({ init: { sql }, container: { env: { MYSQL_INITDB_SKIP_TZINFO: "1" } } }).use(async (db) => {
    const client = await createConnection({ ...db.config, multipleStatements: true });
    return work(db, client).finally(() => client.end());
  });
}

/**
 * @param {Database} db
 * @param {Client} client
 * @param {number} [repeats]
 */
function resets(db, client, repeats) {
  const clean = () => db.reset({ keepConnections: true }).then(() => client.query(firstQuery));
  return repeat(() => client.query(test), clean, repeats);
}

/**
 * Dropping the database and running its schema and seed again, in a single round trip.
 * @param {Service} service
 * @param {string} sql
 */
function anew(service, sql) {
  return withServer(service, sql, (_, client) => {
    const clean = () => client.query(`drop database test; create database test; use test; ${sql} ${firstQuery}`);
    return repeat(() => client.query(test), clean, 7);
  });
}

export const mysqlInPlace = () => withServer("mysql", usual, resets);
export const mysqlWideInPlace = () => withServer("mysql", wide, resets);
export const mysqlMoreSeed = () => withServer("mysql", heavy, resets);
export const mysqlAnew = () => anew("mysql", usual);
export const mysqlWideAnew = () => anew("mysql", wide);

export const mariadbInPlace = () => withServer("mariadb", usual, resets);
export const mariadbWideInPlace = () => withServer("mariadb", wide, resets);
export const mariadbMoreSeed = () => withServer("mariadb", heavy, resets);
export const mariadbAnew = () => anew("mariadb", usual);
export const mariadbWideAnew = () => anew("mariadb", wide);

/**
 * The time of a reset and the MB in use, after each tenth of many resets.
 * @param {number} count
 */
export function endurance(count) {
  return withServer("mysql", usual, (db, client) =>
    inTenths(count, db.container, "/var/lib/mysql", (repeats) => resets(db, client, repeats)),
  );
}
