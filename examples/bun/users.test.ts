import { afterAll, expect, test } from "bun:test";
import { postgres } from "@formulas/postgres";
import { SQL } from "bun";

// At the top level, the start is outside of every time-out.
const server = await postgres({ init: "migrations", shared: true }).start();
afterAll(() => server.stop());

test("the first user gets the id 1", async () => {
  await using db = await server.fork();
  const client = await db.connect();
  const { rows } = await client.query("insert into users (email) values ($1) returning id", ["ada@example.com"]);
  expect(rows).toEqual([{ id: 1 }]);
});

test("Bun's own client logs in with the URL", async () => {
  await using db = await server.fork();
  await using sql = new SQL(db.url);
  const [user] = await sql`insert into users (email) values (${"ada@example.com"}) returning id`;
  expect(user.id).toBe(1);
});
