// `--use-existing`: which services the environment already has.
import { notice, variableName } from "@formulas/core/toolkit";

/** A service that could be left out. */
export interface Candidate {
  /** Its key in a stack or compose file, or else its name. */
  readonly key: string;
  /** The conventional variables for its URL. */
  readonly urlVariables: readonly string[];
}

/** What leaving services out means for the rest. */
export interface Existing {
  readonly keys: readonly string[];
  /** Their URLs, under every name that we would have set. */
  readonly variables: Readonly<Record<string, string>>;
  /** Conventional names that they have in common with another service, so that they mean neither. */
  readonly ambiguous: readonly string[];
}

export const nothingExists: Existing = { keys: [], variables: {}, ambiguous: [] };

/** Finds the services whose URL is set, and says so. */
export function findExisting(candidates: readonly Candidate[]): Existing {
  const all = candidates.flatMap(({ urlVariables }) => urlVariables);
  const isAmbiguous = (name: string): boolean => all.indexOf(name) !== all.lastIndexOf(name);
  const found = candidates.flatMap(({ key, urlVariables }) => {
    const names = [`${variableName(key)}_URL`, ...urlVariables.filter((name) => !isAmbiguous(name))];
    const set = names.find((name) => process.env[name]);
    if (!set) return [];
    notice(`${set} is set, so ${key} is left out`);
    const entries = names.map((name) => [name, process.env[name] || process.env[set]]);
    return [{ key, entries, ambiguous: urlVariables.filter(isAmbiguous) }];
  });
  return {
    keys: found.map(({ key }) => key),
    variables: Object.fromEntries(found.flatMap(({ entries }) => entries)),
    ambiguous: found.flatMap(({ ambiguous }) => ambiguous),
  };
}
