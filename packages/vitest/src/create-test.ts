import type { Formula } from "@formulas/core";
import { invalidOption, rule } from "@formulas/core/service";
import { formulaFacts, readOption } from "@formulas/core/toolkit";
import { type RunnerTestCase, type TestAPI, test } from "vitest";
import { type Fixture, makeFixture } from "./fixture.ts";
import { graphOf } from "./graph.ts";
import { showLogsIfFailed } from "./logs.ts";
import { observe } from "./observe.ts";
import type { Checked, FixtureScope, FormulaContext, FormulaFixture } from "./types.ts";

type Use = (value: unknown) => Promise<void>;

/** The context of a fixture. Ours all name `formulaOrigins`, so that Vitest tears that one down after them. */
interface Context {
  readonly task: RunnerTestCase;
  readonly formulaOrigins: unknown;
}

const isFormula = (value: unknown): value is Formula<unknown> => formulaFacts(value) !== undefined;

const taken = ["task", "expect", "skip", "annotate", "signal", "onTestFailed", "onTestFinished", "formulaOrigins"];
const nameRule = rule.refine(
  rule.text("a name that a test can destructure", /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u),
  (name: string) => taken.includes(name) && `must be free in the test context, but "${name}" is not.`,
);
const formulaRule = rule.instance("a formula, such as postgres() with its parentheses", isFormula);
const optionsRule = rule.object({ scope: rule.choice("test", "file", "worker") }, ["scope"]);
const pairRule = rule.instance("[formula, { scope }]", (value) => Array.isArray(value) && value.length === 2);

/** Vitest's `test` with each formula as a fixture, which starts on first use and outside of any time-out. */
export function createTest<const Fixtures extends Checked<Fixtures>>(
  formulas: Fixtures,
): TestAPI<FormulaContext<Fixtures>> {
  if (isFormula(formulas)) throw invalidOption("createTest():", "give the formula a name, as in { db: postgres() }.");
  const given = readOption(
    rule.record(rule.either(formulaRule, pairRule), nameRule),
    formulas,
    "createTest(): formulas",
  );
  const fixtures = Object.entries(given as Record<string, FormulaFixture>).map(([name, entry]) =>
    readFixture(name, entry),
  );

  const origins = fixtures.flatMap(({ origin }) => origin ?? []);
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern.
  const holdOrigins = ({}: object, use: Use): Promise<void> =>
    origins.reduce(
      (inner, origin) => () => origin.hold(inner),
      () => use(undefined),
    )();

  const extended = test.extend({
    formulaOrigins: [holdOrigins, { scope: "worker" }],
    ...Object.fromEntries(fixtures.map((fixture) => [fixture.name, [setUp(fixture), { scope: fixture.scope }]])),
  } as never);
  return observe<object>(extended, graphOf(fixtures)) as TestAPI<FormulaContext<Fixtures>>;
}

function readFixture(name: string, entry: FormulaFixture): Fixture {
  const path = `createTest(): ${name}`;
  if (isFormula(entry)) {
    if (formulaFacts(entry).forkable) return makeFixture(name, entry, "test");
    const choices = `"test" starts it for each test; with "file" or "worker", tests share it and its data`;
    throw invalidOption(
      path,
      `cannot fork, so it needs a scope: { ${name}: [formula, { scope: "file" }] }. ${choices}.`,
    );
  }
  const [formula, options] = entry as readonly [Formula<object>, { scope: FixtureScope }];
  readOption(formulaRule, formula, `${path}[0]`);
  return makeFixture(name, formula, readOption(optionsRule, options, `${path}[1]`).scope);
}

function setUp(fixture: Fixture): (context: Context, use: Use) => Promise<void> {
  function lend(use: Use, test?: RunnerTestCase): Promise<void> {
    const lease = fixture.leaseFor(test);
    return lease.hold(async () => {
      await use(await lease.output());
      if (test) await showLogsIfFailed(fixture, test);
    });
  }
  return fixture.scope === "test"
    ? ({ task, formulaOrigins: _ }, use) => lend(use, task)
    : ({ formulaOrigins: _ }, use) => lend(use);
}
