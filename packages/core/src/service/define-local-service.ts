import type { Rule } from "../base/options/rules.ts";
import { cachesData } from "../base/state/settings.ts";
import { HOST_NAME } from "../container/host-ports/relay.ts";
import { contextOf } from "../formula/context.ts";
import type { Formula, Scope } from "../formula/types.ts";
import { makeFormula } from "../lifetime/owned-formula.ts";
import { processStamp } from "../lifetime/owners/stamp.ts";
import { hasEnded } from "../lifetime/owners/status.ts";
import { removeWith } from "../lifetime/removal.ts";
import { lingerOf } from "../lifetime/sharing/options.ts";
import { share } from "../lifetime/sharing/share.ts";
import type { LocalServer, LocalServiceDefinition, Resolved } from "./definition.ts";
import type { Address, Driver } from "./driver.ts";
import { urlVariables, withFacts } from "./facts.ts";
import { planInit } from "./init/plan.ts";
import { dataOptions, readServerOptions, resolveOptions, serverRules } from "./options.ts";
import { checkShareable, serve } from "./serve.ts";
import type { Server } from "./source.ts";
import { boot, type Launcher } from "./start/boot.ts";
import { fingerprints } from "./start/initialise.ts";
import type { Connection, ServerOptions } from "./types.ts";
import type { Saved } from "./warm-starts/entries.ts";
import { fillFolder, intactFolder, newFolderStore } from "./warm-starts/folder-store.ts";

/** Makes a service function whose server is a process of this machine, with `init`, sharing, forks and warm starts. */
export function defineLocalService<
  C extends Connection,
  Options extends ServerOptions<C> = ServerOptions<C>,
  Defaults extends Partial<Options> = Record<never, never>,
>(definition: LocalServiceDefinition<C, NoInfer<Options>, Defaults>): (options?: Options) => Formula<C> {
  const { name, driver, defaults } = definition;
  const rules = { ...serverRules(driver), ...definition.options } as Record<string, Rule>;
  const variables = urlVariables(driver);

  async function start(scope: Scope, options: Options): Promise<C> {
    const steps = await planInit(options.init, driver.scripts);
    const resolved = resolveOptions(options, defaults);
    const [binaries] = await Promise.all([definition.binaries(resolved), driver.load()]);
    const key = [name, definition.packageVersion, binaries, dataOptions(resolved)];
    const ways = launcher(definition, resolved, options.cache !== false && cachesData() ? key : undefined);
    const context = contextOf(scope);
    const linger = lingerOf(options.shared, context);
    if (linger === undefined) return serve(scope, driver, await boot(scope, name, driver, ways, steps), options, false);

    checkShareable(name, steps);
    const { address, snapshot } = await share(scope, {
      name,
      key: [key, context.sharing?.path, context.alias, await fingerprints(steps)],
      linger,
      async create(inner) {
        const booted = await boot(inner, name, driver, ways, steps);
        return { address: booted.server.address, snapshot: booted.snapshot, stamp: processStamp(booted.server.pid()) };
      },
      isAlive: async ({ stamp }) => !hasEnded(stamp),
    });
    return serve(scope, driver, { server: serverAt(address), snapshot }, options, true);
  }

  function service(given: Options = {} as Options): Formula<C> {
    const options = readServerOptions<C, Options>(definition, rules, given);
    const identity = [definition.packageVersion, options];
    return makeFormula({
      name,
      identity,
      forkable: driver.forks !== undefined,
      urlVariables: variables,
      acquire: (scope) => start(scope, options),
    });
  }

  const ownOptions = Object.keys(definition.options ?? {});
  return withFacts(service, {
    name,
    repositories: [],
    rules,
    ownOptions,
    defaults: defaults ?? {},
    urlVariables: variables,
    driver: driver as unknown as Driver<Connection>,
  });
}

function serverAt<C>(address: Address<C>): Server<C> {
  // A container reaches this machine under that name, given `hostPorts`.
  return { site: () => ({ address }), internal: () => ({ host: HOST_NAME, port: address.port }) };
}

function launcher<C extends Connection, Options, Defaults>(
  definition: LocalServiceDefinition<C, Options, Defaults>,
  options: Resolved<Options, Defaults>,
  key: unknown,
): Launcher<LocalServer<C> & Server<C>> {
  async function launch(scope: Scope, seed?: string): Promise<LocalServer<C> & Server<C>> {
    const local = await definition.launch(scope, options, seed);
    return { ...local, ...serverAt(local.address) };
  }
  if (key === undefined) return { cold: launch };
  return {
    cold: launch,
    warm: {
      key: async () => key,
      async restore(scope, saved) {
        const seed = intactFolder(saved);
        const server = seed && (await launch(scope, seed));
        // Checked again, as the folder may have been deleted while it was being copied.
        if (!server || !intactFolder(saved)) throw new Error("its files have changed");
        return server;
      },
      async fill(scope) {
        const store = newFolderStore();
        const keep = removeWith(scope, store);
        const server = await launch(scope);
        async function save(outer: Scope): Promise<Saved | undefined> {
          let copying: Promise<Saved | undefined> | undefined;
          // After an abort, the folder is removed only once nothing writes to it.
          outer.defer(() => copying);
          await server.whileHalted(async (data) => {
            outer.signal.throwIfAborted();
            copying = fillFolder(store, data);
            await copying;
          });
          return copying;
        }
        return { server, save, keep };
      },
    },
  };
}
