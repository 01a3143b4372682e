import { expect, test } from "vitest";
import { describeOnEngine } from "../../../tools/testing/index.ts";
import { expectNothingLeft, hostsIn, launch, project } from "../../runner/test/project.ts";
import {
  cacheProject,
  expectScenarioPassed,
  inheritedUrls,
  scenario,
  scenarioPackages,
  scenarioTests,
} from "../../runner/test/scenario.ts";

const packages = ["node-test", ...scenarioPackages];
const header = `
  import assert from "node:assert/strict";
  import { after as afterAll, afterEach, before as beforeAll, beforeEach, describe, test } from "node:test";`;

/** Runs `node --test`. Its report has each file's own output behind a `#`. */
async function nodeTest(root, args, env) {
  const { code, output } = await launch([process.execPath, "--test", "--test-reporter=tap", ...args], root, env).ended;
  return { code, output: output.replaceAll(/^# /gm, "") };
}

describeOnEngine("the preloaded module", () => {
  test("serves files that run side by side", async () => {
    const root = project(scenario({ header, from: "@formulas/node-test" }), packages);
    const run = await nodeTest(root, ["--import=@formulas/node-test", "--test-concurrency=2"], inheritedUrls);
    await expectScenarioPassed(root, run);
    expect(run.output).toContain(`\npass ${scenarioTests}\n`);
  });

  test("follows subtests and children, refuses concurrent tests, and ends a file however it fails", {
    tags: "slow",
  }, async () => {
    const tests = {
      "good.test.js": `
        import { execFileSync } from "node:child_process";
        const keys = async () => (await cache.keys("*")).sort().join();
        afterAll(() => new Promise((done) => setTimeout(done, 200)).then(() => cache.quit()));
        test("parent", async (t) => {
          await cache.set("parent", 1);
          await t.test("first subtest", async () => assert.equal(await cache.incr("sub"), 1));
          await t.test("second subtest", async () => assert.equal(await cache.incr("sub"), 1));
          assert.equal(await keys(), "parent,seed");
        });
        test("a child has the same services", () => {
          const args = ["--import=@formulas/node-test", "--print", "process.env.REDIS_URL"];
          assert.equal(execFileSync(process.execPath, args, { encoding: "utf8" }).trim(), process.env.REDIS_URL);
        });`,
      "concurrent.test.js": `describe("side by side", { concurrency: true }, () => {
          test("one", () => cache.ping());
          test("two", () => cache.ping());
        });`,
      "hook.test.js": 'afterAll(() => assert.fail("in a hook"));\ntest("before a failing hook", () => cache.ping());',
      "loading.test.js": 'await cache.ping();\nthrow new Error("while loading");',
    };
    const root = project(
      cacheProject(tests, () => header, "module"),
      packages,
    );
    const { code, output } = await nodeTest(root, ["--import=@formulas/node-test"]);
    expect(code).toBe(1);
    for (const name of ["parent", "a child has the same services"])
      expect(output).toMatch(new RegExp(`^ok \\d+ - ${name}`, "m"));
    expect(output).not.toMatch(/not ok.*good/);
    expect(output).toMatch(/"two" is concurrent.*\n.*createTest/);
    expect(output).toContain("in a hook");
    expect(output).toContain("while loading");
    expect(hostsIn(output)).toHaveLength(1);
    await expectNothingLeft(output);
  });

  test("takes options from a module of the user's", async () => {
    const counting = 'for (const n of [1, 2]) test("counts", async () => assert.equal(await cache.incr("n"), n));';
    const files = cacheProject({ "a.test.js": counting, "b.test.js": counting }, () => header, "module");
    const setup = 'import { formulas } from "@formulas/node-test/setup";\nawait formulas({ reset: "file" });';
    const { code, output } = await nodeTest(project({ ...files, "setup.js": setup }, packages), [
      "--import=./setup.js",
    ]);
    expect(code, output).toBe(0);
    expect(output).toContain("\npass 4\n");
  });
});
