import { createHash, randomBytes } from "node:crypto";
import { isSecret, reveal } from "../base/secrets/secret.ts";

/** A key under which an object, such as a wait, states what makes it equal to another. */
export const identityKey = Symbol.for("formulas.identity");

/** A hash that is the same for equal options: key order does not count, and a function counts by its source text. */
export function digest(...values: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(values, canonical)).digest("hex").slice(0, 24);
}

function canonical(this: Record<string, unknown>, key: string): unknown {
  const value = this[key];
  if (typeof value === "function" || typeof value === "bigint") return `${typeof value} ${value}`;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  if (isSecret(value)) return reveal(value);
  if (identityKey in value) return (value[identityKey] as () => string)();
  if (ArrayBuffer.isView(value))
    return createHash("sha256")
      .update(value as Uint8Array)
      .digest("hex");
  if (Object.prototype.toString.call(value) === "[object RegExp]") return `pattern ${value}`;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Twelve random characters, for names that must not meet another process's. */
export function uniqueSuffix(): string {
  return randomBytes(6).toString("hex");
}
