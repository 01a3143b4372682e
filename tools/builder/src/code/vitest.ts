import { isStack } from "../model/order.ts";
import { mainPort } from "../model/ports.ts";
import { type Block, textOf } from "../model/project.ts";
import { formulaCode } from "./formula.ts";
import type { Scope } from "./scope.ts";
import { stackCode } from "./stack.ts";
import { array, body, type Code, call, member, object, type Property, quote } from "./syntax.ts";

/** A test file with the blocks as fixtures, and a first test for each. */
export function vitestCode(scope: Scope): Code[] {
  const { blocks } = scope.project;
  const stacked = isStack(scope.project);
  // What cannot fork has to say how long it lives.
  const perFile = (formula: Code): Code => array([formula, object([["scope", '"file"']])]);
  const fixture = (block: Block): Property => {
    const formula = formulaCode(scope, block);
    return [scope.nameOf(block), scope.catalog.get(block.kind)?.service?.forkable ? formula : perFile(formula)];
  };
  const fixtures: Property[] = stacked ? [["services", perFile(stackCode(scope))]] : blocks.map(fixture);
  const tests = blocks.flatMap((block): Code[] => {
    const name = stacked ? "services" : scope.nameOf(block);
    const lines = assertions(scope, block, stacked ? member(name, block.name) : name);
    return ["", [call("test", quote(`${block.name} is ready`), [`async ({ ${name} }) => `, body(lines)]), ";"]];
  });
  return [["const test = ", call(scope.use("createTest", "@formulas/vitest"), object(fixtures)), ";"], ...tests];
}

function assertions(scope: Scope, block: Block, output: string): Code[] {
  const expect = scope.use("expect", "vitest");
  if (scope.catalog.get(block.kind)?.service) {
    return [`const client = await ${output}.connect();`, `${expect}(client).toBeDefined();`];
  }
  const isCustom = block.kind === "custom";
  if (isCustom && mainPort(block)) return [`${expect}(${output}.port).toBeGreaterThan(0);`];
  const state = textOf(block, "wait.kind") === "exit" ? "ExitCode).toBe(0)" : "Running).toBe(true)";
  return [`const { State } = await ${output}${isCustom ? ".container" : ""}.inspect();`, `${expect}(State.${state};`];
}
