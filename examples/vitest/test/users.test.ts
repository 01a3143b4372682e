import { expect } from "vitest";
import { normalise, signUp } from "../src/users.ts";
import { test } from "./fixtures.ts";

test.concurrent("the first user gets the id 1", async ({ client }) => {
  expect(await signUp(client, "ada@example.com")).toBe(1);
});

test.concurrent("an address signs up only once", async ({ client }) => {
  await signUp(client, "ada@example.com");
  await expect(signUp(client, "Ada@example.com")).rejects.toThrow("duplicate key");
});

// This one asks for no fixture, so on its own it starts nothing.
test("addresses ignore case", () => {
  expect(normalise(" Ada@Example.com")).toBe("ada@example.com");
});
