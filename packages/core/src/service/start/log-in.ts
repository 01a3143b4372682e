// Readiness: a login with the real driver, from this process.

import { reasonOf, toFormulaError } from "../../base/errors/wrapping.ts";
import { abortable, childController } from "../../base/time/abort.ts";
import { after, now } from "../../base/time/clock.ts";
import type { Container, Wait } from "../../container/types.ts";
import { condition, retry, whileAlive } from "../../container/wait/condition.ts";
import type { Address, Driver } from "../driver.ts";
import type { Connection } from "../types.ts";

/** A try that hangs is given up after this long, so that it cannot use up the whole wait. */
const ATTEMPT_LIMIT = 15_000;

/** A server that is starting may listen a moment before it has its users, so its refusal must last this long. */
const REFUSAL_LIMIT = 3000;

/** One try at logging in. */
export function probe<C extends Connection>(driver: Driver<C>, address: Address<C>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const cancel = after(ATTEMPT_LIMIT, () => reject(new Error(`no answer in ${ATTEMPT_LIMIT} ms`)));
    const attempt = async (): Promise<unknown> =>
      driver.probe ? driver.probe(address) : driver.close(await driver.connect(address));
    attempt().then(resolve, reject).finally(cancel);
  });
}

/** A wait for a server that we start: it repeats `attempt` while that throws, unless the server keeps refusing. */
export function untilAccepted<C extends Connection>(
  description: string,
  driver: Driver<C>,
  attempt: (container: Container) => unknown,
): Wait<never> {
  return condition(description, [], null, (watch, note) => {
    let refusedSince: number | undefined;
    const judge = (error: unknown): void => {
      note(error);
      refusedSince = driver.isRefusal?.(error) ? (refusedSince ?? now()) : undefined;
      if (refusedSince === undefined || now() - refusedSince < REFUSAL_LIMIT) return;
      const remedy = "A mount that holds the data of an earlier start needs that start's user, password and database.";
      throw new Error(`the server refuses the login: ${reasonOf(error)}\n${remedy}`, { cause: error });
    };
    note("the first try has not ended");
    return whileAlive(watch, (signal) => retry(() => attempt(watch.container), judge, signal));
  });
}

/** Resolves when someone else's server accepts a login. Its refusal counts at once. */
export async function logIn<C extends Connection>(
  driver: Driver<C>,
  address: Address<C>,
  timeout: number,
  signal: AbortSignal,
): Promise<void> {
  await driver.load();
  const { controller, detach } = childController(signal);
  let last: unknown = new Error(`no answer in ${timeout} ms`);
  const cancel = after(timeout, () => controller.abort());
  const note = (error: unknown): void => {
    last = error;
    if (driver.isRefusal?.(error)) controller.abort();
  };
  try {
    await abortable(
      retry(() => probe(driver, address), note, controller.signal),
      controller.signal,
    );
  } catch {
    const remedy =
      "Check that the server runs there, and the user and password. If it is still starting, raise `timeout`.";
    throw toFormulaError(last, "START_FAILED", `Could not log in to ${driver.url(address)}`, remedy);
  } finally {
    cancel();
    detach();
  }
}
