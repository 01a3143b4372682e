import { FormulaError } from "../base/errors/formula-error.ts";
import { suppress, toFormulaError } from "../base/errors/wrapping.ts";
import { invalidOption, readOption, rule } from "../base/options/rules.ts";
import { isPlainObject } from "../base/secrets/inspect.ts";
import { abortable } from "../base/time/abort.ts";
import { contextOf } from "../formula/context.ts";
import { formulaRule, hostNameRule, startIn } from "../formula/scope.ts";
import type { Formula, Scope } from "../formula/types.ts";
import { stackEnv } from "./env.ts";
import { withReset } from "./reset.ts";

/** What the function of a stack is given. */
export interface StackBuilder {
  /** Starts a member. Its key is its host name for the others. If it fails, so does the stack. */
  add<Output, const Key extends string>(
    key: Key extends "stop" | "env" ? never : Key,
    formula: Formula<Output>,
  ): Promise<Output>;
  /** Aborts when the start is cancelled or a member fails. */
  readonly signal: AbortSignal;
  /** Registers work for the stop. */
  defer(release: () => unknown): void;
}

export type Members = Readonly<Record<string, Formula<object>>>;
export type Build = (builder: StackBuilder) => unknown;

const membersKey = Symbol.for("formulas.members");

export const keyRule = rule.refine(hostNameRule, (key: string) =>
  ["stop", "env", "then"].includes(key)
    ? `cannot be "${key}", which has a meaning of its own on a started stack.`
    : undefined,
);

/** Starts a stack's members in `scope`, and gives the stack's output. */
export async function startMembers(scope: Scope, name: string, plan: Members | Build): Promise<object> {
  const { sharing } = contextOf(scope);
  const keys = new Set<string>();
  const started = new Map<string, object>();

  async function start<Output>(key: string, formula: Formula<Output>): Promise<Output> {
    readOption(keyRule, key, "add(): the key");
    readOption(formulaRule, formula, `add(): the member "${key}"`);
    if (keys.has(key.toLowerCase()))
      throw invalidOption(`${name}: the key "${key}"`, "is used twice. Host names ignore case.");
    keys.add(key.toLowerCase());
    try {
      const output = await startIn(scope, formula, {
        alias: key,
        sharing: sharing && { ...sharing, path: `${sharing.path}/${key}` },
      });
      started.set(key, output as object);
      return output;
    } catch (error) {
      throw memberFailed(name, key, error);
    }
  }

  // The function may not have awaited a member yet, or ever. That member's failure is the stack's all the same.
  const adding = new Map<unknown, string>();
  const failure = new AbortController();
  function add<Output>(key: string, formula: Formula<Output>): Promise<Output> {
    const starting = start(key, formula);
    adding.set(starting, key);
    starting.catch((error) => failure.abort(error));
    return starting;
  }

  async function addAll(): Promise<unknown> {
    if (typeof plan === "function") return plan({ add, signal: scope.signal, defer: scope.defer });
    const entries = Object.entries(plan).map(async ([key, member]) => [key, await add(key, member)]);
    return Object.fromEntries(await Promise.all(entries));
  }

  const output = await abortable(addAll(), failure.signal);
  if (!isPlainObject(output) || "env" in output) {
    throw invalidOption(
      `${name}: the function`,
      "must return an object of members, such as { db, api }, without the key `env`.",
    );
  }
  const pending = Object.values(output).find((value) => adding.has(value));
  if (pending)
    throw invalidOption(`${name}: the function`, `lacks an \`await\` before add("${adding.get(pending)}", …).`);
  await Promise.all(adding.keys());
  const whole = {
    ...output,
    get env() {
      return stackEnv(started);
    },
  };
  return withReset(Object.defineProperty(whole, membersKey, { value: started }), started);
}

/** The outputs of a started stack's members by their keys, also of those that its function did not return. */
export function membersOf(output: object): ReadonlyMap<string, object> | undefined {
  return (output as { [membersKey]?: ReadonlyMap<string, object> })[membersKey];
}

function memberFailed(name: string, member: string, thrown: unknown): FormulaError {
  const error = toFormulaError(thrown, "START_FAILED", "It did not start");
  const message = `The member "${member}" of ${name === "stack" ? "the stack" : name} failed. ${error.message}`;
  const named = new FormulaError(error.code, message, { ...error.details, member, cause: error.cause ?? error });
  if ("suppressed" in error) suppress(named, error.suppressed);
  return named;
}
