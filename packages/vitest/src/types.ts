import type { Formula, OutputOf } from "@formulas/core";

/** How long the tests keep one output: for one test, one file, or all files of a worker. */
export type FixtureScope = "test" | "file" | "worker";

/** A formula that can fork, which gives each test a fork, or any formula with a scope. */
export type FormulaFixture =
  | Formula<{ fork(): Promise<unknown> }>
  | readonly [formula: Formula<object>, options: { readonly scope: FixtureScope }];

/** The fixtures as they must be. For one that is not, the compiler's error shows a sentence on what to do. */
export type Checked<Fixtures> = {
  readonly [Name in keyof Fixtures]: FormulaFixture | Advice<Fixtures[Name]>;
};

type Advice<Given> = Given extends FormulaFixture | readonly unknown[]
  ? never
  : Given extends Formula<unknown>
    ? "It cannot fork, so give it a scope: [formula, { scope: 'file' }]"
    : Given extends (...args: never) => unknown
      ? "Call it, as in postgres()"
      : "Give a formula, such as postgres(), and do not start it";

type Output<Fixture> = OutputOf<Fixture extends readonly [infer F, unknown] ? F : Fixture>;
type ScopeOf<Fixture> = Fixture extends readonly [unknown, { readonly scope: infer Scope }] ? Scope : "test";

// The `& {}` has editors and errors show the fields in place of this name.
type Outputs<Fixtures, Scope> = {
  -readonly [Name in keyof Fixtures as ScopeOf<Fixtures[Name]> extends Scope ? Name : never]: Output<Fixtures[Name]>;
} & {};

/** What the tests get. From the `$__` fields, Vitest's types tell which fixtures a hook or a scoped fixture may use. */
export type FormulaContext<Fixtures> = Outputs<Fixtures, FixtureScope> & {
  readonly $__test?: Outputs<Fixtures, "test">;
  readonly $__file?: Outputs<Fixtures, "file">;
  readonly $__worker?: Outputs<Fixtures, "worker">;
};
