import { debug } from "../../base/debug.ts";
import type { Scope } from "../../formula/types.ts";
import type { Driver } from "../driver.ts";
import { checkShareable, serve } from "../serve.ts";
import type { Server } from "../server.ts";
import type { Connection, ServerOptions } from "../types.ts";
import { boot } from "./boot.ts";
import { fingerprints, listSteps } from "./initialise.ts";
import type { Launcher } from "./launcher.ts";

/** One start of a service, wherever its server runs. `prepare` gets the image or the binaries, and starts nothing. */
export async function startService<C extends Connection, S extends Server<C>>(
  scope: Scope,
  { name, driver }: { readonly name: string; readonly driver: Driver<C> },
  options: Pick<ServerOptions<C>, "init" | "shared">,
  prepare: () => Promise<Launcher<C, S>>,
): Promise<C> {
  // 1. List what `init` will run, so that a wrong path fails before anything is pulled.
  const steps = await listSteps(options.init, driver.scripts);

  // 2. Get ready to launch the server, while the driver loads.
  const load = async (): Promise<void> => {
    await driver.load();
    debug(`${name}: its driver has loaded`);
  };
  const [launcher] = await Promise.all([prepare(), load()]);
  const { share } = launcher;
  if (share) checkShareable(name, steps);

  // 3. Start the server and run `init`, or join the share of a process that has.
  const bootIn = (owning: Scope) => boot(owning, { name, driver, launcher, steps });
  const booted = share ? await share(scope, await fingerprints(steps), bootIn) : await bootIn(scope);

  // 4. Make the connection, which on a shared server leads to a fork.
  return serve<C>(scope, driver, booted, options, share !== undefined);
}
