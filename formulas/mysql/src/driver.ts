import { defineDriver } from "@formulas/core/service";
import { spellings } from "./address.ts";
import { close, connect, isRefusal, loadClient } from "./client.ts";
import { databaseForks } from "./forks/databases.ts";
import { resets } from "./resets/resetter.ts";
import { filledInstead } from "./script/databases.ts";
import { binaryDump } from "./script/dumps.ts";
import { includesOf } from "./script/reader.ts";
import { Runner } from "./script/runner.ts";
import type { MysqlConnection } from "./types.ts";

/** How to talk to MySQL and MariaDB, wherever they run. */
export const driver = defineDriver<MysqlConnection>({
  name: "mysql",
  schemes: ["mysql", "mariadb", "mysql2"],
  port: 3306,
  load: loadClient,
  ...spellings,
  connect: (address) => connect(spellings.config(address)),
  close,
  isRefusal,
  layers: {},
  scripts: {
    extensions: [".sql"],
    csv: true,
    products: ["mysql", "mariadb"],
    filledInstead,
    refusal: binaryDump,
    includes: includesOf,
    open: async (site) => new Runner(site),
  },
  forks: { module: import.meta.url, ...databaseForks },
  resets,
});
