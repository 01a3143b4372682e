import { descriptionOf, isFormula, contextOf as ownContextOf } from "../formula/context.ts";
import type { Formula, Scope, Shared } from "../formula/types.ts";
import { makeFormula as makeOwnFormula } from "../lifetime/owned-formula.ts";
import { lingerOf } from "../lifetime/sharing/options.ts";

/** Like `defineFormula`, where `identity`, usually the options, says what makes two such formulas equal. */
export const makeFormula: <Output>(definition: {
  readonly name: string;
  readonly identity: unknown;
  acquire(scope: Scope): Output | Promise<Output>;
}) => Formula<Output> = makeOwnFormula;

/** What tools can learn of a formula without starting it. */
export interface FormulaFacts {
  /** The images that it and its members will run, as far as they are known before the start. */
  readonly images: readonly { readonly image: string; readonly platform?: string }[];
  /** Its members, if it is a stack of an object. */
  readonly members?: Readonly<Record<string, Formula<unknown>>>;
  /** Whether its output has `fork()`. */
  readonly forkable: boolean;
  /** If it is a service, the conventional variables that hold its URL. */
  readonly urlVariables?: readonly string[];
}

/** The facts behind a formula, or `undefined` for any other value. */
export function formulaFacts(value: Formula<unknown>): FormulaFacts;
export function formulaFacts(value: unknown): FormulaFacts | undefined;
export function formulaFacts(value: unknown): FormulaFacts | undefined {
  if (!isFormula(value)) return undefined;
  const { members, images, container, forkable = false, urlVariables } = descriptionOf(value);
  const { platform } = (container ?? {}) as { platform?: string };
  return {
    images: members
      ? Object.values(members).flatMap((member) => formulaFacts(member).images)
      : images.map((image) => ({ image, platform })),
    members,
    forkable,
    urlVariables,
  };
}

/** Where a start takes place. */
export interface StartContext {
  /** Whether `FORMULAS_KEEP` is on, so that nothing is to be removed. */
  readonly keeps: boolean;
  /** The network of the stack around it. It is made when `name` is first asked for. */
  readonly network?: {
    name(): Promise<string>;
    /** `alias`, or `alias-2` and so on if another container has taken it. */
    claim(alias: string): string;
  };
  /** Its key in that stack. */
  readonly alias?: string;
  /** Inside a shared stack or formula, which part of it this start is. */
  readonly sharedPath?: string;
  /** How long its share lingers, by its own option or that of the stack around it; `undefined` if it is not shared. */
  linger(shared: Shared | undefined): number | undefined;
}

/** The context of the start that a scope belongs to. */
export function contextOf(scope: Scope): StartContext {
  const context = ownContextOf(scope);
  const { owner, network, alias, sharing } = context;
  return {
    keeps: owner.keeps,
    network,
    alias,
    sharedPath: sharing?.path,
    linger: (shared) => lingerOf(shared, context),
  };
}
