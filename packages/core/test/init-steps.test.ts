import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { failure, folder } from "../../../tools/testing/index.ts";
import { readOption } from "../src/base/options/rules.ts";
import { planInit } from "../src/service/init/plan.ts";
import { initRule } from "../src/service/init/rule.ts";
import { runInit } from "../src/service/init/run.ts";

const sql = { extensions: [".sql"] };
const json = { extensions: [".json"] };
const run = () => {};
const read = (init, format) => readOption(initRule(format), init, "x(): init");
const fingerprint = async (init, format = sql) =>
  (await Promise.all((await planInit(init, format)).map((step) => step.fingerprint()))).join();

describe("the option", () => {
  test.each([
    [{}, sql, "init must be { sql }, or { run, inputs }"],
    [[{ sql: "", run }], sql, "init[0] must be"],
    [{ inputs: [] }, sql, "but is { inputs }"],
    [{ sqll: "" }, sql, "Did you mean sql?"],
    [{ sql: "" }, json, "init.sql is not an option"],
    ["seed.sql", undefined, "init must be { run, inputs }"],
    [[["a"]], sql, "init[0] must be a path"],
  ])("refuses %j", async (init, format, words) => {
    const error = await failure(() => read(init, format));
    expect(error).toMatchObject({ code: "INVALID_OPTION", message: expect.stringContaining(words) });
  });

  test("takes paths and inputs from the working directory of its making", async () => {
    const root = folder({ "a.sql": "1", schema: "2" });
    const cwd = vi.spyOn(process, "cwd").mockReturnValue(root);
    const init = read(["a.sql", { run, inputs: ["schema"] }], sql);
    cwd.mockRestore();
    expect(Object.isFrozen(init)).toBe(true);
    expect(await fingerprint(init)).toBe(await fingerprint([{ sql: "1" }, { run, inputs: [join(root, "schema")] }]));
  });
});

describe("a fingerprint", () => {
  test("follows contents, not places", async () => {
    const original = await fingerprint(folder({ "1.sql": "a" }));
    expect(await fingerprint(folder({ "2.sql": "a" }))).toBe(original);
    expect(await fingerprint(folder({ "1.sql": "b" }))).not.toBe(original);
  });

  test("follows the name of a data file", async () => {
    expect(await fingerprint(folder({ "a.json": "1" }), json)).not.toBe(
      await fingerprint(folder({ "b.json": "1" }), json),
    );
  });

  test("of code follows its source and each input", async () => {
    const of = (files, text, code = run) => fingerprint({ run: code, inputs: [folder(files), text] });
    const all = await Promise.all([
      of({ "a/b": "1" }, "v1"),
      of({ "a/b": "2" }, "v1"),
      of({ "a/c": "1" }, "v1"),
      of({ "a/b": "1" }, "v2"),
      of({ "a/b": "1" }, "v1", () => 1),
    ]);
    expect(new Set(all).size).toBe(5);
    expect(await of({ "a/b": "1" }, "v1")).toBe(all[0]);
  });

  test("is refused for an input that looks like a mistyped path", async () => {
    expect((await failure(fingerprint({ run, inputs: [join(folder(), "migratons")] }))).code).toBe("FILE_NOT_FOUND");
  });

  test("is not to be trusted for code without inputs", async () => {
    const steps = await planInit([{ run }, { run, inputs: [] }, { sql: "" }], sql);
    expect(steps.map((step) => step.repeatable)).toEqual([false, true, true]);
  });
});

describe("a run, on a recording double of a runner", () => {
  async function record(init, onScript = async () => {}, signal = new AbortController().signal) {
    const events = [];
    const open = async () => {
      events.push("open");
      return {
        run: async (script) => events.push(await script.text()) && onScript(),
        close: async () => void events.push("close"),
      };
    };
    const error = await runInit(await planInit(init, sql), { open, lend: async (use) => use(events), signal }).catch(
      (e) => e,
    );
    return { events, error };
  }

  test("has one runner for consecutive scripts, and none open around code", async () => {
    const { events } = await record([{ sql: "a" }, { sql: "b" }, { run: (all) => all.push("code") }, { sql: "c" }]);
    expect(events).toEqual(["open", "a", "b", "close", "code", "open", "c", "close"]);
  });

  test("stops at a failure, and names the step", async () => {
    const cause = new Error("no such table");
    const { events, error } = await record([{ sql: "a" }, { run: () => Promise.reject(cause) }, { sql: "b" }]);
    expect(error).toMatchObject({ code: "INIT_FAILED", message: "init failed in init[1].run: no such table", cause });
    expect(events).toEqual(["open", "a", "close"]);
  });

  test("closes the runner on an abort, while a script is at work", async () => {
    const controller = new AbortController();
    const hang = () => new Promise(() => controller.abort("enough"));
    const { events, error } = await record([{ sql: "a" }, { sql: "b" }], hang, controller.signal);
    expect(error).toBe("enough");
    expect(events).toEqual(["open", "a", "close"]);
  });
});
