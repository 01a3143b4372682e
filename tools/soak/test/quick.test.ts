// A quick cut of `npm run test:soak`, without its limits on time and memory.
// @module-tag slow
import { expect, test } from "vitest";
import { describeOnEngine, describeUnless } from "../../testing/index.ts";
import { noJobs } from "../../testing/machines.js";
import { runJobs, runJobsWithLastingState } from "../jobs.js";
import { killOwners } from "../kills.js";
import { load } from "../load.js";

describeOnEngine("a quick soak", () => {
  test("owners that are killed in each phase leave nothing, and another run's server lives on", async () => {
    const { left, times } = await killOwners({ count: 9, seed: 1, settle: 60_000 });
    expect([left, times.length]).toEqual([[], 9]);
  });

  test("starts in turn leak no handle, and containers that start at once all answer", async () => {
    const [{ early, late }, { started }] = await Promise.all([load("inTurn", 6), load("atOnce", 6)]);
    expect(late.handles).toBeLessThanOrEqual(early.handles);
    expect(started).toBe(6);
  });
});

describeUnless(noJobs(), "jobs in containers", () => {
  test("leave no more than the last one's things, warm starts included, and spare a job that still runs", async () => {
    expect(await runJobs({ count: 2, seed: 1, settle: 60_000 })).toEqual([]);
  });

  test("keep their warm starts if their state folder outlives them", async () => {
    expect(await runJobsWithLastingState()).toEqual(["cold", "warm"]);
  });
});
