// The end of a start that runs `init`: its last steps, the checks of their result, and the snapshot for forks.
import { debug } from "../../base/debug.ts";
import { toFormulaError } from "../../base/errors/wrapping.ts";
import type { Scope } from "../../formula/types.ts";
import { misdirection } from "../init/misdirection.ts";
import type { PlannedStep } from "../init/plan.ts";
import { warn } from "../init/warn.ts";
import type { Server } from "../server.ts";
import type { Connection } from "../types.ts";
import { initialise } from "./initialise.ts";
import type { Boot, Booted } from "./launcher.ts";

/** What the snapshot for forks is called on the server. */
export const SNAPSHOT = "formulas_snapshot";

const tooLate = (name: string): string =>
  `${name}: \`init\` made a setting that takes a restart, which this start cannot have. Give it as an option of the server.`;

/** Runs the remaining steps of `init`, after which the server is not restarted, and takes the snapshot. */
export async function finishInit<C extends Connection, S extends Server<C>>(
  scope: Scope,
  start: Boot<C, S>,
  server: S,
  remaining: readonly PlannedStep<C>[],
): Promise<Booted<S>> {
  const { name, driver } = start;
  await initialise(scope, { driver, server }, remaining);
  if (remaining.length > 0 && (await driver.needsRestart?.(server.site()))) warn(tooLate(name));
  return takeSnapshot(start, server);
}

/** Takes the snapshot that forks are made from, once all of `init` has run. */
export async function takeSnapshot<C extends Connection, S extends Server<C>>(
  { name, driver, steps }: Boot<C, S>,
  server: S,
): Promise<Booted<S> & { readonly warning?: string }> {
  const filledInstead = () => driver.scripts?.filledInstead?.(server.site());
  const warning = steps.length > 0 ? await misdirection(name, filledInstead) : undefined;
  if (warning) warn(warning);
  try {
    const snapshot = await driver.forks?.snapshot(server.site(), SNAPSHOT);
    if (driver.forks) debug(`${name}: took the snapshot for forks`);
    return { server, warning, snapshot };
  } catch (error) {
    throw toFormulaError(error, "START_FAILED", `Could not keep a copy of ${name}'s data for forks`);
  }
}
