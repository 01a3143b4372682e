// node:test tells nobody of a file's suites and hooks. But it makes an asynchronous resource for each, and runs a
// suite's function in that resource's scope, which is also how it finds the suite of a hook itself.
import { createHook, executionAsyncResource } from "node:async_hooks";

/** A hook, as node:test keeps it. */
export interface Hook {
  readonly error?: unknown;
}

const kindOf = (resource: object): string | undefined => resource.constructor?.name;

/**
 * Calls `listener` just before a hook of any kind is added, with its suite if it is in one. Hooks that are added
 * through the returned function are not reported.
 */
export function onHook(listener: (hook: Hook, suite: object | undefined) => void): (declare: () => void) => void {
  let isOurs = false;
  function unreported(declare: () => void): void {
    isOurs = true;
    try {
      declare();
    } finally {
      isOurs = false;
    }
  }
  createHook({
    init(_id, type, _trigger, resource: object) {
      if (type !== "Test" || isOurs || kindOf(resource) !== "TestHook") return;
      const scope = executionAsyncResource();
      unreported(() => listener(resource, kindOf(scope) === "Suite" ? scope : undefined));
    },
  }).enable();
  return unreported;
}
