import { isCommonText } from "./common-words.ts";

/** What stands in the place of a secret. */
export const MASK = "***";

/** Masked wherever they stand. */
const secrets = sharedSet("formulas.secrets");
/** Masked only where the words before them say that a password follows. */
const ordinaryPasswords = sharedSet("formulas.ordinary-passwords");

const SECRET_NAME = "(?:pass(?:word|wd)?|pwd|secret|token|[_-]key|auth)";
const BEFORE_PASSWORD = [
  String.raw`${SECRET_NAME}\\?["']?(?: ?[=:] ?| is )`, // PGPASSWORD=x, "password": "x"
  String.raw`(?:--[\w-]*${SECRET_NAME}|requirepass|masterauth| -[ap])(?:["']?,? |=)`, // --requirepass x, -a x
  String.raw`(?:password|identified(?: with \w+)? by) (?=["'])`, // SQL
].join("|");
const NAMES_SECRET = new RegExp(`${SECRET_NAME}$|^-[ap]$`, "i");

// On the global object, so that each copy of core masks the secrets of the others.
function sharedSet(name: string): Set<string> {
  const shared = globalThis as Record<symbol, Set<string> | undefined>;
  const set = shared[Symbol.for(name)] ?? new Set();
  shared[Symbol.for(name)] = set;
  return set;
}

function spellingsOf(value: string): string[] {
  return [value, encodeURIComponent(value.toWellFormed()), JSON.stringify(value).slice(1, -1)];
}

/** Hides `value`, also in its URL and JSON spellings, from all later errors and debug lines. */
export function conceal(value: string): void {
  if (value.trim() === "" || ordinaryPasswords.has(value)) return;
  for (const spelling of spellingsOf(value)) secrets.add(spelling);
}

/**
 * Hides a server's password. One that is a common word, or one of the `names` of its service, user and database, is
 * hidden only where it stands as a password: `column "***" does not exist` is hard to read, and gives the word away.
 */
export function concealPassword(password: unknown, names: readonly unknown[] = []): void {
  if (typeof password !== "string" || password.trim() === "") return;
  if (isCommonText(password) || names.includes(password)) {
    for (const spelling of spellingsOf(password)) {
      secrets.delete(spelling);
      ordinaryPasswords.add(spelling);
    }
  } else conceal(password);
}

/** Whether `value` is a password, given the name of its field or the flag before it. */
export function isPasswordUnder(name: unknown, value: unknown): boolean {
  return ordinaryPasswords.has(value as string) && typeof name === "string" && NAMES_SECRET.test(name);
}

/** Replaces each known secret in `text`, and the password of any URL. */
export function mask(text: string): string {
  let masked = text;
  const presentOf = (all: Set<string>): string[] =>
    [...all].filter((secret) => text.includes(secret)).sort((a, b) => b.length - a.length);
  for (const secret of presentOf(secrets)) {
    // A short secret such as "a" is hidden only as a whole word, or no message would be readable.
    const pattern = secret.length < 8 ? new RegExp(`(?<![A-Za-z0-9])${literal(secret)}(?![A-Za-z0-9])`, "g") : secret;
    masked = masked.replaceAll(pattern, MASK);
  }
  for (const password of presentOf(ordinaryPasswords)) {
    const pattern = String.raw`(?<=(?:${BEFORE_PASSWORD})(?:\\?["'])?| -p)${literal(password)}(?!\w)`;
    masked = masked.replace(new RegExp(pattern, "gi"), (found) => (found === password ? MASK : found));
  }
  return masked.replace(/(:\/\/[^\s/:@]*:)[^\s/]+@/g, `$1${MASK}@`);
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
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
