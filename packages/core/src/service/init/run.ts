import { isFormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { abortable } from "../../base/time/abort.ts";
import { scriptFailed } from "./failure.ts";
import { isSeed, type PlannedStep } from "./plan.ts";
import type { ScriptRunner } from "./types.ts";

/** Where the steps of `init` run. */
export interface InitTarget<C> {
  /** Opens a runner for scripts. */
  open?(): Promise<ScriptRunner>;
  /** Calls `use` with a connection, and closes the clients that it opened. */
  lend(use: (connection: C) => unknown): Promise<void>;
  readonly signal: AbortSignal;
}

type Batch<C> = [PlannedStep<C>, ...PlannedStep<C>[]];

/** Each step alone, but CSV files that follow each other together: their foreign keys decide their order. */
function batches<C>(steps: readonly PlannedStep<C>[]): Batch<C>[] {
  const all: Batch<C>[] = [];
  for (const step of steps) {
    const last = all.at(-1);
    if (last && isSeed(last[0]) && isSeed(step)) last.push(step);
    else all.push([step]);
  }
  return all;
}

/** Runs the steps in order. Rejects with `INIT_FAILED`, or at once with the signal's reason. */
export async function runInit<C>(steps: readonly PlannedStep<C>[], target: InitTarget<C>): Promise<void> {
  const { signal } = target;
  let runner: Promise<ScriptRunner> | undefined;
  const close = async (): Promise<void> => {
    const open = runner;
    runner = undefined;
    // Each script has succeeded or failed by now, and a failed goodbye changes neither.
    await open?.then((one) => one.close()).catch(() => {});
  };
  const perform = async (batch: Batch<C>): Promise<void> => {
    const [step] = batch;
    if ("run" in step) {
      await close();
      signal.throwIfAborted();
      return target.lend(step.run);
    }
    runner ??= target.open?.();
    if (!runner) throw new Error("this service takes { run } steps only.");
    const open = await runner;
    signal.throwIfAborted();
    if (!step.csv) return open.run(step.script);
    if (!open.seed) throw new Error("this service takes no CSV files.");
    const { loadSeeds } = await import("./csv/load.ts");
    return open.seed((seeder) => loadSeeds(seeder, batch.filter(isSeed)));
  };
  try {
    for (const batch of batches(steps)) {
      const [step] = batch;
      signal.throwIfAborted();
      await abortable(perform(batch), signal).catch((error: unknown) => {
        signal.throwIfAborted();
        if (!("script" in step)) throw scriptFailed(step, undefined, reasonOf(error), error);
        const failure = isFormulaError(error, "INIT_FAILED")
          ? error
          : scriptFailed(step.script, undefined, reasonOf(error), error);
        if (step.hint) failure.message += `\n${step.hint}`;
        throw failure;
      });
    }
  } finally {
    await abortable(close(), signal).catch(() => {});
  }
  signal.throwIfAborted();
}
