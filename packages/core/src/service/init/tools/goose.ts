import { numberOrder } from "../folders/order.ts";
import { BREAKPOINT, between, type Tool } from "./tool.ts";

const annotation = (words: string, flags = "i"): RegExp =>
  new RegExp(`^[ \\t]*--[ \\t-]*\\+goose[ \\t]*${words}(?!\\S)`, flags);

/** goose: `-- +goose Up` sections, by the number before the first `_`. */
export const goose: Tool = {
  name: "goose",
  marker: annotation("up", "im"),
  migrations: (folder) => folder.named(/^\d+_[^/]*\.sql$/).sort(numberOrder),
  reader() {
    const read = between(annotation("up"), annotation("down"));
    const end = annotation("StatementEnd");
    return (line) => read(end.test(line) ? BREAKPOINT : line);
  },
  history: {
    table: "goose_db_version",
    columns:
      "id serial PRIMARY KEY, version_id bigint NOT NULL, is_applied boolean NOT NULL, tstamp timestamp DEFAULT now()",
  },
  inTransaction: (head) => !annotation("NO TRANSACTION", "im").test(head),
  caveat: (head) =>
    annotation("ENVSUB ON", "im").test(head)
      ? "goose's variables (ENVSUB) are not filled in. If they must be, call goose from { run }."
      : undefined,
  runsCode: true,
};
