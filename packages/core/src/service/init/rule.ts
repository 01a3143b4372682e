import { invalidOption, type Rule, readOption, rule } from "../../base/options/rules.ts";
import type { ScriptFormat } from "./types.ts";

const madeIn = Symbol.for("formulas.init.directory");

/** The working directory when the formula of a `run` step was made. Its inputs are relative to that. */
export function directoryOf(step: object): string {
  return (step as { [madeIn]?: string })[madeIn] ?? process.cwd();
}

/** Whether a service takes SQL, and so `{ sql }` steps and the conventions of migration tools. */
export function takesSql(format: ScriptFormat | undefined): boolean {
  return format?.extensions.includes(".sql") ?? false;
}

/** The rule for the `init` option. It gives a frozen array of steps. */
export function initRule(format: ScriptFormat | undefined): Rule {
  const object = objectStep(takesSql(format));
  const step = format ? rule.either(rule.path(), object) : object;
  const steps = rule.either(step, rule.list(step, "an array of these"));
  return {
    ...steps,
    read(value: unknown, path) {
      const copy = readOption(steps, value, path);
      return Array.isArray(copy) ? copy : Object.freeze([copy]);
    },
  };
}

function objectStep(withSql: boolean): Rule {
  const run = { run: rule.callback(), inputs: rule.list(rule.text(), "an array of paths or strings") };
  const fields = rule.object(withSql ? { sql: rule.text("text without a NUL character", /^/), ...run } : run);
  const expected = withSql ? "{ sql }, or { run, inputs }" : "{ run, inputs }";
  return {
    ...fields,
    expected,
    read(value: object, path) {
      const step = readOption(fields, value, path);
      if ("sql" in step ? Object.keys(step).length > 1 : !("run" in step)) {
        throw invalidOption(path, `must be ${expected}, but is { ${Object.keys(step).join(", ")} }.`);
      }
      return "sql" in step
        ? step
        : Object.freeze(Object.defineProperty({ ...step }, madeIn, { value: directoryOf(value) }));
    },
  };
}
