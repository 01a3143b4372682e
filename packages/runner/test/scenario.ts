// One app and its tests, which every runner must pass. The app knows nothing of Formulas, and never closes anything.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { expectNothingLeft, hostsIn, tellsHost } from "./project.ts";

/** What the scenario imports, beside its runner. */
export const scenarioPackages = ["postgres", "redis", "pg", "ioredis", "dotenv"];

/** Variables that would lead to the developer's own servers. */
export const inheritedUrls = { DATABASE_URL: "postgres://localhost:1/dev", DIRECT_URL: "postgres://localhost:1/dev" };

const app = `
  require("dotenv").config({ quiet: true });
  const assert = require("node:assert");
  const { appendFileSync } = require("node:fs");
  const { setTimeout: pause } = require("node:timers/promises");
  const { Redis } = require("ioredis");
  const { Pool } = require("pg");

  const pool = new Pool({ connectionString: process.env.DATABASE_URL });
  const cache = new Redis(process.env.REDIS_URL);
  const queue = new Redis(process.env.REDIS_URL, { maxRetriesPerRequest: null });
  const waiting = new Map();

  setInterval(() => pool.query("update notes set text = text where false"), 20);
  (async () => {
    for (;;) await pause(20).then(() => pool.query("select 1"));
  })();
  // If the worker of an earlier file were still there, it would take a job that this one waits for.
  (async () => {
    for (;;) waiting.get((await queue.blpop("jobs", 0))[1])();
  })();

  exports.add = async (text) => {
    await pool.query("insert into notes (text) values ($1)", [text]);
    await cache.rpush("notes", text);
  };
  exports.clear = () => Promise.all([pool.query("delete from notes where id > 1"), cache.del("notes")]);
  exports.holds = async (...texts) => {
    const { rows } = await pool.query("select text from notes order by id");
    assert.strictEqual(rows.map(({ text }) => text).join(), ["seed", ...texts].join());
    assert.strictEqual((await cache.lrange("notes", 0, -1)).join(), texts.join());
  };
  exports.work = (job) => new Promise((done) => cache.rpush("jobs", job, waiting.set(job, done) && (() => {})));
  exports.note = (what) => appendFileSync("journal", JSON.stringify({ what, url: pool.options.connectionString }) + "\\n");
`;

const hooks = `
  beforeAll(async () => {
    await app.holds();
    await app.add("file");
  });
  afterAll(() => app.holds("file").then(() => app.note("end")));

  test("sees its file's data", () => app.holds("file").then(() => app.add("first")));
  describe("a block", () => {
    beforeAll(() => app.holds("file").then(() => app.add("block")));
    beforeAll(() => app.add("twice"));
    beforeEach(() => app.add("each"));
    afterEach(() => app.add("after each"));
    afterAll(() => app.holds("file", "block", "twice").then(() => app.add("after all")));

    test("sees the data of its hooks", () => app.holds("file", "block", "twice", "each").then(app.clear));
    describe("without hooks", () => {
      test("sees the same", () => app.holds("file", "block", "twice", "each"));
      describe("with hooks again", () => {
        beforeAll(() => app.add("inner"));
        test("sees one more", () => app.holds("file", "block", "twice", "inner", "each"));
      });
    });
    test("has lost the inner block's data", () => app.holds("file", "block", "twice", "each"));
  });
  describe("a block that only cleans up", () => {
    afterAll(() => app.holds("file").then(app.clear));
    test("writes", () => app.add("lost"));
  });
  test("has its file's data again", () => app.holds("file").then(() => app.add("last")));
`;

const plain = (name) => `
  for (const n of [1, 2]) {
    test("begins with what init left " + n, async () => {
      await app.holds();
      await app.add("${name}");
      await app.work("${name}" + n);
      await app.holds("${name}");
      if (process.env.DIRECT_URL) throw new Error("DIRECT_URL is inherited");
      app.note("${name}");
    });
  }
`;

const typed = `
  test("has the typed connections", async () => {
    const { db, cache } = connections(config);
    if (db.url !== process.env.DATABASE_URL || cache.url !== process.env.REDIS_URL) throw new Error("other services");
    await (await db.connect()).query("insert into notes (text) values ('typed')");
    await (await cache.connect()).rpush("notes", "typed");
    await app.holds("typed");
  });
`;

/** How many tests the scenario has. */
export const scenarioTests = 14;

/**
 * The files of the scenario. `header` gives each test file its runner's functions, and `from` is the package that has
 * `connections`.
 */
export function scenario({ header = "", from, commonjs = false }) {
  const load = (names, path) => (commonjs ? `const ${names} = require("${path}");` : `import ${names} from "${path}";`);
  const file = (body) => `${header}\n${load("app", "./app.cjs")}\n${body}`;
  return {
    "package.json": JSON.stringify({ type: commonjs ? "commonjs" : "module" }),
    ".env": "REDIS_URL=redis://localhost:1",
    journal: "",
    "migrations/1_notes.sql": "create table notes (id serial, text text); insert into notes (text) values ('seed');",
    "formulas.config.js": `
      ${load("{ postgres }", "@formulas/postgres")}
      ${load("{ redis }", "@formulas/redis")}
      ${tellsHost}
      ${commonjs ? "module.exports =" : "export default"} { db: postgres({ init: "migrations" }), cache: redis() };`,
    "app.cjs": app,
    "hooks.test.js": file(hooks),
    "a.test.js": file(plain("a")),
    "b.test.js": file(plain("b")),
    "c.test.js": file(plain("c")),
    "typed.test.js": file(`${load("{ connections }", from)}\n${load("config", "./formulas.config.js")}\n${typed}`),
  };
}

/** What the scenario's tests have noted, each with the URL of the app's pool. */
export function journalOf(root) {
  const lines = readFileSync(join(root, "journal"), "utf8").split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

/** Checks a run of the scenario that has ended: it passed on one server, ended without a complaint, and left nothing. */
export async function expectScenarioPassed(root, { code, output }) {
  expect(code, output).toBe(0);
  expect(output).not.toMatch(/warning|did not exit|failed to exit|unhandled|cut off|no checkpoints/i);
  expect(hostsIn(output), output).toHaveLength(1);
  expect(output.split("unsetting DIRECT_URL"), output).toHaveLength(2);
  const journal = journalOf(root);
  expect(new Set(journal.map(({ what }) => what))).toEqual(new Set(["a", "b", "c", "end"]));
  expect(new Set(journal.map(({ url }) => new URL(url).port)).size).toBe(1);
  await expectNothingLeft(output);
}

/**
 * A smaller project, on Redis alone. Each test file has a client as `cache`, and `init` stores the contents of
 * `seed/value.json` under the key `seed`.
 */
export function cacheProject(tests, headerOf = () => "", type = "commonjs") {
  const client = type === "commonjs" ? 'const { Redis } = require("ioredis");' : 'import { Redis } from "ioredis";';
  const files = Object.entries(tests).map(([name, body]) => [
    name,
    `${headerOf(name)}\n${client}\nconst cache = new Redis(process.env.REDIS_URL);\n${body}`,
  ]);
  return {
    "package.json": JSON.stringify({ type }),
    "seed/value.json": "1",
    "formulas.config.mjs": `
      import { readFileSync } from "node:fs";
      import { redis } from "@formulas/redis";
      ${tellsHost}
      const run = async (cache) => (await cache.connect()).set("seed", JSON.parse(readFileSync("seed/value.json")));
      export default { cache: redis({ cache: false, init: { inputs: ["./seed"], run } }) };`,
    ...Object.fromEntries(files),
  };
}
