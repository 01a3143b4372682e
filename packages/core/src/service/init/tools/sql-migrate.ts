import { numberOrder } from "../folders/order.ts";
import { BREAKPOINT, between, type Tool } from "./tool.ts";

const command = (words: string, flags = "i"): RegExp =>
  new RegExp(`^[ \\t]*--[ \\t]*\\+migrate[ \\t]+${words}(?!\\S)`, flags);

/** sql-migrate: `-- +migrate Up` sections, numbered files first. It passes over all above a file's first marker. */
export const sqlMigrate: Tool = {
  name: "sql-migrate",
  marker: command("up", "im"),
  migrations: (folder) => folder.named(/^[^/]*\.sql$/).sort(numberOrder),
  reader() {
    const read = between(command("up"), command("down"), false);
    const end = command("StatementEnd");
    return (line) => read(end.test(line) ? BREAKPOINT : line);
  },
  history: { table: "gorp_migrations", columns: "id varchar(255) PRIMARY KEY, applied_at timestamp NULL" },
  inTransaction: (head) => !command("up[ \\t].*notransaction", "im").test(head),
};
