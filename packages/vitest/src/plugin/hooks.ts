// Brings the data back around the tests of one file. Its hooks come before the user's, and have no time-out.
import { refuseConcurrent, type Services, trackData } from "@formulas/runner/worker";
import { aroundAll, aroundEach, type RunnerTask, type RunnerTestSuite, TestRunner } from "vitest";

const NO_TIMEOUT = 0;

/** Registers the hooks for the file that is about to be loaded. */
export function resetBetweenTests(services: Services): void {
  const data = trackData(services);
  let concurrent: { readonly begun: Promise<void>; running: number } | undefined;

  // Tests that run at once have databases of their own. The app's is brought back before the first of them.
  async function alongside(run: () => Promise<void>): Promise<void> {
    concurrent ??= { begun: data.beginTest(), running: 0 };
    const group = concurrent;
    group.running++;
    try {
      await group.begun;
      await run();
    } finally {
      if (--group.running === 0) concurrent = undefined;
    }
  }

  // The last test's writes must be gone before `afterAll` runs, and no hook tells which test is the last.
  async function restoreAfter(task: RunnerTask): Promise<void> {
    if (parentsOf(task).some(hasHooks)) await data.restore();
  }

  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a hook's fixtures from this pattern.
  aroundAll(async (runSuite, {}, suite) => {
    const isFile = suite === suite.file;
    if (isConcurrent(suite)) return alongside(runSuite);
    if (isFile) lendHook(suite);
    try {
      if (!isFile) await data.enter();
      await runSuite();
    } finally {
      await data.leave();
    }
    await restoreAfter(suite);
  }, NO_TIMEOUT);

  aroundEach(async (runTest, { task }) => {
    if (isConcurrent(task)) {
      return Symbol.for("formulas.hasFixtures") in task ? alongside(runTest) : refuseConcurrent(task.name);
    }
    await data.beginTest();
    await runTest();
    await restoreAfter(task);
  }, NO_TIMEOUT);
}

/** Puts the file's first `aroundAll` hook, which is ours, ahead of the hooks of each block that has any. */
function lendHook(file: RunnerTestSuite): void {
  const ours = TestRunner.getSuiteHooks(file).aroundAll.slice(0, 1);
  const blocks = [file];
  for (const { tasks } of blocks) blocks.push(...tasks.filter((task) => task.type === "suite"));
  for (const block of blocks.slice(1)) {
    if (block.concurrent || hasHooks(block)) TestRunner.getSuiteHooks(block).aroundAll.unshift(...ours);
  }
}

function hasHooks(suite: RunnerTestSuite): boolean {
  const { beforeAll, afterAll, aroundAll: around } = TestRunner.getSuiteHooks(suite);
  return beforeAll.length + afterAll.length + around.length > (suite === suite.file ? 1 : 0);
}

function parentsOf(task: RunnerTask): RunnerTestSuite[] {
  if (task === task.file) return [];
  const parent = task.suite ?? task.file;
  return [parent, ...parentsOf(parent)];
}

function isConcurrent(task: RunnerTask): boolean {
  return [task, ...parentsOf(task)].some((one) => one.concurrent && one !== task.file);
}
