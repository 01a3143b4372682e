import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeOnEngine } from "../../../tools/testing/index.ts";
import { expectNothingLeft, hostsIn, launch, nodeForVitest, project, tellsHost } from "../../runner/test/project.ts";
import {
  cacheProject,
  expectScenarioPassed,
  inheritedUrls,
  journalOf,
  scenario,
  scenarioPackages,
  scenarioTests,
} from "../../runner/test/scenario.ts";

const packages = ["@formulas/vitest", "vitest", ...scenarioPackages];
const vitest = (root, args, env) => launch([nodeForVitest, "node_modules/vitest/vitest.mjs", ...args], root, env);

// Our packages are links here, which Vitest would otherwise transform as if they were the project's sources.
const base = "globals: true, testTimeout: 120000, hookTimeout: 120000, server: { deps: { external: [/\\/dist\\//] } }";
const config = (test = "", plugins = "formulas()") => ({
  "vitest.config.mjs": `import { formulas } from "@formulas/vitest/plugin";
    export default { plugins: [${plugins}], test: { ${base}, ${test} } };`,
});
const onCache = (tests) => cacheProject(tests, undefined, "module");

const vitestOnly = {
  "setup.js": "globalThis.urlInSetUp = process.env.DATABASE_URL;",
  "vitest.test.js": `
    import app from "./app.cjs";
    let tries = 0;
    test("a retry begins clean", { retry: 1 }, async () => {
      await app.holds();
      await app.add("try");
      expect(++tries).toBe(2);
    });
    test("a repeat begins clean", { repeats: 1 }, () => app.holds().then(() => app.add("repeat")));
    test("a set-up file has the variables", () => expect(globalThis.urlInSetUp).toBe(process.env.DB_URL));
    describe("around", () => {
      aroundAll((run) => app.add("around").then(run).then(() => app.holds("around")));
      test("sees what aroundAll wrote", () => app.holds("around").then(app.clear));
    });`,
};

test.each([
  ['formulas({ reset: "never" })', 'reset must be "test" or "file"'],
  ["formulas({ db: {} })", "The services go in formulas.config.ts"],
  ["formulas()", "There is no formulas.config.ts or .js"],
  ["formulas()", "none inherits it", "projects: [{ extends: false, test: { globals: true } }]"],
])("%s is refused: %s", async (plugin, words, settings = "") => {
  const root = project({ ...config(settings, plugin), "a.test.js": 'test("runs", () => {});' }, packages);
  const { code, output } = await vitest(root, ["run"]).ended;
  expect(code).toBe(1);
  expect(output).toContain(words);
  expect(output).not.toContain("1 passed");
});

