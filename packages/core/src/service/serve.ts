import { notice } from "../base/debug.ts";
import { invalidOption } from "../base/options/rules.ts";
import { defaultPassword, passwordFile } from "../base/state/password.ts";
import { contextOf } from "../formula/context.ts";
import type { Scope } from "../formula/types.ts";
import { openConnection, openFork } from "./connection.ts";
import type { Driver } from "./driver.ts";
import type { PlannedStep } from "./init/plan.ts";
import { takeFirstCheckpoint } from "./resets.ts";
import type { Server } from "./server.ts";
import type { Booted } from "./start/launcher.ts";
import type { Connection, ServerOptions } from "./types.ts";

/** The connection that a start gives: to a fork of its own on a shared server, or else to the server's database. */
export async function serve<C extends Connection>(
  scope: Scope,
  driver: Driver<C>,
  { server, snapshot }: Booted<Server<C>>,
  options: Pick<ServerOptions<C>, "shared">,
  isShared: boolean,
): Promise<C> {
  let ending = false;
  const resetsAlone = driver.resets && !driver.forks && !isShared;
  const afterInit = resetsAlone ? await takeFirstCheckpoint(driver, server) : snapshot;
  const service = { driver, server, snapshot: afterInit, isEnding: isShared ? undefined : () => ending };
  // The members of a shared stack must all see the same database, so they fork only if they ask for it themselves.
  const refusal = driver.forks
    ? "would change the data of the shared stack's other holders. Use fork()."
    : "would change the data of the server's other holders. Start it without `shared`.";
  const refusals = isShared ? { reset: refusal } : {};
  const connection =
    options.shared && driver.forks ? await openFork(scope, service) : openConnection(scope, service, {}, refusals);
  scope.defer(() => {
    ending = true;
  });
  if (contextOf(scope).owner.keeps) {
    const where = connection.url.includes(defaultPassword()) ? ` (the password is in ${passwordFile()})` : "";
    notice(`keeping ${connection.url}${where}`);
  }
  return connection;
}

export const unrepeatable =
  "has a `run` step without `inputs`, which must run at each start and so cannot be shared. List in `inputs` the files and values that it depends on; [] if there are none.";

/** Refuses to share a server whose `init` must run at each start. */
export function checkShareable<C>(name: string, steps: readonly PlannedStep<C>[]): void {
  if (steps.some((step) => !step.repeatable)) throw invalidOption(`${name}(): init`, unrepeatable);
}
