// A warm start has the server's files, but not what `init` has set in its memory.
import type { Site } from "@formulas/core/service";
import type { Db } from "mongodb";
import { withClient } from "../client.ts";
import type { MongoConnection } from "../connection.ts";
import { dataPath } from "./container.ts";

/** The settings of each container's server before `init`. */
const firstSettings = new WeakMap<object, string>();

async function settingsOf(admin: Db): Promise<string> {
  const { $clusterTime, operationTime, ...parameters } = await admin.command({ getParameter: "*" });
  return JSON.stringify(parameters);
}

/** Remembers the settings of a server that has just started. */
export async function noteSettings({ container }: Site<MongoConnection>, admin: Db): Promise<void> {
  if (container) firstSettings.set(container, await settingsOf(admin));
}

/** Whether a server that starts from a copy of the data folder would be the same as this one. */
export function survivesRestart({ address, container }: Site<MongoConnection>): Promise<boolean> {
  return withClient(address, async (client) => {
    const admin = client.db("admin");
    const { dbPath = dataPath, engine = "wiredTiger" } =
      (await admin.command({ getCmdLineOpts: 1 })).parsed.storage ?? {};
    if (dbPath !== dataPath || engine !== "wiredTiger") return false;
    for (const { name } of (await admin.command({ listDatabases: 1, nameOnly: true })).databases)
      if ((await client.db(name).command({ profile: -1 })).was > 0) return false;
    return container !== undefined && firstSettings.get(container) === (await settingsOf(admin));
  });
}
