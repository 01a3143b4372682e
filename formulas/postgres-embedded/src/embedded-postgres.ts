import type { Formula } from "@formulas/core";
import type { PostgresConnection } from "@formulas/postgres";
import { defineLocalPostgres, type LocalPostgresOptions } from "@formulas/postgres/server";
import { version } from "../package.json";
import { findBinaries } from "./binaries.ts";
import { launch } from "./launch.ts";

/** Options of `embeddedPostgres()`. */
export interface EmbeddedPostgresOptions extends LocalPostgresOptions {}

/** A Postgres server that runs as a process of this machine, with no engine. */
export const embeddedPostgres: (options?: EmbeddedPostgresOptions) => Formula<PostgresConnection> = defineLocalPostgres(
  {
    name: "embeddedPostgres",
    packageVersion: version,
    binaries: async () => findBinaries().id,
    launch,
  },
);
