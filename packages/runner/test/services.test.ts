import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { postgres } from "@formulas/postgres";
import { redis } from "@formulas/redis";
import { connections } from "@formulas/runner";
import { serveServices } from "@formulas/runner/host";
import { joinServices, startRun } from "@formulas/runner/worker";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { describeOnEngine, docker, eventually, failure, leftBy } from "../../../tools/testing/index.ts";
import { hostsIn, project, tellsHost } from "./project.ts";

const inherited = { ...process.env };
afterEach(() => {
  for (const name of Object.keys(process.env)) if (!(name in inherited)) delete process.env[name];
  vi.restoreAllMocks();
});

/** Starts a run of a configuration, and records what is printed from now on. */
async function runOf(source, packages, files = {}) {
  const root = project({ "formulas.config.js": `${tellsHost}\n${source}`, ...files }, packages);
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const run = await startRun({ root });
  onTestFinished(run.stop);
  const { default: config } = await import(/* @vite-ignore */ join(root, "formulas.config.js"));
  async function claim() {
    const services = await run.claim();
    onTestFinished(services.release);
    services.install();
    return { services, ...connections(config), all: connections(config) };
  }
  return { run, root, claim, printed: () => write.mock.calls.map(([text]) => text).join("") };
}

const valueIn = async (cache, key) => (await cache.connect()).get(key);
const write = async (cache, key, value) => (await cache.connect()).set(key, value);

test.each([
  ["no configuration", {}, "FILE_NOT_FOUND", /There is no formulas.config.ts or .js in/],
  ["two", { "formulas.config.ts": "", "formulas.config.js": "" }, "INVALID_OPTION", /There are both/],
  ["a mistake", { "formulas.config.ts": "type A = 1;\n\nmissing();" }, "INVALID_OPTION", /not defined \(line 3\)/],
  ["one that ends the process", { "formulas.config.js": "process.exit(3)" }, /_FAILED/, /The process .* ended/],
])("a run with %s is refused", async (_, files, code, message) => {
  const error = await failure(startRun({ root: project(files) }));
  expect(error.message).toMatch(message);
  expect(error.code).toMatch(code);
});

/** A configuration that needs no engine. Its variable has the value of an expression. */
const giving = (expression) => `
  import { defineFormula } from "@formulas/core";
  export default defineFormula({ name: "one", acquire: async () => ({ env: { GIVEN: ${expression} } }) });`;

async function givenIn(root) {
  const run = await startRun({ root });
  onTestFinished(run.stop);
  const services = await run.claim();
  await services.release();
  return services.variables.GIVEN;
}

test("a root below the project's finds its configuration, unless it is a package of its own", async () => {
  const root = project({ "formulas.config.js": giving("process.cwd()"), "src/a/b.js": "", "other/package.json": "{}" });
  expect(await givenIn(join(root, "src/a"))).toBe(root);
  expect((await failure(startRun({ root: join(root, "other") }))).code).toBe("FILE_NOT_FOUND");
});

test.each([
  ["follow the paths of tsconfig.json", '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }', "@/name"],
  ["do not need a sound tsconfig.json", '{ "extends": "./missing.json" }', "./name"],
])("a configuration's imports %s", async (_, tsconfig, specifier) => {
  const root = project({
    "formulas.config.ts": giving('(await import("./src/seed")).name'),
    "tsconfig.json": tsconfig,
    "src/seed.ts": `export { name } from "${specifier}";`,
    "src/name.ts": 'export const name: string = "Ada";',
  });
  expect(await givenIn(root)).toBe("Ada");
});

test("connections() without a runner says what is missing", () => {
  expect(() => connections({ cache: redis() })).toThrow("plugins: [formulas()]");
});

