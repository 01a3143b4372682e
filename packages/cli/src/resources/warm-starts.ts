import { existsSync } from "node:fs";
import { discardEntry, type Engine, ifMissing, listEntries, statusOf } from "@formulas/core/toolkit";
import type { Found } from "./item.ts";
import { type Resource, stateByMaker } from "./state.ts";

/** The warm starts in volumes of an engine. `mounted` names the volumes that containers which will stay are using. */
export function warmVolumes(engine: Engine, volumes: readonly Resource[], mounted: ReadonlySet<string>): Found[] {
  const entries = listEntries();
  return volumes.map(({ name, labels }) => {
    const record = entries.find(({ entry: { store } }) => store.kind === "volume" && store.name === name);
    // Without a record, it is being filled, is lost, or is someone else's.
    const idle = record ? "cached" : stateByMaker(labels, !engine.remote, "cached");
    const state = idle === "cached" && mounted.has(name) ? "held" : idle;
    return {
      item: { kind: "cache", name, state, formula: record?.entry.name, bytes: record?.entry.bytes },
      async remove() {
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
export function warmFolders(): Found[] {
  return listEntries().flatMap(({ key, entry }): Found[] => {
    if (entry.store.kind !== "directory") return [];
    const { path } = entry.store;
    async function remove(): Promise<boolean> {
      await discardEntry(key, entry);
      if (existsSync(path)) throw new Error("the folder is still there");
      return true;
    }
    return [{ item: { kind: "cache", name: path, state: "cached", formula: entry.name, bytes: entry.bytes }, remove }];
  });
}
