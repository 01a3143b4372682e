import { resolve } from "node:path";
import { FormulaError } from "../errors/formula-error.ts";
import { conceal, concealPassword } from "../secrets/mask.ts";
import { isSecret, reveal } from "../secrets/secret.ts";
import { nearest } from "./nearest.ts";
import { isRecord, show } from "./values.ts";

/** How one option is checked. It is data too, so that tools can draw a form from it. */
export interface Rule {
  /** The sort of value. */
  readonly kind:
    | "text"
    | "password"
    | "path"
    | "number"
    | "boolean"
    | "choice"
    | "list"
    | "record"
    | "object"
    | "other";
  /** What the value must be, to finish the sentence "`name` must be …". */
  readonly expected: string;
  /** The values of a choice. */
  readonly choices?: readonly string[];
  /** The rule for each item of a list or record. */
  readonly item?: Rule;
  /** Whether the value is of this rule's type, valid or not. */
  fits(value: unknown): boolean;
  /** Checks a value that fits, and returns an immutable copy of it. */
  read(value: never, path: string): unknown;
}

/** A rule for each option of `Options`. */
export type Rules<Options> = { readonly [Key in keyof Options]-?: Rule };

/** The error for a bad option, where `path` is like `postgres(): init[0]`. */
export function invalidOption(path: string, problem: string): FormulaError<"INVALID_OPTION"> {
  return new FormulaError("INVALID_OPTION", `${path} ${problem}`);
}

function refuse(path: string, expected: string, value: unknown): never {
  throw invalidOption(path, `must be ${expected}, but is ${show(value)}.`);
}

/** Checks `value` against one rule, and returns its immutable copy. */
export function readOption<T>(rule: Rule, value: T, path: string): T {
  return rule.fits(value) ? (rule.read(value as never, path) as T) : refuse(path, rule.expected, value);
}

/** Checks the options object of the function `caller`, and returns an immutable copy with paths resolved. */
export function readOptions<Options>(
  caller: string,
  rules: Readonly<Record<string, Rule>>,
  options: Options,
  required: readonly string[] = [],
): Options {
  if (!isRecord(options)) refuse(`${caller}(): the options`, "an object", options);
  return readFields(rules, options, `${caller}(): `, required) as Options;
}

type Fields = Record<string, unknown>;

function readFields(
  rules: Readonly<Record<string, Rule>>,
  value: Fields,
  at: string,
  required: readonly string[],
): Fields {
  const copy: Fields = {};
  for (const [key, field] of Object.entries(value)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) throw invalidOption(at + key, `is not an option. ${hintFor(key, rules)}`);
    if (field !== undefined) copy[key] = readOption(rule, field, at + key);
  }
  const missing = required.find((key) => !(key in copy));
  if (missing) throw invalidOption(at + missing, `is missing. It must be ${rules[missing]?.expected}.`);
  return Object.freeze(copy);
}

/** The names of the fields of each `rule.object`. */
const fieldsOf = new WeakMap<Rule, readonly string[]>();

function hintFor(key: string, rules: Readonly<Record<string, Rule>>): string {
  const guess = nearest(key, Object.keys(rules));
  if (guess) return `Did you mean ${guess}?`;
  for (const [name, rule] of Object.entries(rules)) {
    const inner = nearest(key, fieldsOf.get(rule) ?? []);
    if (inner) return `Did you mean ${name}: { ${inner} }?`;
  }
  return `The options are ${Object.keys(rules).join(", ")}.`;
}

function simple<T>(kind: Rule["kind"], type: string, expected: string, valid: (value: T) => boolean): Rule {
  return {
    kind,
    expected,
    fits: (value) => typeof value === type,
    read: (value: T, path) => (valid(value) ? value : refuse(path, expected, value)),
  };
}

