import { type ErrorCode, FormulaError } from "../base/errors/formula-error.ts";
import type { Acquired } from "../formula/context.ts";
import type { Scope } from "../formula/types.ts";

/** What ends with a connection. */
export interface Dependants {
  /** Throws if the connection has been stopped. */
  assertOpen(code: ErrorCode): void;
  /** Whether its stop has begun. */
  isStopped(): boolean;
  /** Releases what `opening` gives at the stop, even if it is still on its way then. */
  keep<T>(opening: Promise<Acquired<T>>): Promise<Acquired<T>>;
}

/** Clients and forks that end with a connection, unless they have ended before. */
export function dependants(scope: Scope, name: string): Dependants {
  const open = new Set<Promise<Acquired<unknown>>>();
  let stopped = false;
  scope.defer(async () => {
    stopped = true;
    const results = await Promise.allSettled(
      [...open].map((one) =>
        one.then(
          ({ release }) => release(),
          () => {},
        ),
      ),
    );
    for (const result of results) if (result.status === "rejected") throw result.reason;
  });
  return {
    assertOpen(code) {
      if (stopped)
        throw new FormulaError(
          code,
          `This ${name} connection has been stopped.\nAwait all work on it before use() returns or stop() is called.`,
        );
    },
    isStopped: () => stopped,
    async keep(opening) {
      open.add(opening);
      opening.catch(() => open.delete(opening));
      const { output, release } = await opening;
      return { output, release: () => release().finally(() => open.delete(opening)) };
    },
  };
}
