import { debug } from "../../base/debug.ts";
import { suppress } from "../../base/errors/wrapping.ts";
import { explainIfSlow } from "../../base/time/long-wait.ts";
import { contextOf } from "../../formula/context.ts";
import { runScope } from "../../formula/scope.ts";
import type { Scope } from "../../formula/types.ts";
import { openConnection } from "../connection.ts";
import type { Login } from "../driver.ts";
import type { PlannedStep } from "../init/plan.ts";
import type { Init, ScriptFormat } from "../init/types.ts";
import type { RunningService } from "../server.ts";
import type { Connection } from "../types.ts";

const tooEarly = "cannot be used inside `init`, which makes the state that it copies.";

/** The steps of an `init` option. Their code is loaded here, so that an import and a start without `init` do not pay for it. */
export async function listSteps<C>(
  init: Init<C> | undefined,
  format: ScriptFormat | undefined,
): Promise<readonly PlannedStep<C>[]> {
  return init === undefined ? [] : (await import("../init/plan.ts")).planInit(init, format);
}

/** Runs steps of `init` in a server's own database, or with `fork`, in one made on it. */
export async function initialise<C extends Connection>(
  scope: Scope,
  service: RunningService<C>,
  steps: readonly PlannedStep<C>[],
  fork: Partial<Login<C>> = {},
): Promise<void> {
  if (steps.length === 0) return;
  const { driver, server } = service;
  const { scripts } = driver;
  const { runInit } = await import("../init/run.ts");
  const running = runInit(steps, {
    signal: scope.signal,
    open: scripts && (() => scripts.open({ ...server.site(), address: { ...server.site().address, ...fork } })),
    // Each step gets a connection of its own, whose clients are closed before the data is copied.
    async lend(use) {
      const lent = await runScope("init", contextOf(scope), (inner) =>
        openConnection(inner, service, fork, { fork: tooEarly, reset: tooEarly }),
      );
      scope.defer(lent.release);
      try {
        await use(lent.output);
      } catch (error) {
        await lent.release().catch((failure) => suppress(error, failure));
        throw error;
      }
      await lent.release();
    },
  });
  await explainIfSlow(running, () => `the \`init\` of ${driver.name}`);
  debug(`${driver.name}: init has run`);
}

/** A hash for each step. */
export async function fingerprints<C>(steps: readonly PlannedStep<C>[]): Promise<string[]> {
  const hashes: string[] = [];
  for (const step of steps) hashes.push(await step.fingerprint());
  return hashes;
}
