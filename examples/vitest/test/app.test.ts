import { connections } from "@formulas/vitest";
import { beforeAll, expect, test } from "vitest";
import config from "../formulas.config.ts";
import { register } from "../src/app.ts";

const { db } = connections(config);

beforeAll(() => register("ada@example.com"));

test("the next user gets the id 2", async () => {
  expect(await register("grace@example.com")).toBe(2);
});

test("each test begins with what beforeAll wrote", async () => {
  const client = await db.connect();
  expect((await client.query("select email from users")).rows).toEqual([{ email: "ada@example.com" }]);
});
