import type { Formula, Scope } from "./types.ts";

/** Whoever must clean up what a start makes: this process, or a share that outlives it. */
export interface Owner {
  readonly id: string;
  /** The labels for all that it makes on an engine. */
  readonly labels: Readonly<Record<string, string>>;
  /** Whether `FORMULAS_KEEP` was on, so that nothing is to be removed. */
  readonly keeps: boolean;
  /** Called through `registerCleanup`. Older copies of core, whose formulas can be in our stacks, call it by this name. */
  entrust(task: object): () => void;
}

/** Where a start takes place. Each formula passes it on to those that it starts. */
export interface Context {
  readonly signal?: AbortSignal;
  /** Whose clean-up covers what the start makes. */
  readonly owner: Owner;
  /** The network of the stack around it. */
  readonly network?: {
    /** Its name. It is made when the first container asks, so a stack of embedded servers needs no engine. */
    name(): Promise<string>;
    /** `alias`, or `alias-2` and so on if another container has taken it. */
    claim(alias: string): string;
  };
  /** Its key in that stack. */
  readonly alias?: string;
  /** Set inside a shared stack or formula. `path` says which part of it this start is. */
  readonly sharing?: { readonly linger: number; readonly path: string };
}

/** An output, and the function that gives back all that was acquired for it. */
export interface Acquired<Output> {
  readonly output: Output;
  release(): Promise<void>;
}

/** What stacks, sharing and tools know of a formula. Copies of core read each other's, so fields are only ever added. */
export interface Description<Output = unknown> {
  readonly version: 1;
  /** The images that it will run, as far as they are known before the start. */
  readonly images: readonly string[];
  /** What makes two formulas equal, before any file is read. */
  identity(): string;
  /** The options of its container, if it is one container. */
  readonly container?: object;
  /** Its members, if it is a stack of an object. */
  readonly members?: Readonly<Record<string, Formula<unknown>>>;
  /** Whether its output has `fork()`. */
  readonly forkable?: boolean;
  /** The conventional variables that hold its URL, such as `DATABASE_URL`. */
  readonly urlVariables?: readonly string[];
  acquire(context: Context): Promise<Acquired<Output>>;
}

export const descriptionKey = Symbol.for("formulas.description");
export const contextKey = Symbol.for("formulas.context");

/** Tells whether `value` was made by one of core's functions. */
export function isFormula(value: unknown): value is Formula<unknown> {
  return typeof value === "object" && value !== null && descriptionKey in value;
}

/** The description behind a formula. */
export function descriptionOf<Output>(formula: Formula<Output>): Description<Output> {
  return (formula as unknown as { [descriptionKey]: Description<Output> })[descriptionKey];
}

/** The context of the start that a scope belongs to. */
export function contextOf(scope: Scope): Context {
  return (scope as unknown as { [contextKey]: Context })[contextKey];
}
