import { checkRunnerOptions, isFirstPreload, type RunnerOptions, startRun } from "@formulas/runner/worker";
import { followTests } from "./hooks.ts";

export type { RunnerOptions } from "@formulas/runner/worker";

/** Does what importing `@formulas/node-test` does, with options. Await it in a module that you give to `--import`. */
export async function formulas(options: RunnerOptions = {}): Promise<void> {
  const { config, reset = "test" } = await checkRunnerOptions(options, "formulas()");
  const isChild = process.env.NODE_TEST_CONTEXT !== undefined;
  if ((!isChild && startsChildren()) || !isFirstPreload()) return;
  // A child is not told of `--watch`. Looking for edits is cheap, so it is always done.
  const run = await startRun({ config, owner: isChild ? process.ppid : process.pid, watch: true });
  const services = await run.claim();
  services.install();
  // This is how `--watch` learns what a test file has loaded.
  if (process.env.WATCH_REPORT_DEPENDENCIES) process.send?.({ "watch:require": run.files });
  followTests(services, reset);
}

/** Whether this is the process of `node --test` that only starts one for each file. */
function startsChildren(): boolean {
  return process.execArgv.includes("--test") && !/test-isolation[= ]none/.test(process.execArgv.join(" "));
}
