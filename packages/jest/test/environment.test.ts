import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeOnEngine } from "../../../tools/testing/index.ts";
import { expectNothingLeft, hostsIn, launch, project } from "../../runner/test/project.ts";
import {
  cacheProject,
  expectScenarioPassed,
  inheritedUrls,
  journalOf,
  scenario,
  scenarioPackages,
  scenarioTests,
} from "../../runner/test/scenario.ts";

const packages = ["@formulas/jest", "jest", ...scenarioPackages];
const jest = (root, args, { flags = [], env = {} } = {}) =>
  launch([process.execPath, ...flags, "node_modules/jest/bin/jest.js", "--testTimeout=120000", ...args], root, env);

const config = (more = {}) => ({
  "jest.config.json": JSON.stringify({
    testEnvironment: "@formulas/jest",
    transform: {},
    cacheDirectory: "<rootDir>/node_modules/.cache",
    ...more,
  }),
});

const jestOnly = {
  "setup.cjs": "globalThis.urlInSetUp = process.env.DATABASE_URL;",
  "jest.test.cjs": `
    const { execFileSync } = require("node:child_process");
    const app = require("./app.cjs");
    jest.retryTimes(1);
    let tries = 0;
    test("a retry begins clean", async () => {
      await app.holds();
      await app.add("try");
      expect(++tries).toBe(2);
    });
    test("set-up files and child processes have the variables", () => {
      expect(globalThis.urlInSetUp).toBe(process.env.DB_URL);
      const child = execFileSync(process.execPath, ["--print", "process.env.DATABASE_URL"], { encoding: "utf8" });
      expect(child.trim()).toBe(process.env.DB_URL);
    });
    test("timers can be faked, and stay so", () => void jest.useFakeTimers());
    test("without holding up a reset", () => {
      expect(setTimeout.clock).toBeDefined();
      jest.useRealTimers();
    });`,
};

test("without a configuration, each file fails and says so", async () => {
  const root = project({ ...config({ setupFiles: ["./setup.cjs"] }), ...jestOnly }, packages);
  const { code, output } = await jest(root, []).ended;
  expect(code).toBe(1);
  expect(output).toContain("There is no formulas.config.ts or .js");
});

describeOnEngine("the environment", () => {
  test("serves CommonJS tests in workers", async () => {
    const files = scenario({ from: "@formulas/jest", commonjs: true });
    const settings = config({ setupFiles: ["./setup.cjs"], testRegex: "test\\.c?js$" });
    const root = project({ ...files, ...jestOnly, ...settings }, packages);
    // A loaded machine can need more than Jest's 500 ms to end a worker.
    const flags = ["--maxWorkers=2", "--workerGracefulExitTimeout=60000"];
    const run = await jest(root, flags, { env: inheritedUrls }).ended;
    await expectScenarioPassed(root, run);
    expect(run.output).toContain(`${scenarioTests + 4} passed`);
  });

  test("serves ES modules in band, with one fork", { tags: "slow" }, async () => {
    const root = project({ ...scenario({ from: "@formulas/jest" }), ...config() }, packages);
    const flags = ["--experimental-vm-modules", "--no-warnings"];
    const run = await jest(root, ["--runInBand", "--randomize"], { flags, env: inheritedUrls }).ended;
    await expectScenarioPassed(root, run);
    expect(run.output).toContain(`${scenarioTests} passed`);
    expect(new Set(journalOf(root).map(({ url }) => url)).size).toBe(1);
  });

  test("refuses concurrent tests, unless the data is left alone", async () => {
    const tests = `
      test.concurrent("one", () => cache.incr("n"));
      test.concurrent("two", () => cache.incr("n"));
      test("three", async () => expect(await cache.get("n")).toBe("2"));`;
    // In two parts, or Vitest would read it as this file's own.
    const docblock = `/** @jest-${"environment"}-options {"reset": "file"} */`;
    const files = cacheProject({ "each.test.js": tests, "file.test.js": tests }, (name) =>
      name.startsWith("file") ? docblock : "",
    );
    const { output } = await jest(project({ ...files, ...config() }, packages), ["--runInBand"]).ended;
    expect(output).toMatch(/"one" is concurrent.*\n.*createTest/);
    expect(output).toContain("3 failed, 3 passed");
    expect(output).toContain("PASS ./file.test.js");
  });

  test("keeps its servers in watch mode, follows an edit, and leaves nothing after a kill", {
    tags: "slow",
  }, async () => {
    const source =
      'test("prints", async () => void process.stderr.write("seed " + (await cache.get("seed")) + "\\n"));';
    const files = cacheProject({ "a.test.js": source });
    const root = project({ ...files, ...config() }, packages);
    const watching = jest(root, ["--watchAll", "--no-watchman"]);
    await watching.printed(/seed 1[\s\S]*?Ran all/);
    writeFileSync(join(root, "a.test.js"), `${files["a.test.js"]}\n`);
    await watching.printed(/seed 1[\s\S]*?Ran all/);
    expect(hostsIn(watching.output())).toHaveLength(1);
    writeFileSync(join(root, "seed/value.json"), "2");
    await watching.printed(/seed 2/);
    watching.kill();
    await expectNothingLeft(watching.output());
  });
});
