// A start that adds to the cache: it runs the steps of `init` that no layer holds, and saves the data on the way.
import { version } from "../../../package.json";
import { debug } from "../../base/debug.ts";
import { now } from "../../base/time/clock.ts";
import type { Scope } from "../../formula/types.ts";
import type { PlannedStep } from "../init/plan.ts";
import type { Server } from "../server.ts";
import type { Connection } from "../types.ts";
import { addEntry, type Entry, entryKey, evictEntries } from "../warm-starts/entries.ts";
import { canCut, type Layer, type Layers } from "../warm-starts/layers.ts";
import { SNAPSHOT, takeSnapshot } from "./finish.ts";
import { initialise } from "./initialise.ts";
import type { Boot, Booted, Savable, WarmStarts } from "./launcher.ts";

/** The part of a start that a warm start stands in for. */
export interface Caching<C, S> {
  readonly warmStarts: WarmStarts<S>;
  readonly layers: Layers;
  /** Whether this server's data can be built on. If not, only that of all of `cached` is saved and used. */
  readonly isLayered: boolean;
  /** The steps of `init` whose result is saved. */
  readonly cached: readonly PlannedStep<C>[];
  /** The others: the first step that must run at each start, and all after it. */
  readonly uncached: readonly PlannedStep<C>[];
}

/** A save costs a restart. A layer on the way is worth that once the steps have taken this many ms. */
const WORTH_A_LAYER = 2000;

/** Where a start saves the data, before it does so at its end. */
interface Stops {
  /** Whether it saves the bare server. */
  readonly bare: boolean;
  /** The depths at which it may save one layer, if the steps are slow. */
  readonly midway: readonly number[];
  /** Whether it may have to save all steps before the snapshot too. */
  readonly beforeSnapshot: boolean;
}

function stopsOf<C extends Connection, S extends Server<C>>(
  { driver }: Boot<C, S>,
  { layers, isLayered, cached, uncached }: Caching<C, S>,
  base: Layer | undefined,
): Stops {
  const from = base?.depth ?? 0;
  if (!isLayered || from === cached.length) return { bare: false, midway: [], beforeSnapshot: false };
  const depths = cached.flatMap(({ isNearEnd }, at) => (isNearEnd ? [at + 1] : []));
  return {
    bare: !base && !layers.longest(0),
    midway: depths.filter((depth) => depth > from && depth < cached.length && canCut(cached, depth)),
    beforeSnapshot: uncached.length === 0 && driver.layers?.survivesSnapshot !== undefined,
  };
}

/** A server that has been launched to fill the cache. */
export interface Filling<S> extends Savable<S> {
  readonly base: Layer | undefined;
  readonly stops: Stops;
}

/** Starts the server from a layer, without that layer's snapshot, or else with no data. */
export async function launchToFill<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
  caching: Caching<C, S>,
  base: Layer | undefined,
): Promise<Filling<S>> {
  const stops = stopsOf(start, caching, base);
  const saves = [stops.bare, stops.midway.length > 0, stops.beforeSnapshot, true].filter(Boolean).length;
  const savable = await caching.warmStarts.launchToSave(scope, saves, base?.entry);
  if (base?.entry.snapshot) await start.driver.forks?.drop(savable.server.site(), SNAPSHOT);
  if (base) debug(`${start.name}: starts from a layer with ${base.depth} of ${caching.cached.length} steps`);
  return { ...savable, base, stops };
}

/** Runs the rest of the cached steps, and saves the result. If those are all of `init`, it has the snapshot too. */
export async function fill<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
  caching: Caching<C, S>,
  filling: Filling<S>,
): Promise<Booted<S> | undefined> {
  const { driver, launcher } = start;
  const { isLayered, cached, uncached } = caching;
  const { server, base, stops } = filling;
  const save = saver(scope, start.name, caching, filling);
  const canExtend = async (): Promise<boolean> =>
    isLayered && (await driver.layers?.survivesRestart?.(server.site())) !== false;

  let depth = base?.depth ?? 0;
  async function runUpTo(end: number): Promise<void> {
    await initialise(scope, { driver, server }, cached.slice(depth, end));
    depth = end;
  }

  if (stops.bare && (await canExtend())) await save({ depth, isExtendable: true });
  const began = now();
  for (const stop of stops.midway) {
    await runUpTo(stop);
    if (now() - began < WORTH_A_LAYER) continue;
    if (await canExtend()) await save({ depth, isExtendable: true });
    break;
  }
  await runUpTo(cached.length);

  const [survivesRestart, survivesSnapshot, mustRestart] = await Promise.all([
    canExtend(),
    !isLayered || uncached.length > 0 || driver.layers?.survivesSnapshot?.(server.site()),
    // This also applies the settings that take no restart, which the snapshot has in a cold start too.
    cached.length > 0 && driver.needsRestart?.(server.site()),
  ]);
  const isExtendable = survivesRestart && survivesSnapshot !== false;
  if (survivesRestart && !isExtendable && stops.beforeSnapshot) await save({ depth, isExtendable: true });
  const finished = uncached.length === 0 ? await takeSnapshot(start, server) : undefined;
  const facts = finished && { warning: finished.warning, snapshot: { value: finished.snapshot } };
  const hasRestarted = await save({ depth, isExtendable, ...facts }, true);
  if (mustRestart && !hasRestarted && (await driver.needsRestart?.(server.site())))
    await launcher.restarts?.restart(scope, server);
  return finished;
}

type Facts = Pick<Entry, "isExtendable" | "warning" | "snapshot"> & { readonly depth: number };

/** The function that saves the data as it is now and records it, and tells whether it could be copied. */
function saver<C, S>(
  scope: Scope,
  name: string,
  { warmStarts, layers }: Caching<C, S>,
  { save, base }: Filling<S>,
): (facts: Facts, isLast?: boolean) => Promise<boolean> {
  return async ({ depth, ...facts }, isLast = false) => {
    const copy = await save(scope, isLast);
    if (!copy) return false;
    const contents = layers.contents(depth, facts.snapshot !== undefined);
    // The times that `init` has written are as old as its first step, so a new layer does not make them younger.
    const created = base && base.depth > 0 ? base.entry.created : Math.round(now());
    const entry = { ...copy.saved, ...facts, name, created, origin: { ...warmStarts.origin, contents, version } };
    // The cache is a convenience: a full disk must not fail the start.
    if (await addEntry(entryKey(warmStarts.place, contents), entry).catch(() => false)) {
      copy.keep();
      debug(`${name}: ${isLast ? "saved a warm start" : `saved a layer with ${depth} steps`}`);
      const evicting = evictEntries().catch(() => {});
      scope.defer(() => evicting);
    }
    return true;
  };
}
