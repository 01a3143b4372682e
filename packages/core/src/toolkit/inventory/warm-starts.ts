import { existsSync } from "node:fs";
import { ifMissing, statusOf } from "../../engine/docker/client.ts";
import type { Resource } from "../../engine/docker/thread/resources.ts";
import type { Engine } from "../../engine/find.ts";
import { discardEntry, listEntries } from "../../service/warm-starts/entries.ts";
import type { InventoryItem } from "./item.ts";
import { stateByMaker } from "./state.ts";

/** The warm starts in volumes of an engine. `mounted` names the volumes that containers which will stay are using. */
export function warmVolumes(
  engine: Engine,
  volumes: readonly Resource[],
  mounted: ReadonlySet<string>,
): InventoryItem[] {
  const entries = listEntries();
  return volumes.map(({ name, labels }) => {
    const record = entries.find(({ entry: { store } }) => store.kind === "volume" && store.name === name);
    // Without a record, it is being filled, is lost, or is someone else's.
    const idle = record ? "cached" : stateByMaker(labels, !engine.remote, "cached");
    const state = idle === "cached" && mounted.has(name) ? "held" : idle;
    return {
      kind: "cache",
      name,
      state,
      formula: record?.entry.name,
      bytes: record?.entry.bytes,
      async prune() {
        try {
          await engine.call("removeVolume", { name }).catch(ifMissing);
        } catch (error) {
          // A container has begun to use it.
          if (statusOf(error) === 409) return false;
          throw error;
        }
        if (record) await discardEntry(record.key, record.entry);
        return true;
      },
    };
  });
}

/** The warm starts of servers that run without an engine. */
export function warmFolders(): InventoryItem[] {
  return listEntries().flatMap(({ key, entry }): InventoryItem[] => {
    if (entry.store.kind !== "directory") return [];
    const { path } = entry.store;
    async function prune(): Promise<boolean> {
      await discardEntry(key, entry);
      if (existsSync(path)) throw new Error("the folder is still there");
      return true;
    }
    return [{ kind: "cache", name: path, state: "cached", formula: entry.name, bytes: entry.bytes, prune }];
  });
}
