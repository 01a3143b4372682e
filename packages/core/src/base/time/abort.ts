import { setMaxListeners } from "node:events";

/** A controller that also aborts when `parent` does, until `detach` is called. */
export function childController(parent?: AbortSignal): { controller: AbortController; detach(): void } {
  const controller = new AbortController();
  try {
    setMaxListeners(0, controller.signal);
  } catch {
    // A test environment's own AbortSignal (jsdom) is not Node's, and has no limit to lift.
  }
  const abort = (): void => controller.abort(parent?.reason);
  if (parent?.aborted) abort();
  else parent?.addEventListener("abort", abort);
  return { controller, detach: () => parent?.removeEventListener("abort", abort) };
}

/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
