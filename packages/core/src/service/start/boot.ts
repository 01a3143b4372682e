import { version } from "../../../package.json";
import { debug } from "../../base/debug.ts";
import { isFormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf, toFormulaError } from "../../base/errors/wrapping.ts";
import { digest } from "../../formula/identity.ts";
import { nested } from "../../formula/scope.ts";
import type { Scope } from "../../formula/types.ts";
import type { Driver } from "../driver.ts";
import { misdirection } from "../init/misdirection.ts";
import type { PlannedStep } from "../init/plan.ts";
import { warn } from "../init/warn.ts";
import type { Server } from "../source.ts";
import type { Connection } from "../types.ts";
import { addEntry, discardEntry, evictEntries, findEntry, type Saved } from "../warm-starts/entries.ts";
import { fingerprints, initialise } from "./initialise.ts";

/** The ways to start one server, in a container or as a process. */
export interface Launcher<S> {
  /** A plain start. */
  cold(scope: Scope): Promise<S>;
  /** Missing where warm starts are off or impossible. */
  readonly warm?: {
    /** All that decides the data, apart from `init`. */
    key(): Promise<unknown>;
    /** A start from saved data. It fails if that is not intact. */
    restore(scope: Scope, saved: Saved): Promise<S>;
    /** A first start. `save` leaves the server ready again, and what it saves goes with `scope` unless `keep` is called. */
    fill(scope: Scope): Promise<{ server: S; save(scope: Scope): Promise<Saved | undefined>; keep(): void }>;
  };
}

/** A server on which `init` has run, and the snapshot that its forks are made from. */
export interface Booted<S> {
  readonly server: S;
  readonly snapshot: unknown;
}

/** Starts a server and brings it to the state after `init`, from a warm start if there is one. */
export async function boot<C extends Connection, S extends Server<C>>(
  scope: Scope,
  name: string,
  driver: Driver<C>,
  { cold, warm }: Launcher<S>,
  steps: readonly PlannedStep<C>[],
): Promise<Booted<S>> {
  let warning: string | undefined;
  async function finish(server: S, remaining: readonly PlannedStep<C>[]): Promise<Booted<S>> {
    await initialise(scope, { driver, server }, remaining);
    if (steps.length > 0) warning = await misdirection(name, () => driver.scripts?.filledInstead?.(server.site()));
    if (warning) warn(warning);
    try {
      return { server, snapshot: await driver.forks?.snapshot(server.site(), "formulas_snapshot") };
    } catch (error) {
      throw toFormulaError(error, "START_FAILED", `Could not keep a copy of ${name}'s data for forks`);
    }
  }
  if (!warm) return finish(await cold(scope), steps);

  // A step that must run at each start ends what can be saved.
  const firstLive = steps.findIndex((step) => !step.repeatable);
  const [saved, live] = firstLive < 0 ? [steps, []] : [steps.slice(0, firstLive), steps.slice(firstLive)];
  const key = digest(version, name, await warm.key(), await fingerprints(saved), live.length > 0);

  const entry = findEntry(key);
  if (entry) {
    const server = await nested(scope, name, (inner) => warm.restore(inner, entry)).catch(async (error) => {
      if (scope.signal.aborted || isFormulaError(error, "ENGINE_UNAVAILABLE")) throw error;
      debug(`${name}: the warm start failed, so it is discarded: ${reasonOf(error)}`);
      await discardEntry(key, entry);
    });
    if (server) debug(`${name}: warm start`);
    if (server && entry.warning) warn(entry.warning);
    if (server) return entry.snapshot ? { server, snapshot: entry.snapshot.value } : finish(server, live);
  }

  const filling = await nested(scope, name, warm.fill).catch((error) => {
    // An image without a shell cannot run the wrapper that saves its data.
    if (!isFormulaError(error, "START_FAILED") || !error.message.includes("/bin/sh")) throw error;
  });
  if (!filling) return finish(await cold(scope), steps);
  const { server } = filling;
  const whole = live.length === 0 ? await finish(server, saved) : await initialise(scope, { driver, server }, saved);
  const data = await filling.save(scope);
  // The cache is a convenience: a full disk must not fail the start.
  if (
    data &&
    (await addEntry(key, { ...data, name, warning, snapshot: whole ? { value: whole.snapshot } : undefined }).catch(
      () => false,
    ))
  ) {
    filling.keep();
    debug(`${name}: saved a warm start`);
    const evicting = evictEntries().catch(() => {});
    scope.defer(() => evicting);
  }
  return whole ?? finish(server, live);
}
