// Which formulas a name in the test context leads to, through the user's own fixtures.
import type { RunnerTestSuite } from "vitest";
import type { Fixture } from "./fixture.ts";
import { destructuredNames } from "./parameters.ts";

interface Definition {
  readonly fixture?: Fixture;
  readonly uses: readonly string[];
  /** The earlier definition of the same name, which this one may build on. */
  readonly replaces?: Definition;
}

type Definitions = ReadonlyMap<string, Definition>;

/** The fixtures of one `test` function. */
export interface Graph {
  /** The graph after `test.extend(...args)`. */
  extend(args: readonly unknown[]): Graph;
  /** Notes `test.override(...args)` in a suite. */
  override(suite: RunnerTestSuite, args: readonly unknown[]): void;
  /** The formulas behind these names, as a suite sees them. */
  fixturesBehind(names: readonly string[], suite: RunnerTestSuite): Fixture[];
}

/** The graph of a `test` function that has only these fixtures. */
export function graphOf(fixtures: readonly Fixture[]): Graph {
  return graph(new Map(fixtures.map((fixture) => [fixture.name, { fixture, uses: [] }])));
}

/** A suite and those around it, up to its file. */
export function lineage(suite: RunnerTestSuite): RunnerTestSuite[] {
  return suite === suite.file ? [suite] : [suite, ...lineage(suite.suite ?? suite.file)];
}

function graph(initial: Definitions): Graph {
  let base = initial;
  const overrides = new WeakMap<RunnerTestSuite, Definitions>();
  const seenFrom = (suite: RunnerTestSuite): Definitions =>
    lineage(suite)
      .map((one) => overrides.get(one))
      .find(Boolean) ?? base;

  return {
    extend: (args) => graph(redefine(base, args)),
    override(suite, args) {
      if (suite === suite.file) base = redefine(base, args);
      else overrides.set(suite, redefine(seenFrom(suite), args));
    },
    fixturesBehind(names, suite) {
      const definitions = seenFrom(suite);
      const reached = new Set(names.map((name) => definitions.get(name)));
      for (const definition of reached) {
        for (const name of definition?.uses ?? []) {
          const used = definitions.get(name);
          reached.add(used === definition ? definition?.replaces : used);
        }
      }
      return [...reached].flatMap((definition) => definition?.fixture ?? []);
    },
  };
}

// The arguments are either (name, options?, value), or one object of values and [value, options] pairs.
function redefine(definitions: Definitions, args: readonly unknown[]): Definitions {
  const [first] = args;
  const given: [string, unknown][] =
    typeof first === "string"
      ? [[first, args.at(-1)]]
      : Object.entries(first as object).map(([name, value]) => [name, Array.isArray(value) ? value[0] : value]);
  const added = given.map(
    ([name, value]) => [name, { uses: destructuredNames(value), replaces: definitions.get(name) }] as const,
  );
  return new Map<string, Definition>([...definitions, ...added]);
}
