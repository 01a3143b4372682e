import assert from "node:assert/strict";
import { after, test } from "node:test";
import { postgres } from "@formulas/postgres";

const server = await postgres({ init: "migrations", shared: true }).start();
after(() => server.stop());

/** A client of a database that only this test sees. */
async function connect(t) {
  const db = await server.fork();
  t.after(() => db.stop());
  return db.connect();
}

const signUp = (client, email) => client.query("insert into users (email) values ($1) returning id", [email]);

test("the first user gets the id 1", async (t) => {
  const { rows } = await signUp(await connect(t), "ada@example.com");
  assert.deepEqual(rows, [{ id: 1 }]);
});

test("an address signs up only once", async (t) => {
  const client = await connect(t);
  await signUp(client, "ada@example.com");
  await assert.rejects(signUp(client, "ada@example.com"), /duplicate key/);
});
