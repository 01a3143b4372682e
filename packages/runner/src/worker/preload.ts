import { isMainThread } from "node:worker_threads";

const doneKey = Symbol.for("formulas.preloaded");

/**
 * Whether a preloaded module should set the tests up: only the first time that it asks. The flag that names it also
 * reaches a test's threads and child processes, and the host. Those go on with the variables that they have.
 */
export function isFirstPreload(): boolean {
  const inherited = process.env.FORMULAS_PRELOADED;
  if (!isMainThread || doneKey in globalThis || (inherited && inherited !== String(process.pid))) return false;
  Object.defineProperty(globalThis, doneKey, { value: true });
  process.env.FORMULAS_PRELOADED = String(process.pid);
  return true;
}
