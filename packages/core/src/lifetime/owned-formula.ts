import { type Blueprint, buildFormula } from "../formula/make.ts";
import { nested } from "../formula/scope.ts";
import type { Formula, Scope } from "../formula/types.ts";
import { processOwner } from "./guard-client.ts";

/** Makes a formula whose starts this process owns, so that its guard cleans up after them. */
export function makeFormula<Output>(blueprint: Blueprint<Output>): Formula<Output> {
  return buildFormula(blueprint, processOwner);
}

/** Runs `acquire`. With `keep`, all that it makes is left running, as under `FORMULAS_KEEP`. */
export function keptIf<Output>(
  keep: boolean | undefined,
  scope: Scope,
  name: string,
  acquire: (scope: Scope) => Promise<Output>,
): Promise<Output> {
  return keep ? nested(scope, name, acquire, { owner: processOwner(true) }) : acquire(scope);
}
