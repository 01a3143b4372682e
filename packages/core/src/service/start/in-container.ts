// The launcher of a server that runs in a container.
import { debug } from "../../base/debug.ts";
import { cachesData } from "../../base/settings.ts";
import { controlOf } from "../../container/control.ts";
import { digestContents, type Plan, planContainer } from "../../container/plan.ts";
import { shareContainer } from "../../container/shared.ts";
import type { ContainerOptions } from "../../container/types.ts";
import type { Scope } from "../../formula/types.ts";
import { dataOptions } from "../options.ts";
import type { Connection } from "../types.ts";
import type { Saved, Slot } from "../warm-starts/entries.ts";
import { originOf } from "../warm-starts/origin.ts";
import { createVolumeStores, existingVolume, type VolumeStore } from "../warm-starts/volume-store.ts";
import { explainDamage, planToRestore, planToSave, restartWithin, type Source } from "../warm-starts/wrapper.ts";
import {
  type ContainerServer,
  type ContainerService,
  containerServer,
  hasMountedData,
  launchServer,
  waitForLogin,
} from "./container-server.ts";
import type { Booted, Launcher, Savable, WarmStarts } from "./launcher.ts";

/** Finds the engine, and gets the image and the networks for a service's container. */
export async function containerLauncher<C extends Connection, Options, Defaults>(
  scope: Scope,
  service: ContainerService<C, Options, Defaults>,
  container: ContainerOptions,
): Promise<Launcher<C, ContainerServer<C>>> {
  const plan = await planContainer(scope, container);
  const { linger } = plan;
  return {
    launch: (owning) => launchServer(owning, service, plan),
    restarts: restartsWithin(service, plan),
    warmStarts: warmStartsInVolumes(service, plan),
    share:
      linger === undefined
        ? undefined
        : (holding, init, boot) => shareServer(holding, service, { ...plan, linger }, init, boot),
  };
}

async function shareServer<C extends Connection, Options, Defaults>(
  scope: Scope,
  service: ContainerService<C, Options, Defaults>,
  plan: Plan & { readonly linger: number },
  init: readonly string[],
  boot: (scope: Scope) => Promise<Booted<ContainerServer<C>>>,
): Promise<Booted<ContainerServer<C>>> {
  const { definition, options } = service;
  const contents = [definition.name, definition.packageVersion, dataOptions(options), options.wait, init];
  const { container, extra } = await shareContainer(scope, plan, contents, async (inner) => {
    const { server, snapshot } = await boot(inner);
    return { container: server.container, extra: { issued: server.issued, snapshot } };
  });
  return { server: containerServer(service, container, extra.issued), snapshot: extra.snapshot };
}

// A restart of the container would lose data that lies in memory.
function restartsWithin<C extends Connection, Options, Defaults>(
  service: ContainerService<C, Options, Defaults>,
  plan: Plan,
): Launcher<C, ContainerServer<C>>["restarts"] {
  const { path, keepAfter } = service.definition.data ?? {};
  if (!path || !keepAfter || plan.engine.unsupported["warm starts"]) return undefined;
  return {
    launch: (scope) => launchServer(scope, service, planToSave(plan, { path, keepAfter }, [])),
    async restart({ signal }, server) {
      await restartWithin(server.container, true, signal);
      await waitForLogin(service, server, plan.options.timeout, signal);
    },
  };
}

function warmStartsInVolumes<C extends Connection, Options, Defaults>(
  service: ContainerService<C, Options, Defaults>,
  plan: Plan,
): WarmStarts<ContainerServer<C>> | undefined {
  const { definition, options } = service;
  const { engine } = plan;
  const { path, keepAfter } = definition.data ?? {};
  if (!path || !keepAfter || options.cache === false || !cachesData()) return undefined;
  // We cannot tell when the contents of a user's mount change.
  if (hasMountedData(options) || engine.unsupported["warm starts"]) return undefined;
  const { reference, id } = plan.image;
  const sourceOf = async (saved: Saved): Promise<Source> => ({ ...saved, store: await existingVolume(engine, saved) });
  return {
    async key() {
      const contents = await digestContents(plan, { ...plan.options, labels: undefined, ports: undefined });
      return [definition.packageVersion, dataOptions(options), contents];
    },
    place: engine.endpoint,
    origin: { ...originOf(options), image: { reference, id } },
    refusesLayers: plan.options.beforeReady !== undefined,
    hasOwnSetUp: [options.image, options.container?.files, options.container?.beforeStart].some(Boolean),
    async launchFrom(scope, saved) {
      return launchServer(scope, service, planToRestore(plan, path, await sourceOf(saved))).catch(explainDamage);
    },
    async launchToSave(scope, saves, saved) {
      const source = saved && (await sourceOf(saved));
      const slots = await createVolumeStores(scope, engine, saves);
      const stores = slots.map(({ store }) => store);
      const wrapped = planToSave(plan, { path, keepAfter }, stores, source);
      return savable(service, plan, await launchServer(scope, service, wrapped).catch(explainDamage), slots);
    },
  };
}

function savable<C extends Connection, Options, Defaults>(
  service: ContainerService<C, Options, Defaults>,
  plan: Plan,
  server: ContainerServer<C>,
  slots: Slot<VolumeStore>[],
): Savable<ContainerServer<C>> {
  return {
    server,
    async save({ signal }, isLast) {
      // Only root may write to a new volume, so for any other user the stop would be for nothing.
      if (!/^(root|0|)(:|$)/.test(controlOf(server.container).state().user)) return undefined;
      if ((await service.definition.data?.beforeKeep?.(server.site())) === false) return undefined;
      const slot = slots.shift();
      const written = await restartWithin(server.container, isLast, signal);
      debug(`${service.definition.name}: stopped, and ${written ? "copied" : "could not copy"} its data`);
      await waitForLogin(service, server, plan.options.timeout, signal);
      return slot && written && { saved: { store: slot.store, ...written }, keep: slot.keep };
    },
  };
}
