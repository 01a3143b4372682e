import { FormulaError } from "../errors/formula-error.ts";
import { suppress, toFormulaError } from "../errors/wrapping.ts";
import { type Context, contextOf, descriptionOf } from "../formula/context.ts";
import { makeFormula } from "../formula/make.ts";
import { formulaRule, hostNameRule, nested, startIn } from "../formula/scope.ts";
import type { Formula, OutputOf, Scope, Shared } from "../formula/types.ts";
import { network } from "../network/network.ts";
import { invalidOption, readOption, readOptions, rule } from "../options/rules.ts";
import { isPlainObject } from "../secrets/inspect.ts";
import { sharedRule, sharingFor } from "../sharing/terms.ts";
import { stackEnv } from "./env.ts";

/** A started stack: its members, and their variables. */
export type Stack<Members> = { readonly [Key in keyof Members]: Members[Key] } & {
  /** Each member's address under its key (`DB_URL`), and conventional names that only one member gives. */
  readonly env: Readonly<Record<string, string>>;
};

/** What the function of a stack is given. */
export interface StackBuilder {
  /** Starts a member. Its key is its host name for the others. */
  add<Output, const Key extends string>(
    key: Key extends "stop" | "env" ? never : Key,
    formula: Formula<Output>,
  ): Promise<Output>;
  /** Aborts when the start is cancelled or a member fails. */
  readonly signal: AbortSignal;
  /** Registers work for the stop. */
  defer(release: () => unknown): void;
}

/** Options of `stack()`. */
export interface StackOptions {
  /** Its name in errors. It also keeps apart shared stacks whose functions have the same source text. */
  readonly name?: string;
  /** Gives all equal starts, in any process of this user and project, the same containers and the same data. */
  readonly shared?: Shared;
}

interface FreeKeys {
  readonly stop?: never;
  readonly env?: never;
  readonly then?: never;
}

type Members = Readonly<Record<string, Formula<object>>>;
type Build = (builder: StackBuilder) => unknown;

const keyRule = rule.refine(hostNameRule, (key: string) =>
  ["stop", "env", "then"].includes(key)
    ? `cannot be "${key}", which has a meaning of its own on a started stack.`
    : undefined,
);

/** Members that start in the order that your function gives, on one new network. */
export function stack<Output extends object & FreeKeys>(
  build: (builder: StackBuilder) => Output | Promise<Output>,
  options?: StackOptions,
): Formula<Stack<Output>>;
/** Members that start side by side, on one new network. Each key is a host name for the others. */
export function stack<M extends Readonly<Record<keyof M, Formula<object>>> & FreeKeys>(
  members: M & (M extends CallableFunction ? never : unknown),
  options?: StackOptions,
): Formula<Stack<{ [Key in keyof M]: OutputOf<M[Key]> }>>;
export function stack(given: object, options: StackOptions = {}): Formula<object> {
  const { name = "stack", shared } = readOptions("stack", { name: rule.text(), shared: sharedRule }, options);
  const plan = readOption(
    rule.either(rule.record(formulaRule, keyRule), rule.callback()),
    given as Members | Build,
    "stack(): members",
  );
  const members = typeof plan === "function" ? undefined : plan;
  return makeFormula({
    name,
    identity: [plan, shared],
    members,
    images: [...new Set(Object.values(members ?? {}).flatMap((member) => descriptionOf(member).images))],
    async acquire(scope) {
      const context = contextOf(scope);
      const sharing = sharingFor(shared, context, [name, plan]);
      // A stack inside a stack joins the outer network, unless it has to outlive it.
      const joins = context.network && (!shared || context.sharing);
      const place = { sharing, network: joins ? context.network : lazyNetwork(scope, sharing) };
      return nested(scope, name, (inner) => startMembers(inner, name, plan), place);
    },
  });
}

function lazyNetwork(scope: Scope, sharing: Context["sharing"]): Context["network"] {
  const taken = new Set<string>();
  let name: Promise<string> | undefined;
  return {
    name: () => (name ??= startIn(scope, network(), { sharing }).then((made) => made.name)),
    claim(alias) {
      let free = alias;
      for (let n = 2; taken.has(free); n++) free = `${alias}-${n}`;
      taken.add(free);
      return free;
    },
  };
}

async function startMembers(scope: Scope, name: string, plan: Members | Build): Promise<object> {
  const { sharing } = contextOf(scope);
  const keys = new Set<string>();
  const started = new Map<string, object>();

  async function add<Output>(key: string, formula: Formula<Output>): Promise<Output> {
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

  const output =
    typeof plan === "function"
      ? await plan({ add, signal: scope.signal, defer: scope.defer })
      : Object.fromEntries(
          await Promise.all(Object.entries(plan).map(async ([key, member]) => [key, await add(key, member)])),
        );
  if (!isPlainObject(output) || "env" in output) {
    throw invalidOption(
      `${name}: the function`,
      "must return an object of members, such as { db, api }, without the key `env`.",
    );
  }
  return {
    ...output,
    get env() {
      return stackEnv(started);
    },
  };
}

function memberFailed(name: string, member: string, thrown: unknown): FormulaError {
  const error = toFormulaError(thrown, "START_FAILED", "It did not start");
  const message = `The member "${member}" of ${name === "stack" ? "the stack" : name} failed. ${error.message}`;
  const named = new FormulaError(error.code, message, { ...error.details, member, cause: error.cause ?? error });
  if ("suppressed" in error) suppress(named, error.suppressed);
  return named;
}
