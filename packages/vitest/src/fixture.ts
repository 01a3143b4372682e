import type { Formula, Started } from "@formulas/core";
import { formulaFacts } from "@formulas/core/toolkit";
import type { RunnerTestCase } from "vitest";
import { type Lease, lease } from "./lease.ts";
import { runningOutputOf } from "./plugin/running.ts";
import type { FixtureScope } from "./types.ts";

/** A formula under its name in the test context. */
export interface Fixture {
  readonly name: string;
  readonly scope: FixtureScope;
  /** The start that forks are made from. It stays for all tests of the worker. */
  readonly origin?: Lease<unknown>;
  /** What a test gets. Only the scope "test" needs to be told which test. */
  leaseFor(test?: RunnerTestCase): Lease;
}

/** A connection that can fork. With `reuse`, it may give an earlier test's fork, reset in place. */
interface Origin {
  fork(options: { readonly reuse: boolean }): Promise<Started<object>>;
}

/** Makes a fixture. Nothing starts before an output is asked for. */
export function makeFixture(name: string, formula: Formula<object>, scope: FixtureScope): Fixture {
  const forks = formulaFacts(formula).forkable && scope !== "worker";
  const origin = forks ? lease(() => startOrigin(formula as Formula<Origin>)) : undefined;
  const start = async (signal?: AbortSignal): Promise<Started<object>> =>
    origin ? (await origin.output()).fork({ reuse: scope === "test" }) : formula.start({ signal });

  // Vitest sets a file's fixture up again for each `test.extend`, and all of those must get the same output.
  const common = lease(start);
  const attempts = new WeakMap<RunnerTestCase, { readonly attempt: string; readonly lease: Lease }>();
  return {
    name,
    scope,
    origin,
    leaseFor(test) {
      if (scope !== "test" || !test) return common;
      const attempt = `${test.result?.retryCount}`;
      let own = attempts.get(test);
      if (own?.attempt !== attempt) {
        // The signal stays aborted after a time-out, which must not cancel the start for a retry.
        const { signal } = test.context;
        own = { attempt, lease: lease(() => start(signal.aborted ? undefined : signal)) };
        attempts.set(test, own);
      }
      return own.lease;
    },
  };
}

/** A server that the plug-in has started already is forked by its host, with no engine or guard in this worker. */
async function startOrigin(formula: Formula<Origin>): Promise<Started<Origin>> {
  const running = (await runningOutputOf(formula)) as Origin | undefined;
  return running ? ({ fork: running.fork, stop: async () => {} } as Started<Origin>) : formula.start();
}
