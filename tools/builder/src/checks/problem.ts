/** Something to mend in a block. With an error, the code will not work as meant. */
export interface Problem {
  readonly block: string;
  /** The key of its field, or `#name` or `#after`. */
  readonly field: string;
  readonly level: "error" | "warning";
  readonly message: string;
}

/** A problem of a block that the caller knows. */
export type Finding = Omit<Problem, "block">;

export function error(field: string, message: string): Finding {
  return { field, level: "error", message };
}

export function warning(field: string, message: string): Finding {
  return { field, level: "warning", message };
}

/** The texts that come up more than once. */
export function repeated(texts: readonly string[]): string[] {
  return [...new Set(texts.filter((text, index) => texts.indexOf(text) !== index))];
}
