import type { Invocation } from "../arguments.ts";
import { itemTable } from "../resources/item.ts";
import { survey } from "../resources/survey.ts";
import { print, printJson } from "../terminal.ts";

/** `formulas ps`. */
export async function ps({ options }: Invocation): Promise<number> {
  const { found, complete } = await survey();
  const items = found.map(({ item }) => item);
  if (options.json) printJson(items);
  else if (items.length > 0) print(itemTable(items));
  else if (complete) print("Nothing is running or cached.");
  return complete ? 0 : 1;
}