describeOnEngine("a run", () => {
  test("has one server of each kind, and keeps apart what can be kept apart", async () => {
    const theirs = await redis().start();
    onTestFinished(theirs.stop);
    await write(theirs, "mine", "precious");
    const { run, claim, printed } = await runOf(
      `import { container, defineFormula, stack } from "@formulas/core";
      import { memcached } from "@formulas/memcached";
      import { redis } from "@formulas/redis";
      const seed = async (cache) => {
        console.log("seeding");
        await (await cache.connect()).set("seed", "1");
      };
      export default {
        cache: redis({ init: { run: seed } }),
        inner: stack(async ({ add }) => ({ jobs: await add("queue", redis()) })),
        theirs: redis.attach(${JSON.stringify(theirs.url)}),
        memo: memcached(),
        web: container({ image: "nginx", ports: [80] }),
        own: defineFormula({ name: "own", acquire: () => ({ twice: (n) => n * 2, client: new Map() }) }),
      };`,
      ["redis", "memcached"],
    );
    process.env.REDIS_URL = "redis://localhost:1";
    const first = await claim();
    expect(process.env.CACHE_URL).toBe(first.cache.url);
    expect(process.env.REDIS_URL).toBeUndefined();
    const second = await claim();
    expect(statSync(dirname(run.address)).mode & 0o777).toBe(0o700);

    expect(second.cache.port).toBe(first.cache.port);
    expect(second.cache.url).not.toBe(first.cache.url);
    expect(second.inner.jobs.port).toBe(first.inner.jobs.port);
    expect(second.inner.env.QUEUE_URL).toBe(second.inner.jobs.url);
    expect(second.inner.jobs.url).not.toBe(first.inner.jobs.url);
    expect(second.memo.port).not.toBe(first.memo.port);
    expect(second.web.id).toBe(first.web.id);
    expect(second.theirs.url).toBe(theirs.url);

    // A checkpoint and a reset span all members, and reach neither another worker nor the user's own server.
    await Promise.all([write(first.cache, "a", "1"), write(second.cache, "a", "2")]);
    const saved = await first.services.checkpoint();
    await Promise.all([write(first.cache, "a", "later"), write(first.inner.jobs, "b", "1")]);
    await saved.restore();
    expect([await valueIn(first.cache, "a"), await valueIn(first.inner.jobs, "b")]).toEqual(["1", null]);
    await first.all.reset();
    await first.services.reset();
    expect([await valueIn(first.cache, "a"), await valueIn(first.cache, "seed")]).toEqual([null, "1"]);
    expect(await valueIn(second.cache, "a")).toBe("2");
    expect(await valueIn(theirs, "mine")).toBe("precious");
    await expect(first.theirs.reset()).rejects.toMatchObject({ code: "INVALID_OPTION" });

    // The outputs work as their types say.
    expect((await fetch(`http://${first.web.host}:${first.web.port(80)}`)).status).toBe(200);
    expect(() => first.web.port(81)).toThrow(expect.objectContaining({ code: "PORT_NOT_PUBLISHED" }));
    expect((await first.web.exec(["cat"], { stdin: Buffer.from("typed") })).stdout).toBe("typed");
    expect(first.own.twice(21)).toBe(42);
    expect(() => first.own.client).toThrow("client is an instance of Map");
    {
      await using fork = await second.cache.fork();
      expect([await valueIn(fork, "a"), await valueIn(fork, "seed")]).toEqual([null, "1"]);
    }

    // A set that is given back is used again, clean, and its old address leads nowhere.
    const joined = await joinServices(second.services.address);
    expect(joined.variables).toEqual(second.services.variables);
    await Promise.all([joined.release(), second.services.release()]);
    await eventually(() => expect(joinServices(second.services.address)).rejects.toThrow("file that has ended"));
    const third = await claim();
    expect([third.cache.url, third.memo.port]).toEqual([second.cache.url, second.memo.port]);
    expect(await valueIn(third.cache, "a")).toBeNull();

    for (const once of ["seeding", "theirs is never reset", "web cannot be forked or reset", "unsetting REDIS_URL"]) {
      expect(printed().split(once), printed()).toHaveLength(2);
    }
    await Promise.all([first.services.release(), third.services.release()]);
    await run.stop();
    expect(await leftBy(hostsIn(printed())[0])).toEqual([]);
    expect(existsSync(dirname(run.address))).toBe(false);
  });

  test("starts a stack for each worker if a container in it knows a service's address", { tags: "slow" }, async () => {
    const { claim, printed } = await runOf(
      `import { container, stack } from "@formulas/core";
      import { redis } from "@formulas/redis";
      const api = (url) => container({ image: "busybox:latest", command: ["sleep", "600"], env: { URL: url } });
      export default {
        given: stack(async ({ add }) => {
          const cache = await add("cache", redis());
          return { cache, api: await add("api", api(cache.internal.url)) };
        }),
        named: stack({ store: redis(), app: api("redis://store:6379") }),
      };`,
      ["redis"],
    );
    const [first, second] = await Promise.all([claim(), claim()]);
    expect(second.given.cache.port).not.toBe(first.given.cache.port);
    expect(second.named.store.port).not.toBe(first.named.store.port);
    const { stdout } = await second.given.api.exec(["sh", "-c", "echo $URL"]);
    expect(stdout.trim()).toBe(second.given.cache.internal.url);
    await write(second.given.cache, "a", "1");
    await second.services.reset();
    expect(await valueIn(second.given.cache, "a")).toBeNull();
    expect(printed()).toContain("given is started for each worker");
  });

  test("resets a database of ours on an attached Postgres between files, and says that it can do no more", async () => {
    const theirs = await postgres().start();
    onTestFinished(theirs.stop);
    const { claim, printed } = await runOf(
      `import { postgres } from "@formulas/postgres";
      export default { db: postgres.attach(${JSON.stringify(theirs.url)}, { init: { sql: "create table t (n int)" } }) };`,
      ["postgres"],
    );
    const { services, db } = await claim();
    await (await db.connect()).query("insert into t values (1)");
    await (await services.checkpoint()).restore();
    expect(printed()).toMatch(/db has no checkpoints, so it is reset only between files.*superuser/);
    await services.closeClients();
    await services.reset();
    expect((await (await db.connect()).query("select from t")).rowCount).toBe(0);
    await services.baseline.save();
    await (await db.connect()).query("insert into t values (1)");
    await services.closeClients();
    await services.baseline.restore();
    expect((await (await db.connect()).query("select from t")).rowCount).toBe(0);

    services.install();
    process.env.DATABASE_URL = "postgres://localhost:1/dev";
    await services.checkpoint();
    expect(printed()).toContain("DATABASE_URL has been changed to lead to another server");
  });

  test("starts a compose project once, and says that its data is shared", { tags: "slow" }, async () => {
    const { claim, printed } = await runOf(
      `import { compose } from "@formulas/compose";
      import { redis } from "@formulas/redis";
      export default { app: compose({ connect: { cache: redis } }) };`,
      ["compose", "redis"],
      { "compose.yaml": "services:\n  cache:\n    image: redis:8-alpine\n    ports: [6379]\n" },
    );
    const [first, second] = [await claim(), await claim()];
    expect(process.env.REDIS_URL).toBe(first.app.connections.cache.url);
    expect(second.app.service("cache").id).toBe(first.app.service("cache").id);
    await write(first.app.connections.cache, "a", "1");
    await first.services.reset();
    expect(await valueIn(second.app.connections.cache, "a")).toBe("1");
    expect(printed()).toContain("app cannot be forked or reset");
  });

  test("leaves nothing when its host is killed, and tells the workers", async () => {
    const { run, claim, printed } = await runOf(
      'import { redis } from "@formulas/redis";\nexport default { cache: redis() };',
      ["redis"],
    );
    const { services, cache } = await claim();
    const [host] = hostsIn(printed());
    expect(await docker("ps", "--quiet", "--no-trunc")).toContain(cache.container.id);
    process.kill(host, "SIGKILL");
    await expect(services.reset()).rejects.toThrow("The process that holds the services has ended");
    await eventually(async () => expect([await leftBy(host), existsSync(dirname(run.address))]).toEqual([[], false]));
  });

  test("serveServices lets another process reset what this one has started", async () => {
    await using cache = await redis().start();
    const served = await serveServices(cache);
    await write(cache, "a", "1");
    const services = await joinServices(served.address);
    await services.reset();
    expect(await valueIn(cache, "a")).toBeNull();
    await served.close();
    await expect(joinServices(served.address)).rejects.toMatchObject({ code: "CONNECT_FAILED" });
  });
});
