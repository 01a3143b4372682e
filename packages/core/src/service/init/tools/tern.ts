import { numberOrder } from "../folders/order.ts";
import type { Tool } from "./tool.ts";

const migration = /^\d+_[^/]+\.sql$/;

/** tern: numbered files, up to their separator. The reader of plain files knows that line. */
export const tern: Tool = {
  name: "tern",
  owns: (folder) => folder.has("tern.conf") && folder.named(migration).length > 0,
  marker: /^---- create above \/ drop below ----/m,
  migrations: (folder) => folder.named(migration).sort(numberOrder),
  inTransaction: (head) => !/^---- tern: disable-tx ----/m.test(head),
  caveat(head) {
    const action = /\{\{-?\s*(\.[A-Za-z]|(if|range|template|env)\s).*?\}\}/.exec(head)?.[0];
    return action && `tern's template ${action} is not filled in. If it must be, call tern from { run }.`;
  },
};
