import { isStack } from "../model/order.ts";
import { mainPort } from "../model/ports.ts";
import { type Block, textOf } from "../model/project.ts";
import { formulaCode, schemeOf } from "./formula.ts";
import type { Scope } from "./scope.ts";
import { stackCode } from "./stack.ts";
import { type Code, call, member, quote } from "./syntax.ts";

/** A script that starts the blocks and prints where they are. */
export function scriptCode(scope: Scope): Code[] {
  const { blocks } = scope.project;
  const stacked = isStack(scope.project);
  const start = (name: string, formula: Code): Code => [`await using ${name} = await `, formula, ".start();"];
  const starts = stacked
    ? [start("services", stackCode(scope))]
    : blocks.map((block) => start(scope.nameOf(block), formulaCode(scope, block)));
  const prints = blocks.map((block) => {
    const output = stacked ? member("services", block.name) : scope.nameOf(block);
    return [call("console.log", quote(`${block.name}:`), ...addressOf(scope, block, output)), ";"];
  });
  return [...starts, "", ...prints, "// Your code goes here. Everything is removed when it ends."];
}

function addressOf(scope: Scope, block: Block, output: string): string[] {
  const port = mainPort(block);
  if (scope.catalog.get(block.kind)?.service) return [`${output}.url`];
  if (block.kind === "custom") {
    if (!port) return [`${output}.container.name`];
    return schemeOf(block) ? [`${output}.url`] : [`${output}.host`, `${output}.port`];
  }
  if (textOf(block, "wait.kind") === "exit") return [`await ${output}.logs()`];
  return port ? [`${output}.host`, `${output}.port(${port})`] : [`${output}.name`];
}
