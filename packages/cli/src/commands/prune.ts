import { type InventoryItem, notice, reasonOf } from "@formulas/core/toolkit";
import type { Invocation } from "../arguments.ts";
import { inventory, itemTable } from "../inventory.ts";
import { print, printJson } from "../terminal.ts";

/** `formulas prune`. One failure does not keep the rest from being removed. */
export async function prune({ options }: Invocation): Promise<number> {
  const dry = options["dry-run"];
  const { items, complete } = await inventory();
  const removed: InventoryItem[] = [];
  let failures = 0;
  for (const item of items) {
    try {
      if (item.prune && (dry || (await item.prune()))) removed.push(item);
    } catch (error) {
      failures++;
      notice(`could not remove the ${item.kind} ${item.name}: ${reasonOf(error)}`);
    }
  }

  if (options.json) printJson(removed);
  else {
    const spared = items.length - removed.length - failures;
    if (removed.length > 0) print(itemTable(removed));
    const rest = spared > 0 ? ` Left ${spared}: \`formulas ps\` says who holds what.` : "";
    print(`${dry ? "Would remove" : "Removed"} ${removed.length || "nothing"}.${rest}`);
  }
  return complete && failures === 0 ? 0 : 1;
}
