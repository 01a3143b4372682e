import assert from "node:assert/strict";
import { test } from "node:test";
import { signUp } from "./users.js";

test("the first user gets the id 1", async () => {
  assert.equal(await signUp("ada@example.com"), 1);
});

test("an address signs up only once", async () => {
  await signUp("ada@example.com");
  await assert.rejects(signUp("ada@example.com"), /duplicate key/);
});
