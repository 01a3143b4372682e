import { abortable, exclusively } from "@formulas/core/toolkit";

const queues = new Map<string, Promise<unknown>>();

/** Runs `work` while no process of this user does so under `key`, and within this process in the order of the calls. */
export function inTurn<T>(key: string, work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  const before = queues.get(key) ?? Promise.resolve();
  const turn = abortable(before, signal).then(() => exclusively(["dockerfile", key], work, signal));
  const last: Promise<unknown> = Promise.allSettled([before, turn]).then(
    () => queues.get(key) === last && queues.delete(key),
  );
  queues.set(key, last);
  return turn;
}
