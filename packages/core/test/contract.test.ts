import { createRequire } from "node:module";
import { inspect } from "node:util";
import {
  container,
  defineFormula,
  FormulaError,
  firstAvailable,
  isFormulaError,
  network,
  secret,
  stack,
  wait,
} from "@formulas/core";
import { describe, expect, test } from "vitest";
import { failure, folder } from "../../../tools/testing/index.ts";
import { coreProgram } from "./busybox.ts";

const commonJs = createRequire(import.meta.url)("@formulas/core");

function traced(name, events, acquire = (_scope) => {}) {
  return defineFormula({
    name,
    async acquire(scope) {
      events.push(`+${name}`);
      scope.defer(() => events.push(`-${name}`));
      await acquire(scope);
      return { name };
    },
  });
}

const fail = (message) => () => Promise.reject(new Error(message));
const unstoppable = traced("stuck", [], (scope) => scope.defer(fail("will not stop")));

describe("a formula", () => {
  test("starts many times, releases in reverse order, and stops once", async () => {
    const events = [];
    const outer = traced("outer", events, async (scope) => {
      await scope.start(traced("a", events));
      await scope.start(traced("b", events));
    });
    const started = await outer.start();
    await Promise.all([started.stop(), started.stop()]);
    await started[Symbol.asyncDispose]();
    expect(events).toEqual(["+outer", "+a", "+b", "-b", "-a", "-outer"]);
    expect(await outer.use(({ name }) => name)).toBe("outer");
    expect(events).toHaveLength(12);
  });

  test("use() throws the body's error with a failed stop attached, or else the failed stop", async () => {
    const thrown = await failure(unstoppable.use(fail("the body")));
    expect(thrown).toMatchObject({ message: "the body", suppressed: { code: "STOP_FAILED" } });
    const { code, cause } = await failure(unstoppable.use(() => 1));
    expect([code, cause.message]).toEqual(["STOP_FAILED", "will not stop"]);
  });

  test("a failed release does not skip the others", async () => {
    const events = [];
    await failure(traced("outer", events, (scope) => scope.start(unstoppable)).use(() => {}));
    expect(events).toEqual(["+outer", "-outer"]);
  });

  test("a failed start releases what it had, and gives the cause", async () => {
    const events = [];
    const error = await failure(traced("app", events, fail("no luck")).start());
    expect(error).toMatchObject({
      code: "START_FAILED",
      message: "app did not start: no luck",
      cause: { message: "no luck" },
    });
    expect(events).toEqual(["+app", "-app"]);
  });

  test("an abort ends a start that ignores the signal, and releases what it acquires later", async () => {
    const events = [];
    const controller = new AbortController();
    let late;
    const starting = traced("slow", events, (scope) => {
      late = () => scope.defer(() => events.push("-late"));
      controller.abort(new Error("enough"));
      return new Promise(() => {});
    }).start({ signal: controller.signal });
    expect(await failure(starting)).toMatchObject({ code: "ABORTED", cause: { message: "enough" } });
    late();
    expect(events).toEqual(["+slow", "-slow", "-late"]);
  });

  test("an aborted signal starts nothing, and an abort during use() stops it", async () => {
    const events = [];
    expect((await failure(traced("a", events).start({ signal: AbortSignal.abort() }))).code).toBe("ABORTED");
    const controller = new AbortController();
    const using = traced("b", events).use(() => new Promise(() => controller.abort()), { signal: controller.signal });
    expect((await failure(using)).code).toBe("ABORTED");
    expect(events).toEqual(["+b", "-b"]);
  });

  test.each([[{ stop() {} }], [new Map()], [undefined]])("refuses the output %o", async (output) => {
    expect((await failure(defineFormula({ name: "odd", acquire: () => output }).start())).code).toBe("INVALID_OPTION");
  });

  test("works inside a stack of another copy of core, whose errors are recognised", async () => {
    expect(commonJs.FormulaError).not.toBe(FormulaError);
    expect(await commonJs.stack({ a: traced("a", []) }).use((s) => s.a.name)).toBe("a");
    expect(isFormulaError(await failure(() => commonJs.container({})), "INVALID_OPTION")).toBe(true);
    expect(isFormulaError(Object.assign(new Error("x"), { code: "INVALID_OPTION" }))).toBe(false);
  });
});

describe("firstAvailable", () => {
  const failing = (code) => defineFormula({ name: code, acquire: () => Promise.reject(new FormulaError(code, "no")) });

  test("falls through on ENGINE_UNAVAILABLE, and on nothing else", async () => {
    const spare = traced("spare", []);
    expect(await firstAvailable(failing("ENGINE_UNAVAILABLE"), spare).use(({ name }) => name)).toBe("spare");
    expect((await failure(firstAvailable(failing("PULL_FAILED"), spare).start())).code).toBe("PULL_FAILED");
    expect((await failure(firstAvailable(failing("ENGINE_UNAVAILABLE")).start())).code).toBe("ENGINE_UNAVAILABLE");
  });

  test("falls through inside a stack on a machine without an engine", async () => {
    const source = `const spare = core.defineFormula({ name: "spare", acquire: () => ({ url: "spare://" }) });
      await core.stack({ db: core.firstAvailable(core.container(idle), spare) }).use((s) => console.log(s.env.DB_URL));`;
    expect(await coreProgram(source, { DOCKER_HOST: `unix://${folder()}/none.sock` }).line()).toBe("spare://");
  });
});

