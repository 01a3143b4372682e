import { compareText } from "../folders/order.ts";
import type { Tool } from "./tool.ts";

const migration = /^\d+_[^/]*\.sql$/;

/** Supabase's command line: the numbered files of `supabase/migrations`, by name as text. */
export const supabase: Tool = {
  name: "supabase",
  fits: (folder) => /[\\/]supabase[\\/]migrations$/.test(folder.root) && folder.named(migration).length > 0,
  migrations: (folder) => folder.named(migration).sort(compareText),
  inTransaction: () => true,
};
