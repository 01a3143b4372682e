import type { RunOptions } from "@formulas/runner/worker";

/** What the plug-in tells its set-up file, through Vitest's `provide` under the key "formulas". */
export interface Orders {
  readonly run: RunOptions;
  readonly reset: "test" | "file";
}
