import { type Blueprint, buildFormula } from "../formula/make.ts";
import type { Formula } from "../formula/types.ts";
import { processOwner } from "./guard-client.ts";

/** Makes a formula whose starts this process owns, so that its guard cleans up after them. */
export function makeFormula<Output>(blueprint: Blueprint<Output>): Formula<Output> {
  return buildFormula(blueprint, processOwner);
}
