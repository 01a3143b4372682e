import { type Block, rowsOf } from "../model/project.ts";
import { formulaCode } from "./formula.ts";
import { identifiers, type Scope } from "./scope.ts";
import { body, type Code } from "./syntax.ts";

/** A module that exports a custom block as a formula. What it takes from other blocks becomes its options. */
export function moduleCode(scope: Scope, block: Block): Code[] {
  const name = scope.nameOf(block);
  const claim = identifiers();
  const inputs = new Map(
    rowsOf(block, "container.env").flatMap((row) =>
      row.from !== undefined && row.name ? [[row, claim(row.name)] as const] : [],
    ),
  );
  const formula = formulaCode(scope, block, [], (row) => `options.${inputs.get(row)}`);
  const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Options`;
  const options: Code[] = [
    `/** Options of \`${name}()\`. */`,
    [`export interface ${type} `, body([...inputs.values()].map((input) => `readonly ${input}: string;`))],
    "",
  ];
  return [
    ...(inputs.size > 0 ? options : []),
    "/** Start it with `start()` or `use()`, or add it to a stack. */",
    [`export function ${name}(${inputs.size > 0 ? `options: ${type}` : ""}) `, body([["return ", formula, ";"]])],
  ];
}
