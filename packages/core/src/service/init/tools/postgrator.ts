import { numberOrder } from "../folders/order.ts";
import type { Tool } from "./tool.ts";

const migration = /^\d+\.do\.([^/]*\.)?sql$/;

/** Postgrator: `1.do.name.sql`, by number. It sends a file as one query, which Postgres runs as one transaction. */
export const postgrator: Tool = {
  name: "postgrator",
  fits: (folder) => folder.named(migration).length > 0,
  migrations: (folder) => folder.named(migration).sort(numberOrder),
  inTransaction: () => true,
  runsCode: true,
};
