import type { Formula } from "@formulas/core";
import { formulaFacts } from "@formulas/core/toolkit";
import { connections } from "@formulas/runner";
import { configKey, type HasConfig } from "./orders.ts";

/** The output that the plug-in has for this very formula, if it is one of `formulas.config.ts`. */
export async function runningOutputOf(formula: Formula<object>): Promise<object | undefined> {
  const exports = await (process as HasConfig)[configKey]?.().catch(() => undefined);
  if (!exports) return undefined;
  const config = exports.default ?? exports;
  if (config === formula) return connections(formula);
  const [key] = Object.entries(formulaFacts(config)?.members ?? config).find(([, one]) => one === formula) ?? [];
  return key === undefined ? undefined : (connections(config) as Record<string, object>)[key];
}
