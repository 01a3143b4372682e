import { defineDriver } from "@formulas/core/service";
import { configOf, urlOf } from "./address.ts";
import { connect, isRefusal, load } from "./client.ts";
import type { MongoConnection } from "./connection.ts";
import { filledInstead } from "./data/other-databases.ts";
import { dumpRefusal, openRunner } from "./documents/runner.ts";
import { databaseForks } from "./forks.ts";
import { resets } from "./resets/resetter.ts";

/** How to talk to MongoDB, wherever it runs. */
export const driver = defineDriver<MongoConnection>({
  name: "mongo",
  schemes: ["mongodb"],
  port: 27017,
  load,
  url: urlOf,
  parse({ username, password, path, query }) {
    const authSource = [...query].find(([name]) => name.toLowerCase() === "authsource")?.[1];
    return { username, password, database: path || "test", authDatabase: authSource || path || "admin" };
  },
  config: configOf,
  env: (_address, url) => ({ MONGODB_URI: url, MONGO_URL: url }),
  connect,
  close: (client) => client.close(),
  isRefusal,
  layers: {},
  scripts: { extensions: [".json", ".jsonl", ".ndjson"], refusal: dumpRefusal, open: openRunner, filledInstead },
  forks: { module: import.meta.url, ...databaseForks },
  resets,
});
