import assert from "node:assert/strict";
import { test } from "node:test";
import { database, open } from "./database.js";

/** Knex on a migrated database that only this test sees. */
async function connect(t) {
  const db = await database.start();
  const knex = open(db);
  t.after(async () => {
    await knex.destroy();
    await db.stop();
  });
  return knex;
}

test("no migration is pending", async (t) => {
  const [done, pending] = await (await connect(t)).migrate.list();
  assert.deepEqual([done.length, pending.length], [1, 0]);
});

test("an address signs up only once", async (t) => {
  const knex = await connect(t);
  await knex("users").insert({ email: "ada@example.com" });
  await assert.rejects(knex("users").insert({ email: "ada@example.com" }), /duplicate key/);
});