/** The building blocks of option checks. */
export const rule = {
  /** Text that is not empty, or that passes `test`. */
  text(expected = "text that is not empty", test: RegExp | ((text: string) => boolean) = /./s): Rule {
    const passes = (text: string): boolean => (typeof test === "function" ? test(text) : test.test(text));
    return simple("text", "string", expected, (text: string) => !text.includes("\0") && passes(text));
  },
  /** A string or a secret, given back as a string and masked from then on. The error never quotes it. */
  password(expected = "text that is not empty", test: (text: string) => boolean = (text) => text !== ""): Rule {
    return {
      kind: "password",
      expected,
      fits: (value) => typeof value === "string" || isSecret(value),
      read(value: string, path) {
        const text = reveal(value);
        if (text.includes("\0")) throw invalidOption(path, "must not hold a NUL character.");
        if (!text.isWellFormed() || !test(text)) throw invalidOption(path, `must be ${expected}.`);
        // The path begins with the service's name, as in "postgres(): password".
        if (/password$/i.test(path)) concealPassword(text, path.split(/[(.]/, 1));
        else conceal(text);
        return text;
      },
    };
  },
  /** The value of an environment variable: any string, or a secret. */
  variable(): Rule {
    return {
      kind: "text",
      expected: "a string or secret()",
      fits: (value) => typeof value === "string" || isSecret(value),
      read(value: string, path) {
        if (reveal(value).includes("\0")) throw invalidOption(path, "must not hold a NUL character.");
        return value;
      },
    };
  },
  /** A path on this machine, resolved against the working directory now. */
  path(): Rule {
    const text = rule.text("a path");
    return { ...text, kind: "path", read: (value, path) => resolve(text.read(value, path) as string) };
  },
  /** A whole number in a range. */
  integer(min = 0, max = Number.MAX_SAFE_INTEGER): Rule {
    const expected = `a whole number from ${min}${max === Number.MAX_SAFE_INTEGER ? " up" : ` to ${max}`}`;
    return simple("number", "number", expected, (n: number) => Number.isInteger(n) && n >= min && n <= max);
  },
  /** A finite number that passes `test`. */
  number(expected = "a number", test: (value: number) => boolean = () => true): Rule {
    return simple("number", "number", expected, (n: number) => Number.isFinite(n) && test(n));
  },
  /** `true` or `false`. */
  boolean(): Rule {
    return simple("boolean", "boolean", "true or false", () => true);
  },
  /** One of a few strings. */
  choice(...choices: string[]): Rule {
    const expected = choices.map((choice) => JSON.stringify(choice)).join(" or ");
    return { ...simple("choice", "string", expected, (text: string) => choices.includes(text)), choices };
  },
  /** A function. */
  callback(): Rule {
    return simple("other", "function", "a function", () => true);
  },
  /** Any value that `fits`, kept as it is. */
  instance(expected: string, fits: (value: unknown) => boolean): Rule {
    return { kind: "other", expected, fits, read: (value) => value };
  },
  /** An array of `item`. */
  list(item: Rule, expected = `an array, each item ${item.expected}`): Rule {
    const read = (items: unknown[], path: string): unknown =>
      Object.freeze(Array.from(items, (value, index) => readOption(item, value, `${path}[${index}]`)));
    return { kind: "list", expected, item, fits: Array.isArray, read };
  },
  /** An object of `item` under names that pass `name`. */
  record(item: Rule, name: Rule = rule.text()): Rule {
    const read = (fields: Fields, path: string): unknown =>
      Object.freeze(
        Object.fromEntries(
          Object.entries(fields).map(([key, value]) => [
            readOption(name, key, `${path}: each name`),
            readOption(item, value, `${path}.${key}`),
          ]),
        ),
      );
    return { kind: "record", expected: `an object, each value ${item.expected}`, item, fits: isRecord, read };
  },
  /** An object with known fields. */
  object(rules: Readonly<Record<string, Rule>>, required: readonly string[] = []): Rule {
    const read = (fields: Fields, path: string): unknown => readFields(rules, fields, `${path}.`, required);
    const made: Rule = { kind: "object", expected: `{ ${Object.keys(rules).join(", ")} }`, fits: isRecord, read };
    fieldsOf.set(made, Object.keys(rules));
    return made;
  },
  /** The first of `rules` whose type the value has. */
  either(...rules: [Rule, ...Rule[]]): Rule {
    return {
      ...rules[0],
      expected: rules.map((one) => one.expected).join(", or "),
      fits: (value) => rules.some((one) => one.fits(value)),
      read: (value, path) => rules.find((one) => one.fits(value))?.read(value, path),
    };
  },
  /** `base`, and then `problem`, which returns what is wrong with the value, if anything. */
  refine<T>(base: Rule, problem: (value: T) => string | undefined | false): Rule {
    return {
      ...base,
      read(value, path) {
        const copy = base.read(value, path) as T;
        const found = problem(copy);
        if (found) throw invalidOption(path, found);
        return copy;
      },
    };
  },
} as const;
