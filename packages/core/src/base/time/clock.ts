// Tests fake setTimeout, Date, performance and hrtime, sometimes before they import us. Nothing here uses those.
import { performance } from "node:perf_hooks";
import { MessageChannel } from "node:worker_threads";

/** Milliseconds since the epoch, whatever the test has done to `Date`. */
export function now(): number {
  return performance.timeOrigin + process.uptime() * 1000;
}

/** Calls `action` after `ms`, unless the returned function is called first. Does not keep the process alive. */
export function after(ms: number, action: () => void): () => void {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  let cancelled = false;
  void Promise.resolve(Atomics.waitAsync(cell, 0, 0, ms).value).then(() => cancelled || action());
  return () => {
    cancelled = true;
    Atomics.notify(cell, 0);
  };
}

/** Waits for `ms` of real time, or rejects with the signal's reason. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const { port1: keepAlive } = new MessageChannel();
    keepAlive.ref();
    const finish = (): void => {
      cancel();
      keepAlive.close();
      signal?.removeEventListener("abort", finish);
      if (signal?.aborted) reject(signal.reason);
      else resolve();
    };
    const cancel = after(ms, finish);
    signal?.addEventListener("abort", finish);
  });
}
