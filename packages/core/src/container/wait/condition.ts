import { reasonOf } from "../../base/errors/wrapping.ts";
import { rule } from "../../base/options/rules.ts";
import { childController } from "../../base/time/abort.ts";
import { now, sleep } from "../../base/time/clock.ts";
import { refusalOf } from "../../engine/errors.ts";
import { digest, identityKey } from "../../formula/identity.ts";
import type { Port } from "../ports.ts";
import type { Container, Wait } from "../types.ts";

/** What a condition is given while a container starts. */
export interface Watch {
  readonly container: Container;
  /** Aborts when the outcome is known, or the time is up. */
  readonly signal: AbortSignal;
  /** Resolves with the exit code if the container dies; with `undefined` if it is gone altogether. */
  readonly exited: Promise<number | undefined>;
  /** Why each condition that is still open has not been met. */
  readonly reasons: Map<string, unknown>;
}

/** Thrown by a condition that the container's death has made impossible. */
export const DIED = Symbol.for("formulas.died");

/** Thrown when the time for all waits, or for one, has passed. */
export class TimeIsUp extends Error {
  readonly ms: number;

  constructor(ms: number) {
    super(`it was not met in ${ms} ms`);
    this.ms = ms;
  }
}

/** Thrown by a check that has run and failed, as against one that has had no answer yet. */
export class CheckFailure extends Error {
  /** Such as "its health check". */
  readonly check: string;

  constructor(check: string, exitCode: number, output: string) {
    const lines = output.trim().split(/\r?\n/).slice(-5).join(" ");
    // The engine gives -1 for a health check that could not be started, or was ended at its own time-out.
    const ending = exitCode < 0 ? "it did not run to its end" : `it exited with code ${exitCode}`;
    super(lines ? `${ending}: ${lines}` : `${ending}, and printed nothing`);
    this.check = check;
  }
}

type Check = (watch: Watch, note: (reason: unknown) => void) => Promise<unknown>;
const checkKey = Symbol.for("formulas.wait");

export const waitRule = rule.instance(
  'a wait, such as wait.log("ready")',
  (value) => typeof value === "object" && value !== null && checkKey in value,
);

/** Makes a wait. `settings` is what sets it apart from another with the same description. */
export function condition<P extends Port = never>(
  description: string,
  ports: readonly P[],
  settings: unknown,
  check: Check,
): Wait<P> {
  const hidden = { [checkKey]: { value: check }, [identityKey]: { value: () => digest(description, settings) } };
  return Object.freeze(Object.defineProperties({ description, ports: Object.freeze([...ports]) }, hidden));
}

/** Resolves when a wait's condition is met. */
export async function meet(wait: Wait, watch: Watch): Promise<void> {
  const note = (reason: unknown): void => void (watch.signal.aborted || watch.reasons.set(wait.description, reason));
  await (wait as unknown as { [checkKey]: Check })[checkKey](watch, note);
  watch.reasons.delete(wait.description);
}

/** Settles as `work` does, unless the container dies first. `work` is then told to end. */
export async function whileAlive<T>(watch: Watch, work: (signal: AbortSignal) => T | Promise<T>): Promise<T> {
  const { controller, detach } = childController(watch.signal);
  try {
    return await Promise.race([work(controller.signal), watch.exited.then(() => Promise.reject(DIED))]);
  } finally {
    controller.abort();
    detach();
  }
}

/** Calls `attempt` until it stops throwing, and tells `note` of each failure. */
export async function retry(
  attempt: () => unknown,
  note: (reason: unknown) => void,
  signal: AbortSignal,
): Promise<void> {
  for (const began = now(); ; ) {
    try {
      await attempt();
      return;
    } catch (error) {
      note(error);
    }
    // The pause stays near a hundredth of the time so far, so a slow server is not starved by its probes.
    await sleep(Math.min(Math.max((now() - began) / 100, 4), 100), signal);
  }
}

/** A wait that repeats `attempt` while it throws. */
export function polling<P extends Port = never>(
  description: string,
  ports: readonly P[],
  settings: unknown,
  attempt: (container: Container, signal: AbortSignal) => unknown,
): Wait<P> {
  return condition(description, ports, settings, (watch, note) => {
    note("the first try has not ended");
    const judge = (error: unknown): void => {
      // No wait would bring a right that we lack.
      if ([error, (error as Error | undefined)?.cause].some((one) => refusalOf(one) === "forbidden")) throw error;
      note(error);
    };
    return whileAlive(watch, (signal) => retry(() => attempt(watch.container, signal), judge, signal));
  });
}

/** The open conditions and their last failures, as lines. */
export function openReasons({ reasons }: Watch): string {
  return [...reasons].map(([description, reason]) => `\nWaiting for ${description}: ${reasonOf(reason)}`).join("");
}