describe("bad options are refused at once, by name", () => {
  const image = "busybox";
  test.each([
    [() => container({ image, port: [80] }), "port is not an option. Did you mean ports?"],
    [() => container({ image, enviroment: {} }), "Did you mean env?"],
    [() => container({ image, exposedPorts: [80] }), "Did you mean ports?"],
    [() => container({ image, networkAliases: ["a"] }), "Did you mean aliases?"],
    [() => container({ image, retries: 3 }), "Did you mean healthcheck: { retries }?"],
    [() => container({ image, healthcheck: { command: ["CMD-SHELL", "true"] } }), 'leave out "CMD-SHELL"'],
    [() => container({ image, env: new Map([["A", "b"]]) }), "but is a Map"],
    [() => container({ image, files: [{ target: "/a", source: new URL(import.meta.url) }] }), "fileURLToPath"],
    [() => container({ image }).url, "a formula has no `url`"],
    [() => stack({ db: { stop() {} } }), "already started"],
    [() => wait.http("/health", 80), "must be a number like 80"],
    [() => container({}), "image is missing"],
    [() => container("busybox"), "the options must be an object"],
    [() => container({ image: "Not An Image" }), "image must be an image reference"],
    [() => container({ image, ports: [70_000] }), "ports[0] must be a whole number from 1 to 65535"],
    [() => container({ image, ports: ["8080:80"] }), "{ container: 80, host: 8080 }"],
    [() => container({ image, ports: [80, "80/tcp"] }), "lists 80/tcp twice"],
    [() => container({ image, command: "echo hi" }), "command must be an array of strings"],
    [() => container({ image, env: { PORT: 80 } }), "env.PORT must be a string or secret()"],
    [() => container({ image, env: { URL: undefined } }), "env.URL must be a string or secret(), but is undefined"],
    [() => container({ image, files: [{ target: "/a" }] }), "needs either `content` or `source`"],
    [() => container({ image, files: [{ target: "a", content: "" }] }), "an absolute path"],
    [
      () => container({ image, mounts: [{ type: "tmpfs", target: "/m" }], files: [{ target: "/m/a", content: "" }] }),
      "on a tmpfs",
    ],
    [
      () =>
        container({
          image,
          mounts: [{ type: "bind", source: ".", target: "/m" }],
          files: [{ target: "/m/a", content: "" }],
        }),
      "through the bind",
    ],
    [() => container({ image, mounts: [{ type: "bind", target: "/m" }] }), "needs a `source`"],
    [() => container({ image, wait: wait.all(wait.http(80)) }), "needs port 80, which is not published"],
    [() => container({ image, wait: "ready" }), "wait must be a wait"],
    [() => container({ image, network: network() }), "a started network"],
    [() => container({ image, memory: "lots" }), 'text like "512m"'],
    [() => container({ image, labels: { "formulas.owner": "me" } }), "a name that clean-up does not use"],
    [() => wait.port("53/udp"), "must be a TCP port"],
    [() => wait.http(80, { path: "health" }), 'starts with "/"'],
    [() => stack({ env: network() }), 'cannot be "env"'],
    [() => stack({ "my db": network() }), "a host name"],
    [() => stack({ db: network }), "with its parentheses"],
    [() => defineFormula({ name: "x" }), "either `container` and `extract`, or `acquire`"],
  ])("case %#", async (make, words) => {
    expect(await failure(make)).toMatchObject({ code: "INVALID_OPTION", message: expect.stringContaining(words) });
  });
});

test("the stack trace of a failed start leads to its caller", async () => {
  const failing = defineFormula({ name: "x", acquire: () => Promise.reject(new Error("no")) });
  async function theCaller() {
    await stack({ failing }).use(() => {});
  }
  expect((await failure(theCaller)).stack).toContain("theCaller");
});

test("a secret shows in no formula, output or error", async () => {
  const value = "s3cr3t/with space";
  const formula = container({ image: "busybox", env: { TOKEN: secret(value) } });
  const started = await defineFormula({
    name: "x",
    acquire: () => ({ url: `x://${encodeURIComponent(value)}`, nested: [{ value }] }),
  }).start();
  const error = await failure(traced("leaky", [], fail(`bad token ${value}`)).start());
  const shown = inspect([formula, secret(value), started, error], { depth: 9 }) + JSON.stringify(secret(value));
  expect(shown).not.toContain("s3cr3t");
  expect(shown).toContain("bad token ***");
  expect(started.nested[0].value).toBe(value);
});

test("importing core and making a formula loads no dockerode and starts no thread", async () => {
  const source = `import { createRequire } from "node:module";
    let threads = 0; process.on("worker", () => threads++);
    core.stack({ a: core.container(idle) });
    await new Promise(setImmediate);
    console.log(JSON.stringify([threads, Object.keys(createRequire(process.cwd() + "/").cache)]));`;
  expect(await coreProgram(source).line()).toBe("[0,[]]");
});
