// `npm test [-- --require-engine --slow <Vitest's filters>]`: lint, types and the tests. `--slow` adds those with that tag.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { testBrieflyOnCluster } from "./cluster.js";
import { chooseEngine, provideBrowser } from "./machine.js";
import { build, buildBuilder, heading, install, installAsUsers, pnpm, run, turbo } from "./workspace.js";

const requireEngine = process.argv.includes("--require-engine");
const filters = process.argv.slice(2).filter((argument) => !["--require-engine", "--slow"].includes(argument));
const isWhole = filters.length === 0;
if (!process.argv.includes("--slow")) filters.push("--tags-filter=!slow");
const scratch = mkdtempSync(join(tmpdir(), "formulas-suite-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** The steps that failed, each of which counts as one failed test. @type {string[]} */
const failedSteps = [];

/**
 * @param {string} name
 * @param {Promise<boolean>} outcome
 */
async function step(name, outcome) {
  if (!(await outcome)) failedSteps.push(name);
  return outcome;
}

async function buildAndCheck() {
  if (!(await step("install", install())) || !(await step("build", build()))) return false;
  heading("Lint, types, and the installs that the packaging tests look at");
  const installing = step("installing the packages", installAsUsers(scratch));
  await step("lint", run(pnpm("exec", "biome", "ci")));
  // As one program, which reads Node's and core's types once instead of once for each package.
  await step("the packages' types", turbo("types:published"));
  await step("the tools' types", turbo("types", "./tools/*", "./examples/*"));
  await step("the Builder's build", buildBuilder());
  await installing;
  return true;
}

/** @param {import("./machine.js").Place} place */
async function runTests({ prefix, description, missing }) {
  heading(`Testing, on ${description}`);
  const file = join(scratch, "counts.json");
  const env = { FORMULAS_TEST_COUNTS: file, FORMULAS_TEST_SCRATCH: scratch, FORMULAS_TEST_NO_ENGINE: missing };
  const passed = await run([...prefix, ...pnpm("exec", "vitest", "run", ...filters)], { env });
  const counts = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  if (!passed && !counts.failed) failedSteps.push("Vitest");
  return counts;
}

// On a new machine, setting up the engine takes about as long as the build, and much of both is waiting.
const preparing = chooseEngine().then((place) => provideBrowser().then(() => place));
const [built, place] = await Promise.all([buildAndCheck(), preparing]);
const runs = built ? await Promise.all([runTests(place), isWhole ? testBrieflyOnCluster(place) : undefined]) : [];
if (runs[1]) console.log(`\n== Meanwhile, on Kubernetes\n${runs[1].output}`);
const total = (/** @type {string} */ field) => runs.reduce((sum, counts) => sum + (counts?.[field] ?? 0), 0);
const [passed, failed, skipped] = [total("passed"), total("failed"), total("skipped")];

if (place.missing) {
  const rule = "!".repeat(100);
  console.log(
    `\n${rule}\nNO CONTAINER WAS TESTED: ${place.missing}.\nEvery test that needs an engine was left out.\n${rule}`,
  );
  if (requireEngine) failedSteps.push("finding an engine");
}
if (failedSteps.length > 0) console.log(`\nFailed steps: ${failedSteps.join(", ")}`);
console.log(`\n${passed} passed, ${failed + failedSteps.length} failed, ${skipped} skipped`);
process.exitCode = failed + failedSteps.length > 0 ? 1 : 0;