describeOnEngine("the plug-in", () => {
  test.each([
    ["forks", "--pool=forks"],
    ["threads that are not isolated", "--pool=threads --no-isolate --sequence.shuffle"],
  ])("serves files in %s", async (_, flags) => {
    const settings = config('setupFiles: "./setup.js", env: { REDIS_URL: "redis://localhost:1" }');
    const root = project({ ...scenario({ from: "@formulas/vitest" }), ...vitestOnly, ...settings }, packages);
    const run = await vitest(root, ["run", "--maxWorkers=2", ...flags.split(" ")], inheritedUrls).ended;
    await expectScenarioPassed(root, run);
    expect(run.output).toContain(`${scenarioTests + 4} passed`);
    // A worker's forks go on to another file.
    expect(new Set(journalOf(root).map(({ url }) => url)).size).toBeLessThan(4);
  });

  test("serves the projects that have it, and refuses concurrent tests but those of createTest", {
    tags: "slow",
  }, async () => {
    const counting = 'for (const n of [1, 2]) test("counts", async () => expect(await cache.incr("n")).toBe(n));';
    const files = onCache({
      "file/a.test.js": counting,
      "file/b.test.js": counting,
      "each/concurrent.test.js": `
        import { createTest } from "@formulas/vitest";
        import config from "../formulas.config.mjs";
        createTest(config).concurrent.for([1, 2])("has its own", async (_, { cache: own }) => {
          expect(own.port).toBe(cache.options.port);
          expect(own.url).not.toBe(process.env.REDIS_URL);
          expect(await (await own.connect()).incr("seed")).toBe(2);
        });
        describe.concurrent("plain", () => test("shares", () => {}));`,
    });
    const projects = `projects: [
      { plugins: [formulas({ reset: "file" })], test: { ${base}, name: "file", root: "file" } },
      { plugins: [formulas()], test: { ${base}, name: "each", dir: "each" } },
      { test: { ${base}, name: "unit", dir: "unit" } },
    ]`;
    const unit = { "unit/a.test.js": 'test("has none", () => expect(process.env.REDIS_URL).toBeUndefined());' };
    const root = project({ ...files, ...unit, ...config(projects, "") }, packages);
    const { output } = await vitest(root, ["run", "--maxWorkers=1"]).ended;
    expect(output).toMatch(/"shares" is concurrent.*\n.*createTest/);
    expect(output).toContain("1 failed | 7 passed");
    expect(hostsIn(output)).toHaveLength(1);
    await expectNothingLeft(output);
    expect(hostsIn((await vitest(root, ["run", "--project=unit"]).ended).output)).toEqual([]);
  });

  test("reaches a project that extends it, and resets a stranger's forks between files", async () => {
    const counting = 'for (const n of [1, 2]) test("counts", async () => expect(await cache.incr("n")).toBe(n));';
    const stranger = `
      import { defineService } from "@formulas/core/service";
      import { serviceFacts } from "@formulas/core/toolkit";
      import { redis } from "@formulas/redis";
      ${tellsHost}
      const { driver, image } = serviceFacts(redis);
      const older = defineService({
        name: "older",
        packageVersion: "1",
        image,
        driver: { ...driver, resets: undefined },
        login: () => ({ username: "default", password: "", database: 0 }),
        container: () => ({}),
      });
      export default { cache: older() };`;
    const files = { ...onCache({ "a.test.js": counting, "b.test.js": counting }), "formulas.config.mjs": stranger };
    const root = project({ ...files, ...config("projects: [{ extends: true, test: { isolate: false } }]") }, packages);
    const { code, output } = await vitest(root, ["run", "--maxWorkers=1"]).ended;
    expect(code, output).toBe(0);
    expect(output.split("cache has no checkpoints, so it is reset only between files")).toHaveLength(2);
    await expectNothingLeft(output);
  });
});

describeOnEngine("in watch mode", () => {
  const printing =
    'test("prints", async () => console.log("seed", await cache.get("seed"), "at", cache.options.port));';
  const ranWith = (seed) => new RegExp(`seed ${seed} at[\\s\\S]*?Waiting for file changes`);
  const edit = (root, name, change) => writeFileSync(join(root, name), change(readFileSync(join(root, name), "utf8")));
  const portsIn = (output) => [...output.matchAll(/seed \w+ at (\d+)/g)].map(([, port]) => port);

  test("the servers stay, an edit or a mended mistake reruns the tests, and a kill leaves nothing", async () => {
    const root = project({ ...onCache({ "a.test.js": printing }), ...config() }, packages);
    const watching = vitest(root, ["--watch"]);
    await watching.printed(ranWith(1));
    edit(root, "a.test.js", (text) => `${text}\n`);
    await watching.printed(ranWith(1));
    expect(hostsIn(watching.output())).toHaveLength(1);

    edit(root, "seed/value.json", () => "{");
    await watching.printed(/init\.run[\s\S]*?Watching for file changes/);
    edit(root, "seed/value.json", () => "2");
    await watching.printed(ranWith(2));
    edit(root, "formulas.config.mjs", (text) => text.replace('"seed", JSON', '"seed", 1 + JSON'));
    await watching.printed(ranWith(3));
    watching.kill();
    await expectNothingLeft(watching.output());
  });

  test("createGlobalSetup starts anew for a new file of init, and only then", { tags: "slow" }, async () => {
    const setup = `import { createGlobalSetup } from "@formulas/vitest";
      import config from "./formulas.config.mjs";
      export default createGlobalSetup(config.cache);`;
    const files = { ...onCache({ "a.test.js": printing }), "global.js": setup };
    const root = project({ ...files, ...config('globalSetup: "./global.js"', "") }, packages);
    const watching = vitest(root, ["--watch"]);
    await watching.printed(ranWith(1));
    edit(root, "a.test.js", (text) => `${text}\n`);
    await watching.printed(ranWith(1));
    mkdirSync(join(root, "seed/more"));
    writeFileSync(join(root, "seed/more/new.sql"), "");
    await watching.printed(ranWith(1));
    edit(root, "seed/value.json", () => "2");
    await watching.printed(ranWith(2));
    const [first, second, third] = portsIn(watching.output());
    expect([second === first, third === first]).toEqual([true, false]);
    watching.kill();
  });
});
