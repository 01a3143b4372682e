import { existsSync } from "node:fs";
import type { Engine, Resource } from "../../engine/engine.ts";
import { refusalOf } from "../../engine/errors.ts";
import { OWNER_LABEL } from "../../lifetime/owners/labels.ts";
import { makerStatus } from "../../lifetime/owners/status.ts";
import { discardEntry, listEntries } from "../../service/warm-starts/entries.ts";
import type { InventoryItem, State } from "./item.ts";
import { stateOf, toState } from "./state.ts";

/** The warm starts in volumes of an engine. `mounted` names the volumes that containers which will stay are using. */
export function warmVolumes(
  engine: Engine,
  volumes: readonly Resource[],
  mounted: ReadonlySet<string>,
): Promise<InventoryItem[]> {
  const entries = listEntries();
  const describing = volumes.map(async ({ name, labels }): Promise<InventoryItem> => {
    const record = entries.find(({ entry: { store } }) => store.kind === "volume" && store.name === name);
    const idle = record ? "cached" : await stateWithoutRecord(engine, labels);
    const state = idle === "cached" && mounted.has(name) ? "held" : idle;
    return {
      kind: "cache",
      name,
      state,
      formula: record?.entry.name,
      bytes: record?.entry.bytes,
      async prune() {
        try {
          await engine.remove({ kind: "volume", id: name });
        } catch (error) {
          // A container has begun to use it.
          if (refusalOf(error) === "in use") return false;
          throw error;
        }
        if (record) await discardEntry(record.key, record.entry);
        return true;
      },
    };
  });
  return Promise.all(describing);
}

// It is being filled, is lost, is a job's, or is someone else's.
async function stateWithoutRecord(engine: Engine, labels: Resource["labels"]): Promise<State> {
  return OWNER_LABEL in labels ? stateOf(engine, labels) : toState(await makerStatus(engine, labels), "cached");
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
