import { readOptions, rule } from "../base/options/rules.ts";
import { isPlainObject } from "../base/secrets/inspect.ts";

/** Options of `reset()`. */
export interface ResetOptions {
  /** Resets the data in place, so that open pools, clients and subscriptions go on working. Default: `false`. */
  readonly keepConnections?: boolean;
}

/** An output whose data can be brought back to what it was at the start. */
export interface Resettable {
  /** Brings the data back to what `init` left. With `keepConnections`, all clients stay connected. */
  reset(options: ResetOptions): Promise<void>;
  /** Brings the data back to what `init` left, under the same URL. It may close the clients that are connected. */
  reset(): Promise<void>;
}

/** Makes a `reset` method that checks its options, and that also works as a hook, as in `beforeEach(db.reset)`. */
export function resetMethod(reset: (options: Required<ResetOptions>) => Promise<void>): Resettable["reset"] {
  async function method(given: unknown = {}): Promise<void> {
    // A test runner passes its context to a hook.
    const isContext = typeof given === "function" || (typeof given === "object" && !isPlainObject(given));
    const options = readOptions("reset", { keepConnections: rule.boolean() }, isContext ? {} : (given as ResetOptions));
    await reset({ keepConnections: options.keepConnections ?? false });
  }
  // Binding hides the parameter from Vitest, which reads a hook's source for the names of fixtures.
  return method.bind(undefined);
}
