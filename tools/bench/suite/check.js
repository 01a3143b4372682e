import { Client } from "pg";
import { expect } from "vitest";

/** The body of each test on both sides. It fails unless its data is clean. */
export async function check(connectionString) {
  const client = new Client({ connectionString });
  await client.connect();
  expect((await client.query("delete from t0")).rowCount).toBe(100);
  await client.end();
}
