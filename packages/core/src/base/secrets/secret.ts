import { conceal, MASK } from "./mask.ts";

const plain = Symbol.for("formulas.secret");

/** Text that never shows in an error, a debug line or `console.log`. */
export interface Secret {
  readonly kind: "secret";
}

/** Marks a value, such as a variable of a container, as one that must never be shown. */
export function secret(value: string): Secret {
  const text = String(value);
  conceal(text);
  const hidden = (): string => MASK;
  return Object.freeze(
    Object.create(
      { [plain]: () => text, toString: hidden, toJSON: hidden, [Symbol.for("nodejs.util.inspect.custom")]: hidden },
      { kind: { value: "secret" } },
    ),
  );
}

/** Tells whether `value` came from `secret()`, in any copy of core. */
export function isSecret(value: unknown): value is Secret {
  return typeof value === "object" && value !== null && plain in value;
}

/** The text of a secret, or of a plain string. */
export function reveal(value: string | Secret): string {
  return typeof value === "string" ? value : (value as unknown as { [plain]: () => string })[plain]();
}
