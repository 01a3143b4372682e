import { debug } from "../base/debug.ts";
import { FormulaError, isFormulaError } from "../base/errors/formula-error.ts";
import { invalidOption, readOption, rule } from "../base/options/rules.ts";
import { descriptionOf } from "../formula/context.ts";
import { formulaRule, startIn } from "../formula/scope.ts";
import type { Formula, OutputOf } from "../formula/types.ts";
import { makeFormula } from "../lifetime/owned-formula.ts";

/** Starts the first formula that can run here. It falls through on `ENGINE_UNAVAILABLE`, and on nothing else. */
export function firstAvailable<const Choices extends readonly [Formula<unknown>, ...Formula<unknown>[]]>(
  ...choices: Choices
): Formula<OutputOf<Choices[number]>> {
  readOption(rule.list(formulaRule), choices, "firstAvailable(): arguments");
  if (choices.length === 0) throw invalidOption("firstAvailable():", "give at least one formula.");
  const descriptions = choices.map(descriptionOf);
  return makeFormula({
    name: choices.map((choice) => choice.name).join(" or "),
    identity: choices,
    images: descriptions.flatMap((description) => description.images),
    forkable: descriptions.every((description) => description.forkable),
    urlVariables: descriptions[0]?.urlVariables,
    async acquire(scope) {
      const failures: FormulaError[] = [];
      for (const choice of choices) {
        try {
          return (await startIn(scope, choice)) as OutputOf<Choices[number]>;
        } catch (error) {
          if (!isFormulaError(error, "ENGINE_UNAVAILABLE")) throw error;
          debug(`${choice.name}: not available here`);
          failures.push(error);
        }
      }
      const reasons = failures.map((failure, index) => `${choices[index]?.name}: ${failure.message}`);
      const message = `None of the formulas can run here.\n${reasons.join("\n")}`;
      throw new FormulaError("ENGINE_UNAVAILABLE", message, { cause: new AggregateError(failures) });
    },
  });
}
