import { notice, reasonOf } from "@formulas/core/toolkit";
import type { Invocation } from "../arguments.ts";
import { type Item, itemTable } from "../resources/item.ts";
import { isPrunable, survey } from "../resources/survey.ts";
import { print, printJson } from "../terminal.ts";

/** `formulas prune`. One failure does not keep the rest from being removed. */
export async function prune({ options }: Invocation): Promise<number> {
  const dry = options["dry-run"];
  const { found, complete } = await survey();
  const removed: Item[] = [];
  let failures = 0;
  for (const { item, remove } of found.filter(({ item }) => isPrunable(item))) {
    try {
      if (dry || (await remove())) removed.push(item);
    } catch (error) {
      failures++;
      notice(`could not remove the ${item.kind} ${item.name}: ${reasonOf(error)}`);
    }
  }

  if (options.json) printJson(removed);
  else {
    const spared = found.length - removed.length - failures;
    if (removed.length > 0) print(itemTable(removed));
    const rest = spared > 0 ? ` Left ${spared}: \`formulas ps\` says who holds what.` : "";
    print(`${dry ? "Would remove" : "Removed"} ${removed.length || "nothing"}.${rest}`);
  }
  return complete && failures === 0 ? 0 : 1;
}
