import { type FormulaError, isFormulaError } from "../../base/errors/formula-error.ts";
import type { Engine, Resource } from "../../engine/engine.ts";
import { ifMissing } from "../../engine/errors.ts";
import { findEngine } from "../../engine/find.ts";
import type { ContainerState } from "../../engine/state.ts";
import { KEEP_LABEL, OWNER_LABEL } from "../../lifetime/owners/labels.ts";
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
  const list = (label: string): Promise<Resource[]> => engine.list(label);
  const [owned, kept, cached] = await Promise.all([list(OWNER_LABEL), list(KEEP_LABEL), list(CACHE_LABEL)]);
  const shares = await listShares();
  const used = new Set<string>();

  async function describe(resource: Resource): Promise<InventoryItem[]> {
    const { kind, id, name, labels } = resource;
    const container = kind === "container" ? await engine.containers.state(id).catch(ifMissing) : undefined;
    if (kind === "container" && !container) return [];
    const share = shareOf(resource, shares);
    const item: InventoryItem = {
      kind,
      name,
      state: await stateOf(engine, labels, share),
      pid: Number(labels["formulas.pid"]) || undefined,
      project: labels["formulas.project"],
      image: container?.image,
      ports: container && portsOf(container, container.host ?? engine.host),
      async prune() {
        if (share && !(await endEarly(share.folder))) return false;
        await engine.remove(resource);
        return true;
      },
    };
    if (container && !isPrunable(item)) for (const need of needsOf(container)) used.add(need);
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

function portsOf({ bindings }: ContainerState, host: string): string[] {
  return Object.entries(bindings).flatMap(([key, [first]]) => (first ? [`${host}:${first.port}->${key}`] : []));
}

/** The names of a container's volumes and networks. */
function needsOf({ volumes, networks }: ContainerState): string[] {
  return [...volumes, ...networks.map(({ name }) => name)];
}
