import { constants } from "node:os";
import { isFormulaError } from "@formulas/core";
import { Failure } from "./failure.ts";

/** The signals that ask a program to end. */
export const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** The exit code with which shells report a death by this signal. */
export function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/**
 * Runs `work`, which an ending signal aborts. That ends in a failure with the signal's exit code, unless `work` takes
 * the abort for its normal end. Further signals change nothing: under `npx`, one Ctrl-C can arrive twice.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const { signal } = controller;
  const interrupt = (name: NodeJS.Signals): void =>
    controller.abort(new Failure(`Stopped by ${name}.`, exitCodeOf(name)));
  const stopListening = listen(ENDING_SIGNALS, interrupt);
  try {
    return await work(signal);
  } catch (error) {
    throw isFormulaError(error, "ABORTED") && signal.aborted ? signal.reason : error;
  } finally {
    stopListening();
  }
}

/** Handles these signals until the returned function is called. */
export function listen(signals: readonly NodeJS.Signals[], handle: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of signals) process.on(signal, handle);
  return () => {
    for (const signal of signals) process.off(signal, handle);
  };
}
