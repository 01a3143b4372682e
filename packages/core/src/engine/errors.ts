// An engine that does not answer is an ENGINE_UNAVAILABLE. One that answers with a no gives an error with a `refusal`.

/** Why an engine refused a request. */
export type Refusal =
  "no such container" | "not found" | "in use" | "exists already" | "forbidden" | "not supported" | "other";

/** Why the engine refused, or `undefined` if this error is no answer of the engine's. */
export function refusalOf(error: unknown): Refusal | undefined {
  return (error as { refusal?: Refusal } | undefined)?.refusal;
}

/** Whether the engine refused because something is not there. */
export function isMissing(error: unknown): boolean {
  return refusalOf(error) === "not found" || refusalOf(error) === "no such container";
}

/** For `.catch`: turns "no such thing" into `undefined`. */
export function ifMissing(error: unknown): undefined {
  if (!isMissing(error)) throw error;
  return undefined;
}
