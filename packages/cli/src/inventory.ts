import { type InventoryItem, notice, takeInventory } from "@formulas/core/toolkit";
import { paint, table } from "./terminal.ts";

/** All that Formulas has made. Without an engine it says so, and is not `complete`. */
export async function inventory(): Promise<{ items: InventoryItem[]; complete: boolean }> {
  const { items, noEngine } = await takeInventory();
  if (noEngine) notice(noEngine.message);
  return { items, complete: !noEngine };
}

/** The items as a table with a heading. */
export function itemTable(items: readonly InventoryItem[]): string {
  const rows = items.map(({ kind, name, state, pid, project, image, ports = [], formula, bytes }) => [
    kind,
    name,
    state,
    project ?? (pid ? `pid ${pid}` : ""),
    [image ?? formula, ...ports, bytes && `${(bytes / 1e6).toFixed(1)} MB`].filter(Boolean).join("  "),
  ]);
  return table([["KIND", "NAME", "STATE", "OWNER", "DETAILS"].map((title) => paint("bold", title)), ...rows]);
}
