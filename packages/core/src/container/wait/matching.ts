import { rule } from "../../base/options/rules.ts";

// A test runner may have made the pattern in another realm.
const isRegExp = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object RegExp]";

export const patternRule = rule.either(rule.text(), rule.instance("a RegExp", isRegExp));

/** Whether `text` holds a string or matches a pattern. Unlike `test`, it keeps no state in a global pattern. */
export function matches(text: string, pattern: string | RegExp): boolean {
  return typeof pattern === "string" ? text.includes(pattern) : text.search(pattern) >= 0;
}

/** A string or pattern as a message shows it. */
export function quote(pattern: string | RegExp): string {
  return typeof pattern === "string" ? JSON.stringify(pattern) : String(pattern);
}
