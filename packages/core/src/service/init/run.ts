import { isFormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { abortable } from "../../base/time/abort.ts";
import { scriptFailed } from "./failure.ts";
import type { PlannedStep } from "./plan.ts";
import type { ScriptRunner } from "./types.ts";

/** Where the steps of `init` run. */
export interface InitTarget<C> {
  /** Opens a runner for scripts. */
  open?(): Promise<ScriptRunner>;
  /** Calls `use` with a connection, and closes the clients that it opened. */
  lend(use: (connection: C) => unknown): Promise<void>;
  readonly signal: AbortSignal;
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
  const perform = async (step: PlannedStep<C>): Promise<void> => {
    if ("run" in step) {
      await close();
      signal.throwIfAborted();
      return target.lend(step.run);
    }
    runner ??= target.open?.();
    if (!runner) throw new Error("this service takes { run } steps only.");
    const open = await runner;
    signal.throwIfAborted();
    return open.run(step.script);
  };
  try {
    for (const step of steps) {
      signal.throwIfAborted();
      await abortable(perform(step), signal).catch((error: unknown) => {
        signal.throwIfAborted();
        if ("script" in step && isFormulaError(error, "INIT_FAILED")) throw error;
        throw scriptFailed("script" in step ? step.script : step, undefined, reasonOf(error), error);
      });
    }
  } finally {
    await abortable(close(), signal).catch(() => {});
  }
  signal.throwIfAborted();
}
