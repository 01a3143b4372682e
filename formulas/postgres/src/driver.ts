import { defineDriver } from "@formulas/core/service";
import { configOf, envOf, loginOf, urlOf } from "./address.ts";
import { close, connect, isRefusal, loadClient } from "./client.ts";
import type { PostgresConnection } from "./connection.ts";
import { templateForks } from "./forks/templates.ts";
import { snapshotWithBaseline } from "./resets/baseline.ts";
import { hasNoGaps } from "./resets/gaps.ts";
import { openResetter } from "./resets/resetter.ts";
import { filledInstead } from "./script/databases.ts";
import { binaryDump } from "./script/dumps.ts";
import { includesOf } from "./script/reader.ts";
import { Runner } from "./script/runner.ts";
import { hasNoSystemSettings, needsRestart } from "./system-settings.ts";

/** How to talk to Postgres, wherever it runs. */
export const driver = defineDriver<PostgresConnection>({
  name: "postgres",
  schemes: ["postgres", "postgresql"],
  port: 5432,
  load: loadClient,
  url: urlOf,
  parse: loginOf,
  loginParameters: ["user", "password", "dbname"],
  config: configOf,
  env: envOf,
  connect,
  close,
  isRefusal,
  needsRestart,
  layers: { survivesRestart: hasNoSystemSettings, survivesSnapshot: hasNoGaps },
  forks: { module: import.meta.url, ...templateForks, snapshot: snapshotWithBaseline },
  resets: { open: openResetter },
  scripts: {
    extensions: [".sql"],
    csv: true,
    products: ["postgresql"],
    filledInstead,
    refusal: binaryDump,
    includes: includesOf,
    open: async (site) => new Runner(site),
  },
});
