import type { RunOptions } from "@formulas/runner/worker";

/** What the plug-in tells its set-up file, through Vitest's `provide` under the key "formulas". */
export interface Orders {
  readonly run: RunOptions;
  readonly reset: "test" | "file";
}

/** Under this key of `process`, the set-up file leaves a way to import the configuration as a test would. */
export const configKey: unique symbol = Symbol.for("formulas.config");

export interface HasConfig {
  [configKey]?: () => Promise<{ readonly default?: object }>;
}
