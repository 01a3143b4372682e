// `@formulas/runner/worker`: what an adapter for a test runner is written with. It loads neither core nor a driver.

export { type BlockTracker, trackBlocks } from "./blocks.ts";
export { type Leftovers, trackLeftovers } from "./leftovers.ts";
export { checkRunnerOptions, type RunnerOptions, refuseConcurrent } from "./options.ts";
export { isFirstPreload } from "./preload.ts";
export { claimServices, type Run, type RunOptions, startRun } from "./run.ts";
export { type Baseline, joinServices, type Reach, type SavedData, type Services } from "./services.ts";
export { type DataTracker, trackData } from "./track-data.ts";
