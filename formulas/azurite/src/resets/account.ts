import type { Resets } from "@formulas/core/service";
import { apiOf } from "../api.ts";
import type { AzuriteConnection } from "../connection.ts";
import { type Containers, restoreContainers, saveContainers } from "./blobs.ts";
import { type Queues, restoreQueues, saveQueues } from "./queues.ts";
import { restoreTables, saveTables, type Tables } from "./tables.ts";

interface Saved {
  readonly containers: Containers;
  readonly queues: Queues;
  readonly tables: Tables;
}

/** A checkpoint is in this process's memory, since an app would see any copy in the account. */
export const resets: Resets<AzuriteConnection, unknown, Saved> = {
  open: (_site, target) => ({
    checkpoint: async () => ({
      containers: await saveContainers(apiOf(target(), "blob")),
      queues: await saveQueues(apiOf(target(), "queue")),
      tables: await saveTables(apiOf(target(), "table")),
    }),
    async restore(saved) {
      if (!saved) return;
      await restoreContainers(apiOf(target(), "blob"), saved.containers);
      await restoreQueues(apiOf(target(), "queue"), saved.queues);
      await restoreTables(apiOf(target(), "table"), saved.tables);
    },
  }),
};
