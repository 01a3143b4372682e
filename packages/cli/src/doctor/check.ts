import { mask } from "@formulas/core/toolkit";
import { explain } from "../explain.ts";

/** The result of one check. A `warning` is about something that only some projects need. */
export interface Check {
  readonly name: string;
  readonly status: "ok" | "warning" | "failed";
  /** What was found, and if that is a fault, how to mend it. */
  readonly detail: string;
}

/** Runs a probe, which says what it found or throws an error that says what to do. */
export async function check(
  name: string,
  probe: () => Promise<string> | string,
  severity: (error: unknown) => Check["status"] = () => "failed",
): Promise<Check> {
  try {
    return { name, status: "ok", detail: mask(await probe()) };
  } catch (error) {
    return { name, status: severity(error), detail: explain(error) };
  }
}
