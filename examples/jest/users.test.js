const { postgres } = require("@formulas/postgres");

let server;
let db;

// Jest's 5 s would not cover the first pull of the image.
beforeAll(async () => {
  server = await postgres({ init: "migrations", shared: true }).start();
}, 300_000);
afterAll(() => server?.stop());

beforeEach(async () => {
  db = await server.fork();
});
afterEach(() => db?.stop());

const signUp = (client, email) => client.query("insert into users (email) values ($1) returning id", [email]);

test("the first user gets the id 1", async () => {
  const { rows } = await signUp(await db.connect(), "ada@example.com");
  expect(rows).toEqual([{ id: 1 }]);
});

test("an address signs up only once", async () => {
  const client = await db.connect();
  await signUp(client, "ada@example.com");
  await expect(signUp(client, "ada@example.com")).rejects.toThrow("duplicate key");
});
