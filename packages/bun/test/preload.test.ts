import { join } from "node:path";
import { expect, test } from "vitest";
import { bunFolder, noBun, quietBun } from "../../../tools/testing/bun.ts";
import { describeUnless, noEngine } from "../../../tools/testing/index.ts";
import { launch, project } from "../../runner/test/project.ts";
import {
  cacheProject,
  expectScenarioPassed,
  inheritedUrls,
  scenario,
  scenarioPackages,
  scenarioTests,
} from "../../runner/test/scenario.ts";

const packages = ["bun", ...scenarioPackages];
const bunTest = (root, args, env) =>
  launch([join(bunFolder(), "bun"), "test", "--timeout=120000", ...args], root, { ...quietBun, ...env }).ended;

describeUnless(noEngine ?? noBun, "the preloaded module", () => {
  test.each([
    ["in one process, with Bun's globals", [], ""],
    [
      "side by side",
      ["--parallel=2"],
      'import { afterAll, afterEach, beforeAll, beforeEach, describe, test } from "bun:test";',
    ],
  ])("serves files %s", async (_, args, header) => {
    const root = project(scenario({ header, from: "@formulas/bun" }), packages);
    const run = await bunTest(root, ["--preload=@formulas/bun", ...args], inheritedUrls);
    await expectScenarioPassed(root, run);
    expect(run.output).toContain(` ${scenarioTests} pass\n`);
  });

  test("follows each kind of block and retries, and refuses concurrent tests", async () => {
    const tests = `
      describe.each(["a", "b"])("block %s", (name) => {
        beforeAll(() => cache.append("text", name));
        test("has its own data", async () => expect(await cache.get("text")).toBe(name));
      });
      let tries = 0;
      test("a retry begins clean", async () => expect([await cache.incr("n"), ++tries]).toEqual([1, 2]), { retry: 1 });
      test.concurrent("one", () => cache.ping());
      test.concurrent("two", () => cache.ping());`;
    const root = project(cacheProject({ "a.test.js": tests }, undefined, "module"), packages);
    const { output } = await bunTest(root, ["--preload=@formulas/bun"]);
    expect(output).toMatch(/This test is concurrent.*\n.*createTest/);
    expect(output).toMatch(/ 4 pass\n 1 fail\n/);
  });
});
