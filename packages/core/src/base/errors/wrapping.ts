import { type ErrorCode, FormulaError, isFormulaError } from "./formula-error.ts";

/** The words of anything that was thrown. */
export function reasonOf(error: unknown): string {
  if (typeof error !== "object" || error === null) return String(error);
  const { message, errors, code } = error as { message?: unknown; errors?: unknown; code?: unknown };
  if (typeof message === "string" && message !== "") return message;
  // Node reports a refused connection to several addresses with an empty message.
  return Array.isArray(errors) ? errors.map(reasonOf).join("; ") : String(code ?? error);
}

/** Leaves a `FormulaError` as it is, and makes anything else the cause of one that says what was tried. */
export function toFormulaError(error: unknown, code: ErrorCode, tried: string, remedy?: string): FormulaError {
  if (isFormulaError(error)) return error;
  return new FormulaError(code, `${tried}: ${reasonOf(error)}${remedy ? `\n${remedy}` : ""}`, { cause: error });
}

/** Attaches a failed clean-up to the error that came first, as its `suppressed` property. */
export function suppress(error: unknown, failure: unknown): void {
  const attached =
    typeof error === "object" &&
    error !== null &&
    !("suppressed" in error) &&
    Reflect.set(error, "suppressed", failure);
  if (!attached) process.emitWarning(reasonOf(failure), "FormulasWarning");
}

/** The `code` of a system error, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
