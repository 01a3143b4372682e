import { isPasswordUnder, MASK, mask } from "./mask.ts";

const inspectCustom = Symbol.for("nodejs.util.inspect.custom");

/** Whether a field's name says that it holds a password. */
export function namesPassword(field: string): boolean {
  return /password|^pass$/i.test(field);
}

/** Makes `console.log` show an object with its secrets masked. Its properties stay plain strings. */
export function maskWhenShown<T extends object>(value: T): T {
  if (inspectCustom in value || !Object.isExtensible(value)) return value;
  return Object.defineProperty(value, inspectCustom, {
    value(this: object): unknown {
      return maskedFields(this, 6);
    },
  });
}

function maskedFields(value: object, depth: number): unknown {
  if (Array.isArray(value))
    return value.map((item, index) => (isPasswordUnder(value[index - 1], item) ? MASK : masked(item, depth - 1)));
  const entries = Object.entries(value).map(([key, field]) => [
    key,
    (namesPassword(key) && typeof field === "string") || isPasswordUnder(key, field) ? MASK : masked(field, depth - 1),
  ]);
  return Object.fromEntries(entries);
}

function masked(value: unknown, depth: number): unknown {
  if (typeof value === "string") return mask(value);
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  return depth > 0 ? maskedFields(value, depth) : "[Object]";
}

/** Whether `value` is an object literal, of this realm or of a test runner's. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
