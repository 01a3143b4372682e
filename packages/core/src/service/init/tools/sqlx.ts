import { numberOrder } from "../folders/order.ts";
import type { Tool } from "./tool.ts";

const migration = /^\d+_[^/]*(?<!\.down)\.sql$/;

/** sqlx: numbered files, with or without `.up`. Only the crate around them tells them from anyone's. */
export const sqlx: Tool = {
  name: "sqlx",
  fits: (folder) => /\bsqlx\b/.test(folder.text("../Cargo.toml")) && folder.named(migration).length > 0,
  migrations: (folder) => folder.named(migration).sort(numberOrder),
  inTransaction: (head) => !head.startsWith("-- no-transaction"),
};
