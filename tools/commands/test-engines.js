// `npm run test:engines [-- <run>…]`: the slow tests, and the tests on the sandbox's other engines, runtimes and versions of servers.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { testOnCluster } from "./cluster.js";
import { provideBrowser } from "./machine.js";
import { build, buildBuilder, heading, install, installAsUsers, npm, pnpm, root, run } from "./workspace.js";

const ours = "packages/core/test/engines";
const everything = ["packages/core/test/", "formulas/postgres/test/"];
const afar = [`${ours}/remote`, `${ours}/host-ports`, `${ours}/runtimes`];

const scratch = mkdtempSync(join(tmpdir(), "formulas-engines-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const newerVitest = join(scratch, "vitest-5");

/**
 * Each run: its engine, Vitest's filters, the folder of its Vitest configuration, further flags of the sandbox, and variables.
 * @type {Record<string, { engine: string, tests: string[], config?: string, extras?: string[], env?: object }>}
 */
const runs = {
  slow: { engine: "default", tests: ["--tags-filter=slow"], env: { FORMULAS_TEST_SCRATCH: scratch } },
  kubernetes: { engine: "kubernetes", tests: [] },
  podman: { engine: "podman", tests: everything },
  "docker-next": { engine: "docker-next", tests: everything },
  "remote-tls": { engine: "remote-tls", tests: afar, config: ours },
  "remote-ssh": { engine: "remote-ssh", tests: afar, config: ours },
  "remote-compose": { engine: "remote-tls", tests: ["packages/compose/test/remote"] },
  outages: { engine: "spare", tests: [`${ours}/outages`], config: ours },
  runtimes: { engine: "spare", tests: [`${ours}/runtimes`], config: ours },
  "mysql-8.4": {
    engine: "default",
    tests: [],
    config: "formulas/mysql/test/mysql-8.4",
    extras: ["--with", "mysql-8.4"],
  },
  "vitest-5": {
    engine: "default",
    tests: ["packages/vitest/test/plugin"],
    env: { FORMULAS_TEST_NEWER_VITEST: join(newerVitest, "node_modules") },
  },
  "compose-5.5": {
    engine: "docker-next",
    tests: ["packages/compose/test/", "packages/dockerfile/test/"],
    extras: ["--newer-cli"],
  },
  opensearch: {
    engine: "default",
    tests: ["formulas/opensearch/", "tools/examples/test/cloud-jest"],
    extras: ["--with", "opensearch"],
    env: { FORMULAS_TEST_OPENSEARCH: "1" },
  },
  "mongo-8.3": {
    engine: "default",
    tests: ["formulas/mongo/test/newer"],
    extras: ["--with", "mongo-8.3"],
    env: { FORMULAS_TEST_MONGO: "mongo:8.3.8" },
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(runs);
const unknown = names.find((name) => !Object.hasOwn(runs, name));
if (unknown) {
  console.error(`There is no run "${unknown}". Choose among: ${Object.keys(runs).join(", ")}.`);
  process.exit(2);
}

/**
 * Installs outside the workspace, so that nobody else has to download them.
 * @param {string} folder
 * @param {string[]} packages
 */
function installIn(folder, ...packages) {
  heading(`Installing ${packages.join(" and ")}`);
  // Their install scripts put the binaries in place, and the checkout's .npmrc turns scripts off.
  return run(npm("install", "--prefix", folder, "--ignore-scripts=false", "--no-audit", "--no-fund", ...packages));
}

/**
 * @param {string} name
 * @returns {Promise<{ passed: number, failed: number, skipped: number }>}
 */
async function perform(name) {
  const { engine = "", tests = [], config, extras = [] } = runs[name] ?? {};
  heading(name);
  if (engine === "kubernetes") return testOnCluster();
  const sandbox = [join(root, "tools/sandbox/run"), "--engine", engine];
  const file = join(scratch, `${name}.json`);
  const flags = config ? ["--config", `${config}/vitest.config.ts`, "--root", root] : [];
  const env = {
    ...runs[name]?.env,
    FORMULAS_TEST_COUNTS: file,
    FORMULAS_TEST_RUNTIMES: join(scratch, "node_modules/.bin"),
  };
  const vitest = pnpm("exec", "vitest", "run", ...flags, ...tests);
  const succeeded = await run([...sandbox, ...extras, ...vitest], { env });
  // The default engine stays up, as it does after `npm test`.
  if (engine !== "default") await run([...sandbox, "--down"]);
  const { passed = 0, failed = 0, skipped = 0 } = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  // An engine that cannot be set up counts as one failure.
  return { passed, failed: succeeded ? failed : Math.max(failed, 1), skipped };
}

const needsRuntimes = names.some((name) => runs[name]?.tests.includes(`${ours}/runtimes`));
if (!(await install()) || !(await build())) process.exit(1);
if (names.includes("slow")) {
  await provideBrowser();
  if (!(await buildBuilder()) || !(await installAsUsers(scratch))) process.exit(1);
}
if (needsRuntimes && !(await installIn(scratch, "bun@1.5.0", "deno@2.9.6"))) process.exit(1);
if (names.includes("vitest-5") && !(await installIn(newerVitest, "vitest@5", "node@24"))) process.exit(1);

const total = { passed: 0, failed: 0, skipped: 0 };
/** @param {typeof total} counts */
const inWords = ({ passed, failed, skipped }) => `${passed} passed, ${failed} failed, ${skipped} skipped`;
const lines = [];
for (const name of names) {
  const counts = await perform(name);
  lines.push(`  ${name.padEnd(12)} ${inWords(counts)}`);
  total.passed += counts.passed;
  total.failed += counts.failed;
  total.skipped += counts.skipped;
}
console.log(`\n${lines.join("\n")}\n\n${inWords(total)}`);
process.exitCode = total.failed > 0 ? 1 : 0;
