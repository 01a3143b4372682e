// Brings a server to the state after `init`: by a warm start if there is one, or else by a cold start that saves one.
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
import type { Server } from "../server.ts";
import type { Connection } from "../types.ts";
import { addEntry, discardEntry, type Entry, evictEntries, findEntry } from "../warm-starts/entries.ts";
import { fingerprints, initialise } from "./initialise.ts";
import type { Booted, Launcher, WarmStarts } from "./launcher.ts";

/** The server to start. */
interface Boot<C extends Connection, S extends Server<C>> {
  readonly name: string;
  readonly driver: Driver<C>;
  readonly launcher: Launcher<C, S>;
  readonly steps: readonly PlannedStep<C>[];
}

/** The part of a start that a warm start stands in for. */
interface Caching<C, S> {
  readonly warmStarts: WarmStarts<S>;
  readonly key: string;
  /** The steps of `init` whose result is saved. */
  readonly cached: readonly PlannedStep<C>[];
  /** The others: the first step that must run at each start, and all after it. */
  readonly uncached: readonly PlannedStep<C>[];
}

/** Starts a server and brings it to the state after `init`. */
export async function boot<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
): Promise<Booted<S>> {
  const caching = await planCaching(start);
  if (!caching) return coldStart(scope, start);
  return (await warmStart(scope, start, caching)) ?? coldStartAndSave(scope, start, caching);
}

async function planCaching<C extends Connection, S extends Server<C>>({
  name,
  launcher: { warmStarts },
  steps,
}: Boot<C, S>): Promise<Caching<C, S> | undefined> {
  if (!warmStarts) return undefined;
  const { cached, uncached } = divide(steps);
  const key = digest(version, name, await warmStarts.key(), await fingerprints(cached), uncached.length > 0);
  return { warmStarts, key, cached, uncached };
}

function divide<C>(steps: readonly PlannedStep<C>[]): Pick<Caching<C, unknown>, "cached" | "uncached"> {
  const first = steps.findIndex((step) => !step.repeatable);
  return first < 0 ? { cached: steps, uncached: [] } : { cached: steps.slice(0, first), uncached: steps.slice(first) };
}

async function coldStart<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
): Promise<Booted<S>> {
  const { name, driver, launcher, steps } = start;
  const { cached, uncached } = divide(steps);
  const restarts = driver.needsRestart && cached.length > 0 ? launcher.restarts : undefined;
  const server = restarts && (await nested(scope, name, restarts.launch).catch(ifNoShell));
  if (!server) return finishInit(scope, start, await launcher.launch(scope), steps);

  // Saving a warm start would restart the server at this point, and the cache must not change the result.
  await initialise(scope, { driver, server }, cached);
  if (await driver.needsRestart?.(server.site())) await restarts.restart(scope, server);
  return finishInit(scope, start, server, uncached);
}

/** Gives `undefined` if there is no saved data, or if it cannot be used. */
async function warmStart<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
  { warmStarts, key, uncached }: Caching<C, S>,
): Promise<Booted<S> | undefined> {
  const entry = findEntry(key);
  if (!entry) return undefined;
  let server: S;
  try {
    server = await nested(scope, start.name, (inner) => warmStarts.launchFrom(inner, entry));
  } catch (error) {
    if (scope.signal.aborted || isFormulaError(error, "ENGINE_UNAVAILABLE")) throw error;
    debug(`${start.name}: the warm start failed, so it is discarded: ${reasonOf(error)}`);
    await discardEntry(key, entry);
    return undefined;
  }
  debug(`${start.name}: warm start`);
  if (entry.warning) warn(entry.warning);
  return entry.snapshot ? { server, snapshot: entry.snapshot.value } : finishInit(scope, start, server, uncached);
}

async function coldStartAndSave<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
  { warmStarts, key, cached, uncached }: Caching<C, S>,
): Promise<Booted<S>> {
  const { name, driver } = start;
  const savable = await nested(scope, name, warmStarts.launchToSave).catch(ifNoShell);
  if (!savable) return coldStart(scope, start);
  const { server } = savable;

  // If all of `init` is saved, so is the snapshot for forks.
  const finished = uncached.length === 0 ? await finishInit(scope, start, server, cached, true) : undefined;
  if (!finished) await initialise(scope, { driver, server }, cached);

  const saved = await savable.save(scope);
  if (!saved && (await driver.needsRestart?.(server.site()))) await start.launcher.restarts?.restart(scope, server);
  const facts = { name, warning: finished?.warning, snapshot: finished && { value: finished.snapshot } };
  if (saved && (await record(scope, key, { ...saved, ...facts }))) savable.keep();
  return finished ?? finishInit(scope, start, server, uncached);
}

// An image without a shell cannot run the wrapper that saves its data.
function ifNoShell(error: unknown): undefined {
  if (!isFormulaError(error, "START_FAILED") || !error.message.includes("/bin/sh")) throw error;
  return undefined;
}

/** Makes saved data a warm start, and tells whether it did. */
async function record(scope: Scope, key: string, entry: Omit<Entry, "created">): Promise<boolean> {
  // The cache is a convenience: a full disk must not fail the start.
  if (!(await addEntry(key, entry).catch(() => false))) return false;
  debug(`${entry.name}: saved a warm start`);
  const evicting = evictEntries().catch(() => {});
  scope.defer(() => evicting);
  return true;
}

const tooLate = (name: string): string =>
  `${name}: \`init\` made a setting that takes a restart, which this start cannot have. Give it as an option of the server.`;

/** Runs the remaining steps of `init`, and takes the snapshot that forks are made from. */
async function finishInit<C extends Connection, S extends Server<C>>(
  scope: Scope,
  { name, driver, steps }: Boot<C, S>,
  server: S,
  remaining: readonly PlannedStep<C>[],
  willRestart = false,
): Promise<Booted<S> & { readonly warning?: string }> {
  await initialise(scope, { driver, server }, remaining);
  const isPending = remaining.length > 0 && (await driver.needsRestart?.(server.site()));
  if (isPending && !willRestart) warn(tooLate(name));
  const filledInstead = () => driver.scripts?.filledInstead?.(server.site());
  const warning = steps.length > 0 ? await misdirection(name, filledInstead) : undefined;
  if (warning) warn(warning);
  try {
    return { server, warning, snapshot: await driver.forks?.snapshot(server.site(), "formulas_snapshot") };
  } catch (error) {
    throw toFormulaError(error, "START_FAILED", `Could not keep a copy of ${name}'s data for forks`);
  }
}
