import { compareText } from "../folders/order.ts";
import { between, type Tool } from "./tool.ts";

/** dbmate: `-- migrate:up` sections, by the file's name as text. */
export const dbmate: Tool = {
  name: "dbmate",
  marker: /^[ \t]*--[ \t]*migrate:up(?!\S)/im,
  migrations: (folder) => folder.named(/^\d[^/]*\.sql$/).sort(compareText),
  reader: () => between(/^[ \t]*--[ \t]*migrate:up(?!\S)/i, /^[ \t]*--[ \t]*migrate:down(?!\S)/i),
  history: { table: "schema_migrations", columns: "version varchar(128) PRIMARY KEY" },
  inTransaction: (head) => !/^--[ \t]*migrate:up[ \t].*\btransaction:false/m.test(head),
};
