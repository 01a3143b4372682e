import { invalidOption, type Rule, readOption, rule } from "../../base/options/rules.ts";
import { toolNames } from "./tools/names.ts";
import type { ScriptFormat } from "./types.ts";

const madeIn = Symbol.for("formulas.init.directory");

/** The fields of each kind of step. The first is required. */
const shapes: readonly (readonly [string, ...string[]])[] = [["sql"], ["run", "inputs"], ["path", "tool", "csv"]];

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
  const object = objectStep(format);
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

const csvRule = rule.object({
  table: rule.text(),
  dates: rule.choice("day-first", "month-first"),
  decimal: rule.choice(".", ","),
  null: rule.text("text", /^/),
  encoding: rule.text("the name of an encoding, such as windows-1251", isEncoding),
});

function isEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== "";
  } catch {
    return false;
  }
}

function objectStep(format: ScriptFormat | undefined): Rule {
  const withSql = takesSql(format);
  const fields = rule.object({
    ...(withSql && { sql: rule.text("text without a NUL character", /^/) }),
    run: rule.callback(),
    inputs: rule.list(rule.text(), "an array of paths or strings"),
    ...(withSql && { path: rule.path(), tool: rule.choice(...toolNames) }),
    ...(format?.csv && { csv: csvRule }),
  });
  const expected = withSql ? "{ sql }, or { run, inputs }, or { path, tool }" : "{ run, inputs }";
  return {
    ...fields,
    expected,
    read(value: object, path) {
      const step = readOption(fields, value, path);
      const keys = Object.keys(step);
      if (!shapes.some((shape) => shape[0] in step && keys.every((key) => shape.includes(key)))) {
        throw invalidOption(path, `must be ${expected}, but is { ${keys.join(", ")} }.`);
      }
      return "run" in step
        ? Object.freeze(Object.defineProperty({ ...step }, madeIn, { value: directoryOf(value) }))
        : step;
    },
  };
}
