import { type Formula, stack } from "@formulas/core";
import { formulaFacts } from "@formulas/core/toolkit";
import type { Candidate } from "./existing.ts";

/** An image that a start will need. */
export interface WantedImage {
  readonly image: string;
  readonly platform?: string;
}

/** The services that a command is about. */
export interface Selection {
  /** Where they are described. */
  readonly source: string;
  /** Those of their images that are known before the start. */
  readonly images: readonly WantedImage[];
  /** Those that can be left out. */
  readonly candidates: readonly Candidate[];
  /** The formula for all but the services with these keys, unless nothing is left. */
  without(keys: readonly string[]): Formula<object> | undefined;
}

/** The selection of one formula. Of a stack of an object, single members can be left out. */
export function selectFormula(source: string, formula: Formula<object>): Selection {
  const { images, members, urlVariables } = formulaFacts(formula);
  const parts = Object.entries(members ?? (urlVariables ? { [formula.name]: formula } : {}));
  return {
    source,
    images,
    candidates: parts.map(([key, part]) => ({ key, urlVariables: formulaFacts(part).urlVariables ?? [] })),
    without(keys) {
      if (keys.length === 0) return formula;
      const rest = parts.filter(([key]) => !keys.includes(key));
      return rest.length === 0 ? undefined : stack(Object.fromEntries(rest) as Record<string, Formula<object>>);
    },
  };
}
