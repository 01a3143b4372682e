import { FormulaError } from "@formulas/core";
import { rule } from "@formulas/core/service";
import { readOptions } from "@formulas/core/toolkit";
import { joinServices, type Reach } from "../worker/services.ts";
import { findRunning } from "./find.ts";

/** Options of `resetServices()`. */
export interface ResetServicesOptions {
  /** The process id of the `formulas up` or `formulas run` that is meant, if there are several. */
  readonly pid?: number;
}

/**
 * Brings back what `init` left in the services of the `formulas run` around this process, or else of the project's
 * `formulas up`. Clients stay connected. It rejects if there is no service that it may reset.
 */
export async function resetServices(options: ResetServicesOptions = {}): Promise<Reach> {
  const { pid } = readOptions("resetServices", { pid: rule.integer(1) }, options);
  const services = await joinServices(findRunning(pid));
  try {
    assertAnyReset(services.reach);
    await services.reset();
    return services.reach;
  } finally {
    await services.release();
  }
}

/** Throws if a reset would do nothing at all. */
export function assertAnyReset({ reset, leftAlone }: Reach): void {
  if (reset.length > 0) return;
  const reasons = leftAlone.map(({ name, reason }) => `  ${name}: ${reason}`);
  const remedy =
    "A reset needs a service that Formulas starts itself, such as postgres({ init }) in formulas.config.ts.";
  throw new FormulaError("INVALID_OPTION", ["None of these services can be reset.", ...reasons, remedy].join("\n"));
}
