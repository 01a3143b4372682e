import { type Formula, stack } from "@formulas/core";
import { descriptionOf } from "@formulas/core/toolkit";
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
  const { members, urlVariables } = descriptionOf(formula);
  const parts = Object.entries(members ?? (urlVariables ? { [formula.name]: formula } : {}));
  return {
    source,
    images: imagesOf(formula),
    candidates: parts.map(([key, part]) => ({ key, urlVariables: descriptionOf(part).urlVariables ?? [] })),
    without(keys) {
      if (keys.length === 0) return formula;
      const rest = parts.filter(([key]) => !keys.includes(key));
      return rest.length === 0 ? undefined : stack(Object.fromEntries(rest) as Record<string, Formula<object>>);
    },
  };
}

function imagesOf(formula: Formula<unknown>): WantedImage[] {
  const { members, images, container } = descriptionOf(formula);
  if (members) return Object.values(members).flatMap(imagesOf);
  return images.map((image) => ({ image, platform: (container as { platform?: string } | undefined)?.platform }));
}
