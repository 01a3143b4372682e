// Warm starts of a server in a container. Its data is kept in a volume, which wrapper.ts fills and reads.

import { now } from "../../base/time/clock.ts";
import type { Engine, Labels } from "../../engine/engine.ts";
import { contextOf } from "../../formula/context.ts";
import { uniqueSuffix } from "../../formula/identity.ts";
import type { Scope } from "../../formula/types.ts";
import { makerLabels, ownerOfRecorded } from "../../lifetime/owners/labels.ts";
import { processStamp } from "../../lifetime/owners/stamp.ts";
import { makerStatus } from "../../lifetime/owners/status.ts";
import { removeWith } from "../../lifetime/removal.ts";
import { sweepOnce } from "../../lifetime/sweep.ts";
import { bounds, damaged, listEntries, type Saved, type Slot } from "./entries.ts";

/** The label of a warm start's volume. Its value is the version of the volume's layout. */
export const CACHE_LABEL = "formulas.cache";
export type VolumeStore = Saved["store"] & { kind: "volume" };

/** Makes volumes for saved data, each of which goes with `scope` unless it is kept. Lost ones are removed meanwhile. */
export async function createVolumeStores(scope: Scope, engine: Engine, count: number): Promise<Slot<VolumeStore>[]> {
  // First, or a job that is killed early would add its volumes to all that the job before it has left.
  if (engine.job && !contextOf(scope).owner.keeps) await sweepOnce(engine);
  scope.signal.throwIfAborted();
  const { endpoint } = engine;
  const slots = Array.from({ length: count }, () => {
    const store: VolumeStore = { kind: "volume", endpoint, name: `formulas-cache-${uniqueSuffix()}` };
    return { store, keep: removeWith(scope, store) };
  });
  const creating = slots.map(({ store }) => engine.volumes.create(store.name, volumeLabels(engine)));
  const settled = Promise.allSettled([...creating, removeLostVolumes(engine)]);
  scope.defer(() => settled);
  await Promise.all(creating);
  return slots;
}

/** The labels of a warm start's volume that this process makes. */
export function volumeLabels(engine: Engine): Labels {
  return {
    [CACHE_LABEL]: "2",
    ...makerLabels(engine, processStamp()),
    ...ownerOfRecorded(engine),
    "formulas.created": now().toFixed(0),
  };
}

/** The volume of saved data. It fails with `damaged` if there is none. */
export async function existingVolume(engine: Engine, { store }: Saved): Promise<VolumeStore> {
  if (store.kind === "volume" && (await engine.volumes.labels(store.name))) return store;
  throw damaged("its volume has gone");
}

/** Removes the volumes that no record of ours leads to any more, and those of any state folder that are too old. */
async function removeLostVolumes(engine: Engine): Promise<void> {
  const volumes = (await engine.list(CACHE_LABEL)).filter(({ kind }) => kind === "volume");
  // Asked before the records are read, since a maker that has ended can write no more of those.
  const makers = await Promise.all(volumes.map(({ labels }) => makerStatus(engine, labels)));
  const finished = volumes.filter((_, at) => makers[at] === "ended");
  const recorded = listEntries().map(({ entry: { store } }) => store.kind === "volume" && store.name);
  for (const volume of volumes) {
    const lost = finished.includes(volume) && !recorded.includes(volume.name);
    const old = now() - Number(volume.labels["formulas.created"]) > bounds.age;
    // One that is in use is refused, and stays for now.
    if (lost || old) await engine.remove(volume).catch(() => {});
  }
}
