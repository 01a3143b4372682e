import { type Catalog, offersOf } from "../catalog/catalog.ts";
import { cycleOf, isStack } from "../model/order.ts";
import { type Block, isBlank, type Project, rowsOf } from "../model/project.ts";
import { error, type Finding } from "./problem.ts";

/** Checks what a block needs from others. */
export function* checkLinks(catalog: Catalog, project: Project, block: Block): Generator<Finding> {
  for (const { name, from, value } of rowsOf(block, "container.env")) {
    if (from === undefined) continue;
    const source = project.blocks.find(({ id }) => id === from);
    if (!source) yield error("container.env", `${name || "A variable"} refers to a block that has been removed.`);
    else if (!offersOf(catalog, source).includes(value))
      yield error("container.env", `"${source.name}" has no ${value}.`);
  }
  if (!isStack(project) && !rowsOf(block, "container.aliases").every(isBlank)) {
    yield error("container.aliases", "Aliases are host names on a network. Turn on Shared network.");
  }
  const cycle = cycleOf(project, block);
  if (cycle)
    yield error("#after", `These wait for each other in a cycle: ${cycle.map(({ name }) => name).join(" → ")}.`);
}
