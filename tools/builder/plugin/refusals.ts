// A formula's own checks cannot run in the page. So the build tries values on them, and notes which they refuse.
import type { Rule } from "@formulas/core/service";
import { readOption } from "@formulas/core/toolkit";
import type { Refusal } from "../src/catalog/facts.ts";

type Attempt = (value: string) => unknown;

const SIGNS = [...` !"#$%&'()*+,-./:;<=>?@[\\]^_\`{|}~\t\né`];
const LONGEST = 1024;

/** Why a value is refused, or `undefined` if it is taken. */
export function refusalOf(attempt: Attempt, value: string): string | undefined {
  try {
    attempt(value);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** The texts that a rule refuses: for a character, their first or last one, their length, or as one of `words`. */
export function refusedTexts(rule: Rule, words: readonly string[]): Refusal[] {
  // Under any other name, a trial such as "a" would count as a secret, and be masked in all later messages.
  const name = rule.kind === "password" ? "password" : "";
  const reasonFor = (value: string): string | undefined =>
    refusalOf((text) => readOption(rule, text, name), value)
      ?.slice(name.length)
      .replace(/, but is .*/s, ".")
      .trim();
  // A rule that wants a form of its own, such as "512m", tells nothing by what it refuses.
  if (rule.choices || reasonFor("abc") !== undefined) return [];
  const patterns = new Map<string, string[]>();
  const refuses = (value: string, pattern: string): boolean => {
    const reason = reasonFor(value);
    if (reason !== undefined) patterns.set(reason, [...(patterns.get(reason) ?? []), pattern]);
    return reason !== undefined;
  };
  refuses("", "^$");
  for (const short of ["a", "ab"]) refuses(short, `^[^]{${short.length}}$`);
  refuses("aBc", "[A-Z]");
  for (const sign of SIGNS) {
    const pattern = sign === "é" ? "[^\\0-\\x7f]" : `\\x${sign.charCodeAt(0).toString(16).padStart(2, "0")}`;
    if (refuses(`a${sign}b`, pattern)) continue;
    refuses(`${sign}ab`, `^${pattern}`);
    refuses(`ab${sign}`, `${pattern}$`);
  }
  if (reasonFor("a".repeat(LONGEST)) !== undefined) {
    let length = 3;
    while (!refuses("a".repeat(length), `^[^]{${length}}`)) length++;
  }
  for (const word of words.filter((one) => reasonFor(one) !== undefined && !isCovered(one))) {
    if (!refuses(`${word}ab`, `^${word}`)) refuses(word, `^${word}$`);
  }
  return [...patterns].map(([reason, all]) => ({ pattern: all.join("|"), reason }));

  function isCovered(word: string): boolean {
    return [...patterns.values()].flat().some((pattern) => new RegExp(pattern).test(word));
  }
}

/** The variables that a service refuses in `container.env`, among those that it reads and the like of them. */
export function refusedVariables(attempt: Attempt, read: readonly string[]): string[] {
  const prefixes = read.map((name) => name.split("_")[0]);
  const others = prefixes.flatMap((prefix) => [`${prefix}_ONETIME_PASSWORD`, `${prefix}_PASSWORD_HASH`]);
  const candidates = [...new Set([...read, ...others])].flatMap((name) => [name, `${name}_FILE`]);
  return candidates.filter((name) => refusalOf(attempt, name) !== undefined);
}

/** The paths that a service refuses to have bound, among those in its source and the folders above them. */
export function refusedMounts(attempt: Attempt, source: string): string[] {
  const paths = [...source.matchAll(/["`](\/[\w./-]+)/g)].map(([, path = ""]) => path.replace(/\/$/, "").split("/"));
  const candidates = paths.flatMap((parts) => parts.slice(1).map((_, index) => parts.slice(0, index + 2).join("/")));
  return [...new Set(candidates)].filter((path) => refusalOf(attempt, path) !== undefined);
}
