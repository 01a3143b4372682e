import { numberOrder } from "../folders/order.ts";
import type { Tool } from "./tool.ts";

/** Graphile Migrate: what is committed, and then the current migration, as `watch --once` runs them. */
export const graphileMigrate: Tool = {
  name: "graphile-migrate",
  fits: (folder) => folder.named(/^committed\/\d{6}(-[^/]*)?\.sql$/).length > 0,
  marker: /^--! Hash: sha1:/m,
  migrations: (folder) => [
    ...folder.named(/^(committed\/)?\d+(-[^/]*)?\.sql$/).sort(numberOrder),
    ...folder.named(/^current(\/\d[^/]*)?\.sql$/),
  ],
  inTransaction: (head) => !/^--![ \t]*no-transaction\b/m.test(head),
};
