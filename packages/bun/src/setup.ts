import { checkRunnerOptions, isFirstPreload, type RunnerOptions, startRun } from "@formulas/runner/worker";

export type { RunnerOptions } from "@formulas/runner/worker";

/** Does what preloading `@formulas/bun` does, with options. Await it in a module that you give to `--preload`. */
export async function formulas(options: RunnerOptions = {}): Promise<void> {
  const { config, reset = "test" } = await checkRunnerOptions(options, "formulas()");
  if (!isFirstPreload()) return;
  const { followTests } = await import("./hooks.ts");
  const owner = process.env.BUN_TEST_WORKER_ID ? process.ppid : process.pid;
  // `--watch` keeps the process's id. Looking for edits is cheap, so it is always done.
  const services = await (await startRun({ config, owner, watch: true })).claim();
  services.install();
  followTests(services, reset);
}
