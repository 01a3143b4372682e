import { type FormulaError, isFormulaError } from "../../base/errors/formula-error.ts";
import type { Inspection } from "../../container/types.ts";
import { ifMissing } from "../../engine/docker/client.ts";
import type { Resource } from "../../engine/docker/thread/resources.ts";
import { type Engine, findEngine } from "../../engine/find.ts";
import { KEEP_LABEL, OWNER_LABEL } from "../../lifetime/owners/labels.ts";
import { removeResource } from "../../lifetime/resources.ts";
import { endEarly } from "../../lifetime/sharing/ending.ts";
import { listShares } from "../../lifetime/sharing/list.ts";
import { CACHE_LABEL } from "../../service/warm-starts/volume-store.ts";
import { type InventoryItem, isPrunable } from "./item.ts";
import { shareOf, stateOf } from "./state.ts";
import { warmFolders, warmVolumes } from "./warm-starts.ts";

const ORDER = ["container", "network", "volume", "cache"];

/** All that Formulas has made, in an order in which it can be removed. `noEngine` says why a part is missing. */
export async function takeInventory(): Promise<{ items: InventoryItem[]; noEngine?: FormulaError }> {
  let noEngine: FormulaError | undefined;
  const engine = await findEngine().catch((error) => {
    if (!isFormulaError(error, "ENGINE_UNAVAILABLE")) throw error;
    noEngine = error;
  });
  const items = [...(engine ? await onEngine(engine) : []), ...warmFolders()]
    .map((item) => (isPrunable(item) ? item : { ...item, prune: undefined }))
    .sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  return { items, noEngine };
}

async function onEngine(engine: Engine): Promise<InventoryItem[]> {
  const list = (label: string): Promise<Resource[]> => engine.call("listLabelled", { label });
  const [owned, kept, cached] = await Promise.all([list(OWNER_LABEL), list(KEEP_LABEL), list(CACHE_LABEL)]);
  const shares = await listShares();
  const used = new Set<string>();

  async function describe(resource: Resource): Promise<InventoryItem[]> {
    const { kind, id, name, labels } = resource;
    const inspection =
      kind === "container" ? await engine.call("inspectContainer", { id }).catch(ifMissing) : undefined;
    if (kind === "container" && !inspection) return [];
    const share = shareOf(resource, shares);
    const item: InventoryItem = {
      kind,
      name,
      state: await stateOf(engine, labels, share),
      pid: Number(labels["formulas.pid"]) || undefined,
      project: labels["formulas.project"],
      image: inspection?.Config.Image,
      ports: inspection && portsOf(inspection, engine.host),
      async prune() {
        if (share && !(await endEarly(share.folder))) return false;
        await removeResource(engine, resource);
        return true;
      },
    };
    if (inspection && !isPrunable(item)) for (const need of needsOf(inspection)) used.add(need);
    return [item];
  }

  const others = [...owned, ...kept].filter(({ labels }) => !(CACHE_LABEL in labels));
  const all = (await Promise.all(others.map(describe))).flat();
  // What a container that stays is using stays too, whoever made it.
  const isNeeded = (item: InventoryItem): boolean =>
    item.kind !== "container" && isPrunable(item) && used.has(item.name);
  const found = all.map((item): InventoryItem => (isNeeded(item) ? { ...item, state: "held" } : item));
  const volumes = cached.filter(({ kind }) => kind === "volume");
  return [...found, ...(await warmVolumes(engine, volumes, used))];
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
