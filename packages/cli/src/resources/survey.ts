import { type Inspection, isFormulaError } from "@formulas/core";
import {
  CACHE_LABEL,
  type Engine,
  endUnheldShare,
  findEngine,
  ifMissing,
  KEEP_LABEL,
  listShares,
  notice,
  OWNER_LABEL,
  removeResource,
} from "@formulas/core/toolkit";
import type { Found, Item } from "./item.ts";
import { type Resource, shareOf, stateOf } from "./state.ts";
import { warmFolders, warmVolumes } from "./warm-starts.ts";

const ORDER = ["container", "network", "volume", "cache"];

/** Whether `prune` removes an item. These are the things of this state folder that nothing else would remove soon. */
export function isPrunable({ state }: Item): boolean {
  return state === "kept" || state === "lingering" || state === "cached";
}

/** All that Formulas has made, in an order in which it can be removed. Without an engine, that is not `complete`. */
export async function survey(): Promise<{ found: Found[]; complete: boolean }> {
  const engine = await findEngine().catch((error) => {
    if (!isFormulaError(error, "ENGINE_UNAVAILABLE")) throw error;
    return void notice(error.message);
  });
  const found = [...(engine ? await onEngine(engine) : []), ...warmFolders()];
  found.sort((a, b) => ORDER.indexOf(a.item.kind) - ORDER.indexOf(b.item.kind));
  return { found, complete: engine !== undefined };
}

async function onEngine(engine: Engine): Promise<Found[]> {
  const list = (label: string): Promise<Resource[]> => engine.call("listLabelled", { label });
  const [owned, kept, cached] = await Promise.all([list(OWNER_LABEL), list(KEEP_LABEL), list(CACHE_LABEL)]);
  const shares = listShares();
  const used = new Set<string>();

  async function describe(resource: Resource): Promise<Found[]> {
    const { kind, id, name, labels } = resource;
    const inspection =
      kind === "container" ? await engine.call("inspectContainer", { id }).catch(ifMissing) : undefined;
    if (kind === "container" && !inspection) return [];
    const share = shareOf(resource, shares);
    const item: Item = {
      kind,
      name,
      state: stateOf(resource, share, !engine.remote),
      pid: Number(labels["formulas.pid"]) || undefined,
      project: labels["formulas.project"],
      image: inspection?.Config.Image,
      ports: inspection && portsOf(inspection, engine.host),
    };
    if (inspection && !isPrunable(item)) for (const need of needsOf(inspection)) used.add(need);
    async function remove(): Promise<boolean> {
      if (share && !(await endUnheldShare(share.key))) return false;
      await removeResource(engine, resource);
      return true;
    }
    return [{ item, remove }];
  }

  const all = (await Promise.all([...owned, ...kept].map(describe))).flat();
  // What a container that stays is using stays too, whoever made it.
  const isNeeded = (item: Item): boolean => item.kind !== "container" && isPrunable(item) && used.has(item.name);
  const found = all.map((one): Found => (isNeeded(one.item) ? { ...one, item: { ...one.item, state: "held" } } : one));
  const volumes = cached.filter(({ kind }) => kind === "volume");
  return [...found, ...warmVolumes(engine, volumes, used)];
}

function portsOf({ NetworkSettings }: Inspection, host: string): string[] {
  return Object.entries(NetworkSettings.Ports ?? {}).flatMap(([port, bindings]) =>
    bindings?.[0] ? [`${host}:${bindings[0].HostPort}->${port}`] : [],
  );
}

/** The names of a container's volumes and networks. */
function needsOf({ Mounts, NetworkSettings }: Inspection): string[] {
  return [...(Mounts ?? []).flatMap(({ Name }) => Name ?? []), ...Object.keys(NetworkSettings.Networks ?? {})];
}
