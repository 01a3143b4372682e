import type { Invocation } from "../arguments.ts";
import { inventory, itemTable } from "../inventory.ts";
import { print, printJson } from "../terminal.ts";

/** `formulas ps`. */
export async function ps({ options }: Invocation): Promise<number> {
  const { items, complete } = await inventory();
  if (options.json) printJson(items);
  else if (items.length > 0) print(itemTable(items));
  else if (complete) print("Nothing is running or cached.");
  return complete ? 0 : 1;
}
