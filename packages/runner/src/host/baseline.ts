// What an app's server wrote as it started, such as migrations or a schedule of jobs. That server does not start again
// for each test file, so the files begin here. The host keeps it, since the server may outlive the worker that asked.
import type { Checkpoint } from "@formulas/core";
import type { Baseline } from "../worker/services.ts";
import { all, checkpointParts, type Part, resetParts } from "./data.ts";

/** A baseline as its host has it. */
export interface HeldBaseline extends Baseline {
  discard(): Promise<void>;
}

export function baselineOf(parts: readonly Part[], sayOnce: (text: string) => void): HeldBaseline {
  let saved: Promise<Checkpoint> | undefined;
  const unsaved: Part[] = [];
  return {
    async save() {
      saved ??= checkpointParts(parts, sayOnce, (part) => unsaved.push(part));
      await saved;
    },
    async restore() {
      if (!saved) return resetParts(parts, sayOnce);
      await all([(await saved).restore(), resetParts(unsaved, sayOnce)]);
    },
    discard: async () => (await saved)?.discard(),
  };
}
