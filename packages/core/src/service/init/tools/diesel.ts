import { compareText } from "../folders/order.ts";
import type { Tool } from "./tool.ts";

const versionOf = (file: string): string => (file.split(/[_/]/)[0] ?? "").replaceAll("-", "");

/** Diesel: each folder's `up.sql`, by the text before the first `_`, without its dashes. */
export const diesel: Tool = {
  name: "diesel",
  fits: (folder) => folder.named(/^\d[^/]*\/up\.sql$/).length > 0,
  migrations: (folder) => folder.named(/^[^/]+\/up\.sql$/).sort((a, b) => compareText(versionOf(a), versionOf(b))),
  history: {
    table: "__diesel_schema_migrations",
    columns: "version varchar(50) PRIMARY KEY, run_on timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP",
  },
  inTransaction: (_, file, folder) =>
    !/^\s*run_in_transaction\s*=\s*false/m.test(folder?.text(file.replace(/up\.sql$/, "metadata.toml")) ?? ""),
};
