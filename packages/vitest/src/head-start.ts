// Vitest sets fixtures up inside the time-out of the test or hook that asks for them. So a hook without a time-out
// goes first and starts what will be asked for, and the fixture then only hands it over.
import { aroundAll, aroundEach, type RunnerTestCase, type RunnerTestSuite, TestRunner } from "vitest";
import type { Fixture } from "./fixture.ts";
import { type Graph, lineage } from "./graph.ts";
import { showLogsIfFailed } from "./logs.ts";

const NO_TIMEOUT = 0;

const wishes = new WeakMap<object, { readonly graph: Graph; readonly names: readonly string[] }>();
/** For each suite that has our hook: the names that its own per-test hooks ask for. */
const hookWishes = new WeakMap<RunnerTestSuite, string[]>();

/** The suite whose tests are being declared. */
export function currentSuite(): RunnerTestSuite {
  const { suite, file } = TestRunner.getCurrentSuite();
  return suite ?? file;
}

/** Has the formulas behind `names` started ahead of each test that is declared before the returned function is called. */
export function aheadOfTests(graph: Graph, names: readonly string[]): () => void {
  const { tasks } = TestRunner.getCurrentSuite();
  const known = tasks.length;
  aheadOfEachHook([]);
  return () => {
    for (const task of tasks.slice(known)) {
      wishes.set(task, { graph, names });
      // The plug-in lets such a test be concurrent.
      Object.defineProperty(task, Symbol.for("formulas.hasFixtures"), { value: true, configurable: true });
    }
  };
}

/** Has the formulas behind `names` started ahead of each test of the current suite. */
export function aheadOfEachHook(names: readonly string[]): void {
  const suite = currentSuite();
  const known = hookWishes.get(suite);
  hookWishes.set(suite, [...(known ?? []), ...names]);
  if (!known) aroundEach((runTest, { task }) => startAhead(task, suite, runTest), NO_TIMEOUT);
}

/** Has the formulas behind `names` started ahead of the current suite. */
export function aheadOfSuiteHook(graph: Graph, names: readonly string[]): void {
  const suite = currentSuite();
  if (names.length === 0) return;
  aroundAll(async (runSuite) => {
    const lasting = graph.fixturesBehind(names, suite).filter(({ scope }) => scope !== "test");
    await startAll(lasting);
    await runSuite();
  }, NO_TIMEOUT);
}

async function startAhead(test: RunnerTestCase, at: RunnerTestSuite, runTest: () => Promise<void>): Promise<void> {
  const wish = wishes.get(test);
  const suite = test.suite ?? test.file;
  const hooked = lineage(suite).filter((one) => hookWishes.has(one));
  // The outermost of our hooks does the work.
  if (!wish || hooked.at(-1) !== at) return runTest();

  const names = [...wish.names, ...hooked.flatMap((one) => hookWishes.get(one) ?? [])];
  const fixtures = wish.graph.fixturesBehind(names, suite);
  const run = async (): Promise<void> => {
    await startAll(fixtures, test);
    await runTest();
    for (const fixture of fixtures) if (fixture.scope !== "test") await showLogsIfFailed(fixture, test);
  };
  // Held here too, as a test that is skipped or fails in a hook never takes over what was started for it.
  const own = fixtures.filter(({ scope }) => scope === "test");
  await own.reduce((inner, fixture) => () => fixture.leaseFor(test).hold(inner), run)();
}

// A failure is left for the fixture to throw, so that it fails only those who need it.
function startAll(fixtures: readonly Fixture[], test?: RunnerTestCase): Promise<unknown> {
  return Promise.allSettled(fixtures.map((fixture) => fixture.leaseFor(test).output()));
}
