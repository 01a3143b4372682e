import { mariadb, mysql } from "@formulas/mysql";
import { missing } from "../../../tools/testing/index.ts";
import { mariadbImage, mysqlImage } from "../src/image.ts";

/**
 * Each server, its dump program, and why its tests cannot run, if they cannot. `alike` has the options of a test that
 * takes the same path on both servers: `npm test` runs it on the quicker one only.
 */
export const flavours = [
  { service: mariadb, image: mariadbImage, dumper: "mariadb-dump", absent: missing(mariadbImage), alike: {} },
  { service: mysql, image: mysqlImage, dumper: "mysqldump", absent: missing(mysqlImage), alike: { tags: "slow" } },
];

/** Container options for tests that need no named time zone: loading those is much of a first start. */
export const withoutTimeZones = { env: { MYSQL_INITDB_SKIP_TZINFO: "1" } };

/** Options for a server that needs no TLS either: making its certificates is much of the rest. */
export function quickStart(service) {
  return { container: withoutTimeZones, args: [service === mariadb ? "--skip-ssl" : "--auto-generate-certs=OFF"] };
}

/** The rows of the last of these statements, as arrays, from a client of their own. */
export async function rows(db, ...statements) {
  const client = await db.connect();
  let result;
  for (const sql of statements) [result] = await client.query({ sql, rowsAsArray: true, dateStrings: true });
  await client.end();
  return result;
}

/** The first value of each of those rows. */
export async function column(db, ...statements) {
  return (await rows(db, ...statements)).map(([value]) => value);
}

/** The options of a property test. FORMULAS_TEST_RUNS and FORMULAS_TEST_SEED give a longer or another search. */
export function propertyRuns(usual) {
  const { FORMULAS_TEST_RUNS = usual, FORMULAS_TEST_SEED = 1 } = process.env;
  return { numRuns: Number(FORMULAS_TEST_RUNS), seed: Number(FORMULAS_TEST_SEED), endOnFailure: true };
}
