import { numberOrder } from "../folders/order.ts";
import type { Tool } from "./tool.ts";

const migration = /^\d+_[^/]*\.up\.sql$/;

/** golang-migrate. It sends a file as one query, which Postgres runs as one transaction. */
export const golangMigrate: Tool = {
  name: "golang-migrate",
  fits: (folder) => folder.named(migration).length > 0,
  migrations: (folder) => folder.named(migration).sort(numberOrder),
  history: { table: "schema_migrations", columns: "version bigint NOT NULL PRIMARY KEY, dirty boolean NOT NULL" },
  inTransaction: () => true,
};
