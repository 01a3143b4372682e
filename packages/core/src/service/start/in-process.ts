// The launcher of a server that runs as a process of this machine.
import { cachesData } from "../../base/settings.ts";
import { HOST_NAME } from "../../container/host-ports/relay.ts";
import { contextOf } from "../../formula/context.ts";
import type { Scope } from "../../formula/types.ts";
import { processStamp } from "../../lifetime/owners/stamp.ts";
import { hasEnded } from "../../lifetime/owners/status.ts";
import { removeWith } from "../../lifetime/removal.ts";
import { lingerOf } from "../../lifetime/sharing/options.ts";
import { type Share, share } from "../../lifetime/sharing/share.ts";
import type { LocalServer, LocalServiceDefinition, Resolved } from "../definition.ts";
import type { Address } from "../driver.ts";
import { dataOptions } from "../options.ts";
import type { Server } from "../server.ts";
import type { Connection, ServerOptions } from "../types.ts";
import { damaged, type Saved } from "../warm-starts/entries.ts";
import { type FolderStore, intactFolder, newFolderStore, saveToFolder } from "../warm-starts/folder-store.ts";
import { originOf } from "../warm-starts/origin.ts";
import type { Booted, Launcher, WarmStarts } from "./launcher.ts";

type ProcessServer<C> = LocalServer<C> & Server<C>;

/** Starts the server, from a copy of the folder `seed` if one is given. */
type Launch<C> = (scope: Scope, seed?: string) => Promise<ProcessServer<C>>;

/** Finds the binaries of a service that needs no engine. */
export async function processLauncher<C extends Connection, Options, Defaults>(
  scope: Scope,
  definition: LocalServiceDefinition<C, Options, Defaults>,
  options: Resolved<Options, Defaults> & Pick<ServerOptions<C>, "cache" | "shared">,
): Promise<Launcher<C, ProcessServer<C>>> {
  const { name } = definition;
  const key = [name, definition.packageVersion, await definition.binaries(options), dataOptions(options)];
  const launch: Launch<C> = async (owning, seed) => {
    const local = await definition.launch(owning, options, seed);
    return { ...local, ...serverAt(local.address) };
  };
  const context = contextOf(scope);
  const linger = lingerOf(options.shared, context);
  return {
    launch,
    restarts: { launch, restart: (_, server) => server.whileHalted(async () => {}) },
    warmStarts: options.cache !== false && cachesData() ? warmStartsInFolders(key, options, launch) : undefined,
    share:
      linger === undefined
        ? undefined
        : (holding, init, boot) =>
            shareServer(holding, { name, key: [key, context.sharing?.path, context.alias, init], linger }, boot),
  };
}

function serverAt<C>(address: Address<C>): Server<C> {
  // A container reaches this machine under that name, given `hostPorts`.
  return { site: () => ({ address }), internal: () => ({ host: HOST_NAME, port: address.port }) };
}

async function shareServer<C>(
  scope: Scope,
  terms: Pick<Share<unknown>, "name" | "key" | "linger">,
  boot: (scope: Scope) => Promise<Booted<ProcessServer<C>>>,
): Promise<Booted<Server<C>>> {
  const held = await share(scope, {
    ...terms,
    async create(inner) {
      const { server, snapshot } = await boot(inner);
      return { address: server.address, snapshot, stamp: processStamp(server.pid()) };
    },
    isAlive: async ({ stamp }) => !hasEnded(stamp),
  });
  return { server: serverAt(held.address), snapshot: held.snapshot };
}

function warmStartsInFolders<C>(key: unknown, options: object, launch: Launch<C>): WarmStarts<ProcessServer<C>> {
  async function launchFrom(scope: Scope, saved: Saved): Promise<ProcessServer<C>> {
    const seed = intactFolder(saved);
    const server = seed && (await launch(scope, seed));
    // Checked again, as the folder may have been deleted while it was being copied.
    if (!server || !intactFolder(saved)) throw damaged("its files have changed");
    return server;
  }
  return {
    key: async () => key,
    origin: originOf(options),
    launchFrom,
    async launchToSave(scope, _saves, source) {
      const server = await (source ? launchFrom(scope, source) : launch(scope));
      return {
        server,
        async save(outer) {
          const store = newFolderStore();
          const keep = removeWith(outer, store);
          const saved = await saveData(outer, server, store);
          return saved && { saved, keep };
        },
      };
    },
  };
}

async function saveData<C>(scope: Scope, server: LocalServer<C>, store: FolderStore): Promise<Saved | undefined> {
  let copying: Promise<Saved | undefined> | undefined;
  // After an abort, the folder is removed only once nothing writes to it.
  scope.defer(() => copying);
  await server.whileHalted(async (data) => {
    scope.signal.throwIfAborted();
    copying = saveToFolder(store, data);
    await copying;
  });
  return copying;
}
