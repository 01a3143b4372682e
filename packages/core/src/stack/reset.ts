import { FormulaError } from "../base/errors/formula-error.ts";
import { toFormulaError } from "../base/errors/wrapping.ts";
import { type ResetOptions, type Resettable, resetMethod } from "../formula/reset.ts";

// A stack whose member is called `reset` has no such method, and the stack around it must still reach its members.
const resetKey = Symbol.for("formulas.reset");

/** Gives a stack's output a `reset()` that resets every member that has one. A spread of the output leaves it out. */
export function withReset<T extends object>(output: T, members: ReadonlyMap<string, object>): T {
  const value = resetMethod((options) => resetMembers(members, options));
  return Object.defineProperties(output, { [resetKey]: { value }, ...(!("reset" in output) && { reset: { value } }) });
}

async function resetMembers(members: ReadonlyMap<string, object>, options: ResetOptions): Promise<void> {
  const resets = [...members].map(async ([member, output]) => {
    const { reset, [resetKey]: own = reset } = output as Partial<Resettable> & { [resetKey]?: Resettable["reset"] };
    try {
      if (typeof own === "function") await (own as (options: ResetOptions) => unknown).call(output, options);
    } catch (thrown) {
      const error = toFormulaError(thrown, "FORK_FAILED", "Its reset failed");
      const details = { ...error.details, member, cause: error.cause ?? error };
      throw new FormulaError(error.code, `The member "${member}" was not reset. ${error.message}`, details);
    }
  });
  // After a failure, no other member's reset may still be under way.
  await Promise.allSettled(resets);
  await Promise.all(resets);
}
