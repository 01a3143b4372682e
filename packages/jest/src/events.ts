import { type DataTracker, refuseConcurrent } from "@formulas/runner/worker";
import type { FileState, TestEvent } from "./jest-types.ts";

/** Brings the data back as Jest goes through a file. Jest waits for this outside of any time-out. */
export function followEvent(data: DataTracker, event: TestEvent, state: FileState): Promise<unknown> | undefined {
  // A rejection would end the whole file, and leave its other tests unreported.
  return workFor(data, event)?.catch((error: unknown) => (event.test?.errors ?? state.unhandledErrors).push(error));
}

function workFor(data: DataTracker, { name, describeBlock, hook, test }: TestEvent): Promise<void> | undefined {
  const hasHooks = describeBlock?.parent && describeBlock.hooks.some(({ type }) => type.endsWith("All"));
  if (name === "run_describe_start" && hasHooks) return data.enter();
  if (name === "run_describe_finish" && hasHooks) return data.leave();
  if (name === "hook_start" && hook?.type === "afterAll") return data.restore();
  if (name === "test_started") return test?.concurrent ? refuseConcurrent(test.name) : data.beginTest();
  return undefined;
}
