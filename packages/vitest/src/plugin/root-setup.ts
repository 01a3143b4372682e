// A global set-up, which is the only way for a plug-in beside `projects` to learn whether any of them has it.
import { FormulaError } from "@formulas/core";
import type { TestProject } from "vitest/node";

export default function setup({ vitest }: TestProject): void {
  const isFiltered = vitest.config.project.length > 0;
  if (isFiltered || vitest.projects.some((project) => "formulas" in project.getProvidedContext())) return;
  // The tests would otherwise run against whatever DATABASE_URL they inherit.
  const remedy =
    "Put it in the `plugins` of each project that needs the services, or give that project `extends: true`.";
  throw new FormulaError("INVALID_OPTION", `formulas() stands beside \`projects\`, and none inherits it.\n${remedy}`);
}
