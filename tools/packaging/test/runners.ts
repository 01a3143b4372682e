// The smallest project for each test runner. Each runner finds our files by paths of its own, which an install can break.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../commands/workspace.js";
import { bunFolder, noBun } from "../../testing/bun.ts";

const node = process.execPath;

/** Two tests that each add one to a counter, and note what it then holds in the file `counts`. */
function filesFor(prefix, name, header, settings = {}) {
  return {
    "package.json": "{}",
    "formulas.config.ts": `import { redis } from "${prefix}redis";\nexport default { cache: redis() };`,
    "app.cjs": `
      const cache = new (require("ioredis").Redis)(process.env.REDIS_URL);
      exports.count = async () => require("node:fs").appendFileSync("counts", (await cache.incr("n")) + " ");`,
    [name]: `${header}\nfor (const n of [1, 2]) test("counts " + n, () => app.count());`,
    ...settings,
  };
}

const importing = (from) => `import { test } from "${from}";\nimport app from "./app.cjs";`;

/** For each runner, the files and the command of a project whose imports of our packages begin with `prefix`. */
export const runners = {
  vitest: (prefix) => ({
    files: filesFor(prefix, "a.test.mjs", importing("vitest"), {
      "vitest.config.mjs": `import { formulas } from "${prefix}vitest/plugin";
        export default { plugins: [formulas()], test: { testTimeout: 60000 } };`,
    }),
    command: [node, "../node_modules/vitest/vitest.mjs", "run"],
  }),
  jest: (prefix) => ({
    files: filesFor(prefix, "a.test.js", 'const app = require("./app.cjs");', {
      "jest.config.json": JSON.stringify({ testEnvironment: `${prefix}jest`, transform: {}, cacheDirectory: "cache" }),
    }),
    command: [node, realpathSync(join(root, "examples/jest/node_modules/jest/bin/jest.js")), "--testTimeout=60000"],
  }),
  "node-test": (prefix) => ({
    files: filesFor(prefix, "a.test.mjs", importing("node:test")),
    command: [node, "--import", `${prefix}node-test`, "--test"],
  }),
  bun: (prefix) => ({
    files: filesFor(prefix, "a.test.mjs", importing("bun:test")),
    command: [join(bunFolder() ?? "", "bun"), "test", "--preload", `${prefix}bun`, "--timeout=60000"],
    absent: noBun,
  }),
  playwright: (prefix) => ({
    files: filesFor(prefix, "a.test.mjs", importing(`${prefix}playwright`)),
    command: [node, "../node_modules/@playwright/test/cli.js", "test"],
  }),
};
