const known = Symbol.for("formulas.secrets");

/** What stands in the place of a secret. */
export const MASK = "***";

// On the global object, so that each copy of core masks the secrets of the others.
const shared = globalThis as { [known]?: Set<string> };
shared[known] ??= new Set();
const secrets: Set<string> = shared[known];

/** Hides `value`, also in its URL and JSON spellings, from all later errors and debug lines. */
export function conceal(value: string): void {
  if (value.trim() === "") return;
  secrets.add(value);
  secrets.add(encodeURIComponent(value.toWellFormed()));
  secrets.add(JSON.stringify(value).slice(1, -1));
}

/** Replaces each known secret in `text`, and the password of any URL. */
export function mask(text: string): string {
  let masked = text;
  const present = [...secrets].filter((secret) => text.includes(secret));
  for (const secret of present.sort((a, b) => b.length - a.length)) {
    // A short secret such as "a" is hidden only as a whole word, or no message would be readable.
    masked = masked.replaceAll(secret.length < 8 ? asWord(secret) : secret, MASK);
  }
  return masked.replace(/(:\/\/[^\s/:@]*:)[^\s/]+@/g, `$1${MASK}@`);
}

function asWord(text: string): RegExp {
  return new RegExp(`(?<![A-Za-z0-9])${text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?![A-Za-z0-9])`, "g");
}

/** Masks the text inside someone else's error, in place, so that it can be kept as a cause. */
export function maskDeep<T>(value: T, depth = 3): T {
  if (typeof value === "string") return mask(value) as T;
  if (typeof value !== "object" || value === null || depth === 0 || ArrayBuffer.isView(value)) return value;
  for (const key of Object.getOwnPropertyNames(value)) {
    const field: unknown =
      key === "stack" ? Reflect.get(value, key) : Object.getOwnPropertyDescriptor(value, key)?.value;
    const masked = isData(field) ? maskDeep(field, depth - 1) : field;
    if (!Object.is(masked, field)) Reflect.set(value, key, masked);
  }
  return value;
}

// An error may point to a live client, whose password must stay as it is.
function isData(field: unknown): boolean {
  return typeof field === "string" || Array.isArray(field) || (field instanceof Object && "stack" in field);
}
