import { isFormulaError } from "@formulas/core";
import { mask, reasonOf } from "@formulas/core/toolkit";
import { Failure } from "./failure.ts";

/** The words for an error, with secrets masked. Only an unforeseen one shows its stack. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return mask(reasonOf(error));
  const words = error instanceof Failure || isFormulaError(error) ? error.message : (error.stack ?? error.message);
  return "suppressed" in error ? `${mask(words)}\n${explain(error.suppressed)}` : mask(words);
}
