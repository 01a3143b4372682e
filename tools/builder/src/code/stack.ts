import { isLinked, needsOf, wavesOf } from "../model/order.ts";
import type { Block } from "../model/project.ts";
import { formulaCode } from "./formula.ts";
import type { Scope } from "./scope.ts";
import { array, body, type Code, call, object, quote } from "./syntax.ts";

/** The expression for all blocks as a stack: an object where none waits for another, else a function. */
export function stackCode(scope: Scope): Code {
  const { project } = scope;
  const stack = scope.use("stack");
  if (!isLinked(project))
    return call(stack, object(project.blocks.map((block) => [block.name, formulaCode(scope, block)])));

  const waves = wavesOf(project);
  const steps = waves.map((wave, index): Code => {
    const earlier = waves.slice(0, index).flat();
    const started = (block: Block): Block[] => needsOf(project, block).filter((need) => earlier.includes(need));
    const adds = wave.map((block) => call("add", quote(block.name), formulaCode(scope, block, started(block))));
    const names = wave.map(scope.nameOf).join(", ");
    return wave.length === 1
      ? [`const ${names} = await `, adds, ";"]
      : [`const [${names}] = await `, call("Promise.all", array(adds)), ";"];
  });
  const members = object(waves.flat().map((block) => [block.name, scope.nameOf(block)]));
  return call(stack, ["async ({ add }) => ", body([...steps, ["return ", members, ";"]])]);
}
