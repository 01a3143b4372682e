// The fastest use of the peer's documented features: a reused container for each worker, since a restore would disturb
// the other worker's tests, one snapshot, and a restore before each test.
import { PostgreSqlContainer } from "@testcontainers/postgresql";
import { Client } from "pg";
import { beforeAll, beforeEach, test } from "vitest";
import { imageOf, schema } from "../measure.js";
import { check } from "./check.js";

export function declareTests() {
  let db;
  beforeAll(async () => {
    const labels = { bench: process.env.BENCH_RUN, worker: process.env.VITEST_POOL_ID };
    db = await new PostgreSqlContainer(imageOf("postgres")).withLabels(labels).withReuse().start();
    const client = new Client({ connectionString: db.getConnectionUri() });
    await client.connect();
    const isNew = (await client.query("select to_regclass('t0') as found")).rows[0].found === null;
    if (isNew) await client.query(schema);
    await client.end();
    if (isNew) await db.snapshot();
  });
  beforeEach(() => db.restoreSnapshot());
  for (let n = 0; n < 10; n++) test(`test ${n}`, () => check(db.getConnectionUri()));
}
