import type { Formula, ServerOptions } from "@formulas/core";
import { defineLocalService } from "@formulas/core/service";
import type { PostgresConnection } from "@formulas/postgres";
import { defaults, driver, type PostgresServerOptions, rules } from "@formulas/postgres/server";
import { version } from "../package.json";
import { findBinaries } from "./binaries.ts";
import { launch } from "./launch.ts";

/** Options of `embeddedPostgres()`. */
export interface EmbeddedPostgresOptions extends ServerOptions<PostgresConnection>, PostgresServerOptions {}

/** A Postgres server that runs as a process of this machine, with no engine. */
export const embeddedPostgres: (options?: EmbeddedPostgresOptions) => Formula<PostgresConnection> = defineLocalService<
  PostgresConnection,
  EmbeddedPostgresOptions,
  typeof defaults
>({
  name: "embeddedPostgres",
  packageVersion: version,
  driver,
  options: rules,
  defaults,
  login: ({ username, password, database }) => ({ username, password, database }),
  binaries: async () => findBinaries().id,
  launch,
});
