import { defineFormula, stack } from "@formulas/core";
import { defineDriver, defineLocalService } from "@formulas/core/service";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failure } from "../../../tools/testing/index.ts";

/** A double of a stranger's service, whose "server" is a map, so that its driver can lack parts or fail. */
function serviceDouble({ forks = false, resets = true, checkpoint = undefined, rebuilt = undefined } = {}) {
  const server = { data: "empty", calls: [] };
  const resetter = {
    checkpoint: checkpoint ?? (async () => server.data),
    async restore(saved, { keepConnections }) {
      server.calls.push(`restore, keeping ${keepConnections}`);
      server.data = saved ?? "from the snapshot";
      return rebuilt && { rebuilt };
    },
    discard: async (saved) => void server.calls.push(`discard ${saved}`),
  };
  const driver = defineDriver({
    name: "double",
    schemes: ["double"],
    port: 1,
    load: async () => {},
    url: () => "double://server",
    parse: () => ({}),
    config: () => ({}),
    env: () => ({}),
    connect: async () => server,
    close: async () => {},
    resets: resets ? { open: () => resetter } : undefined,
    forks: forks
      ? {
          module: import.meta.url,
          snapshot: async () => server.data,
          create: async () => ({}),
          reset: async (_site, _target, snapshot) => void Object.assign(server, { data: snapshot }),
          drop: async (_site, name) => void server.calls.push(`drop ${name.slice(0, 9)}`),
        }
      : undefined,
  });
  const service = defineLocalService({
    name: "double",
    packageVersion: "1",
    driver,
    binaries: async () => "none",
    launch: async () => ({ address: { host: "127.0.0.1", port: 1 }, pid: () => process.pid }),
  });
  return { server, formula: service({ cache: false, init: { run: () => Object.assign(server, { data: "seed" }) } }) };
}

describe("a connection", () => {
  test("without forks goes back to what init left, and to its checkpoints in any order", async () => {
    const { server, formula } = serviceDouble();
    await using db = await formula.start();
    server.data = "outer";
    const outer = await db.checkpoint();
    server.data = "inner";
    const inner = await db.checkpoint();
    const seen = [];
    for (const step of [outer.restore, inner.restore, db.reset, inner.restore])
      seen.push(await step().then(() => server.data));
    expect(seen).toEqual(["outer", "inner", "seed", "inner"]);

    await inner.discard();
    await inner.discard();
    expect(server.calls.filter((call) => call.startsWith("discard"))).toEqual(["discard inner"]);
    expect(await failure(inner.restore())).toMatchObject({
      code: "FORK_FAILED",
      message: expect.stringContaining("discarded"),
    });
    await db.stop();
    expect((await failure(outer.restore())).message).toContain("has been stopped");
  });

  test("has what a checkpoint stored on the server dropped when that is discarded", async () => {
    const { server, formula } = serviceDouble({ forks: true });
    await using db = await formula.start();
    await (await db.checkpoint())[Symbol.asyncDispose]();
    expect(server.calls).toEqual(["discard seed", "drop formulas_"]);
  });

  test("whose driver has forks alone resets as before, and refuses to keep connections", async () => {
    const { server, formula } = serviceDouble({ forks: true, resets: false });
    await using db = await formula.start();
    server.data = "written";
    expect(await failure(db.reset({ keepConnections: true }))).toMatchObject({ code: "INVALID_OPTION" });
    expect([db.checkpoint, server.data]).toEqual([undefined, "written"]);
    await db.reset();
    expect(server.data).toBe("seed");
  });

  test("starts although its data cannot be saved, and says so at a reset", async () => {
    const { formula } = serviceDouble({ checkpoint: () => Promise.reject(new Error("no listing")) });
    await using db = await formula.start();
    expect((await failure(db.reset())).message).toContain("could not be saved: no listing");
  });

  test("says once why clients were cut off", async () => {
    const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    onTestFinished(() => write.mockRestore());
    await using db = await serviceDouble({ rebuilt: "a table was added" }).formula.start();
    for (let round = 0; round < 3; round++) await db.reset({ keepConnections: true });
    expect(write.mock.calls).toEqual([[expect.stringContaining("a table was added")]]);
  });

  test("refuses a misspelt option, but not a test's context", async (context) => {
    const { server, formula } = serviceDouble();
    await using db = await formula.start();
    expect((await failure(db.reset({ keepConnection: true }))).message).toContain("keepConnections");
    await db.reset(context);
    expect([db.reset.length, server.calls]).toEqual([0, ["restore, keeping false"]]);
  });
});

describe("a stack", () => {
  const plain = defineFormula({ name: "plain", acquire: () => ({ value: 1 }) });

  test("resets every member that can, also inside a stack that has a member called reset", async () => {
    const [one, two] = [serviceDouble(), serviceDouble()];
    await using all = await stack({ one: one.formula, plain, inner: stack({ reset: two.formula }) }).start();
    await all.reset({ keepConnections: true });
    expect([one.server.calls, two.server.calls]).toEqual([["restore, keeping true"], ["restore, keeping true"]]);
    expect(all.inner.reset.url).toBe("double://server");
    expect(Object.keys(all)).toEqual(["one", "plain", "inner", "env"]);
  });

  test("names the member that could not be reset, and resets the others", async () => {
    const [good, bad] = [serviceDouble(), serviceDouble({ forks: true, resets: false })];
    await using all = await stack({ bad: bad.formula, good: good.formula }).start();
    const error = await failure(all.reset({ keepConnections: true }));
    expect([error.code, error.details.member, good.server.calls.length]).toEqual(["INVALID_OPTION", "bad", 1]);
  });
});
