import type { Formula } from "@formulas/core";
import { invalidOption, rule } from "@formulas/core/service";
import { formulaFacts, readOption } from "@formulas/core/toolkit";

type Variables = Record<string, string | undefined>;

/**
 * The default export for a `globalSetup` file. It starts the formula before the first test, puts its `env` into the
 * workers, and stops it after the last.
 */
export function createGlobalSetup(
  formula: Formula<{ readonly env: Readonly<Record<string, string>> }>,
): (project: { readonly config: { env?: Partial<Variables> } }) => Promise<() => Promise<void>> {
  const formulaRule = rule.instance(
    "a formula, such as postgres() or stack({ db: postgres() })",
    (value) => formulaFacts(value) !== undefined,
  );
  readOption(formulaRule, formula, "createGlobalSetup(): the argument");

  return async ({ config }) => {
    const started = await formula.start();
    const { env } = started;
    if (typeof env !== "object" || env === null) {
      await started.stop();
      throw invalidOption(`createGlobalSetup(): ${formula.name}`, "has no `env`. Put it in a stack, which gives one.");
    }
    config.env ??= {};
    // The project's own variables win in its workers, and keep projects apart. The process's are for later set-up files.
    const restores = [assign(config.env, env), assign(process.env, env)];
    return () => {
      for (const restore of restores) restore();
      return started.stop();
    };
  };
}

function assign(target: Variables, values: Readonly<Variables>): () => void {
  const before = Object.keys(values).map((name) => [name, target[name]] as const);
  Object.assign(target, values);
  return () => {
    for (const [name, value] of before) {
      if (value === undefined) delete target[name];
      else target[name] = value;
    }
  };
}
