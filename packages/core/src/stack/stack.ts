import { readOption, readOptions, rule } from "../base/options/rules.ts";
import { network } from "../container/network.ts";
import { type Context, contextOf, descriptionOf } from "../formula/context.ts";
import type { Resettable } from "../formula/reset.ts";
import { formulaRule, nested, startIn } from "../formula/scope.ts";
import type { Formula, Scope, Shared } from "../formula/types.ts";
import { makeFormula } from "../lifetime/owned-formula.ts";
import { sharedRule, sharingFor } from "../lifetime/sharing/options.ts";
import { type Build, keyRule, type Members, type StackBuilder, startMembers } from "./members.ts";

/** A started stack: its members, and their variables. */
export type Stack<Members> = { readonly [Key in keyof Members]: Members[Key] } & {
  /** Each member's address under its key (`DB_URL`), and conventional names that only one member gives. */
  readonly env: Readonly<Record<string, string>>;
};

/** Options of `stack()`. */
export interface StackOptions {
  /** Its name in errors. It also keeps apart shared stacks whose functions have the same source text. */
  readonly name?: string;
  /** Gives all equal starts, in any process of this user and project, the same containers and the same data. */
  readonly shared?: Shared;
}

// The text is what the compiler shows.
interface FreeKeys {
  readonly stop?: "a started stack has its own stop: choose another key";
  readonly env?: "a started stack has its own env: choose another key";
  readonly then?: never;
}

/**
 * Formulas on one new network, where each key is a host name for the others. The members of an object start side by
 * side, and those of a function in the order in which it adds them.
 */
export function stack<Outputs extends object & FreeKeys>(
  members:
    | { readonly [Key in keyof Outputs]: Formula<Outputs[Key]> }
    | ((builder: StackBuilder) => Outputs | Promise<Outputs>),
  options?: StackOptions,
): Formula<Stack<Outputs> & ("reset" extends keyof Outputs ? unknown : Resettable)>;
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
