// Brings a server to the state after `init`, from as much saved data as there is.
import { version } from "../../../package.json";
import { debug } from "../../base/debug.ts";
import { isFormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { digest } from "../../formula/identity.ts";
import { nested } from "../../formula/scope.ts";
import type { Scope } from "../../formula/types.ts";
import type { PlannedStep } from "../init/plan.ts";
import { warn } from "../init/warn.ts";
import type { Server } from "../server.ts";
import type { Connection } from "../types.ts";
import { discardEntry, isDamage } from "../warm-starts/entries.ts";
import { type Layer, layersOf } from "../warm-starts/layers.ts";
import { type Caching, fill, launchToFill } from "./fill.ts";
import { finishInit } from "./finish.ts";
import { fingerprints, initialise } from "./initialise.ts";
import type { Boot, Booted } from "./launcher.ts";

/** Starts a server and brings it to the state after `init`. */
export async function boot<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
): Promise<Booted<S>> {
  const caching = await planCaching(start);
  if (!caching) return coldStart(scope, start);
  const { layers, isLayered, cached, uncached } = caching;
  const layerUpTo = (depth: number): Layer | undefined => (isLayered ? layers.longest(depth) : undefined);
  // Looking it up counts as a use, so that the bare server outlasts what is built on it.
  layers.find(0, false);

  const whole = layers.find(cached.length, uncached.length === 0);
  for (let layer = whole ?? layerUpTo(cached.length); layer; ) {
    const outcome = await (layer === whole ? warmStart : layeredStart)(scope, start, caching, layer);
    if ("server" in outcome) return outcome;
    layer = layerUpTo(Math.min(outcome.nextDepth, layer === whole ? layer.depth : layer.depth - 1));
  }
  return firstStart(scope, start, caching);
}

async function planCaching<C extends Connection, S extends Server<C>>({
  name,
  driver,
  launcher: { warmStarts },
  steps,
}: Boot<C, S>): Promise<Caching<C, S> | undefined> {
  if (!warmStarts) return undefined;
  const { cached, uncached } = divide(steps);
  const server = digest(version, name, await warmStarts.key());
  const layers = layersOf(server, warmStarts.place, cached, await fingerprints(cached));
  return { warmStarts, layers, isLayered: driver.layers !== undefined && !warmStarts.refusesLayers, cached, uncached };
}

function divide<C>(steps: readonly PlannedStep<C>[]): Pick<Caching<C, unknown>, "cached" | "uncached"> {
  const first = steps.findIndex((step) => !step.repeatable);
  return first < 0 ? { cached: steps, uncached: [] } : { cached: steps.slice(0, first), uncached: steps.slice(first) };
}

/** What is left of a start from saved data that has failed: how many steps the next try's layer may hold. -1 for no layer. */
interface Setback {
  readonly nextDepth: number;
}

/** A start from data that holds all that can be saved. */
async function warmStart<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
  { warmStarts, uncached }: Caching<C, S>,
  layer: Layer,
): Promise<Booted<S> | Setback> {
  const { entry } = layer;
  let server: S;
  try {
    server = await nested(scope, start.name, (inner) => warmStarts.launchFrom(inner, entry));
  } catch (error) {
    return discard(scope, layer, error);
  }
  debug(`${start.name}: warm start`);
  if (entry.warning) warn(entry.warning);
  return entry.snapshot ? { server, snapshot: entry.snapshot.value } : finishInit(scope, start, server, uncached);
}

/** A start from data that holds the first steps. */
async function layeredStart<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
  caching: Caching<C, S>,
  layer: Layer,
): Promise<Booted<S> | Setback> {
  let server: S | undefined;
  let finished: Booted<S> | undefined;
  try {
    finished = await nested(scope, start.name, async (inner) => {
      const filling = await launchToFill(inner, start, caching, layer);
      server = filling.server;
      return fill(inner, start, caching, filling);
    });
  } catch (error) {
    if (!server) return discard(scope, layer, error);
    // A step may need what an earlier one has left outside the data, such as a file. It must fail as in a cold start.
    const mayLackFiles = layer.depth > 0 || caching.warmStarts.hasOwnSetUp;
    if (!isFormulaError(error, "INIT_FAILED") || !mayLackFiles) throw error;
    debug(`${start.name}: init failed on a layer, so all of it is run: ${reasonOf(error)}`);
    return { nextDepth: caching.warmStarts.hasOwnSetUp ? -1 : 0 };
  }
  return finished ?? finishInit(scope, start, server as S, caching.uncached);
}

async function discard(scope: Scope, { key, entry, depth }: Layer, error: unknown): Promise<Setback> {
  if (scope.signal.aborted || isFormulaError(error, "ENGINE_UNAVAILABLE")) throw error;
  debug(`${entry.name}: the warm start failed, so it is discarded: ${reasonOf(error)}`);
  await discardEntry(key, entry);
  // Any other cause, such as a port that is taken, would fail on each layer in turn and cost them all.
  return { nextDepth: isDamage(error) ? depth : -1 };
}

/** A start with no data, which saves what it makes. */
async function firstStart<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
  caching: Caching<C, S>,
): Promise<Booted<S>> {
  const launch = (inner: Scope) => launchToFill(inner, start, caching, undefined);
  const filling = await nested(scope, start.name, launch).catch(ifNoShell);
  if (!filling) return coldStart(scope, start);
  return (await fill(scope, start, caching, filling)) ?? finishInit(scope, start, filling.server, caching.uncached);
}

/** A start that neither uses nor fills the cache. */
async function coldStart<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
): Promise<Booted<S>> {
  const { name, driver, launcher, steps } = start;
  const { cached, uncached } = divide(steps);
  if (!driver.needsRestart || cached.length === 0) return finishInit(scope, start, await launcher.launch(scope), steps);
  const { restarts } = launcher;
  const restartable = restarts && (await nested(scope, name, restarts.launch).catch(ifNoShell));
  if (!restartable && uncached.length === 0) return finishInit(scope, start, await launcher.launch(scope), steps);
  const server = restartable ?? (await launcher.launch(scope));

  // Saving a warm start would restart the server at this point, and the cache must not change the result. Even where
  // there is no restart, asking applies the settings that need none, and the end of `init` warns of the others.
  await initialise(scope, { driver, server }, cached);
  if ((await driver.needsRestart(server.site())) && restartable) await restarts?.restart(scope, restartable);
  return finishInit(scope, start, server, uncached);
}

// An image without a shell cannot run the wrapper that saves its data.
function ifNoShell(error: unknown): undefined {
  if (!isFormulaError(error, "START_FAILED") || !error.message.includes("/bin/sh")) throw error;
  return undefined;
}
