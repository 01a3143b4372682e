import { join } from "node:path";
import { readRecord, writeRecord } from "../../base/state/records.ts";
import type { Removal } from "../owners/owner.ts";

/** What is known of a share. It is written only under the share's lock. */
export interface ShareState<Value = unknown> {
  /** All that must go when the share ends, oldest first. */
  readonly removals: readonly Removal[];
  /** Set once it has started. Without it, the process that was starting it has failed or died. */
  readonly ready?: { readonly id: string; readonly value: Value; readonly fingerprint?: string };
}

export function readState<Value>(folder: string): ShareState<Value> | undefined {
  const state = readRecord<ShareState<Value>>(join(folder, "state.json"));
  return Array.isArray(state?.removals) ? state : undefined;
}

export function writeState(folder: string, state: ShareState): void {
  writeRecord(join(folder, "state.json"), state);
}
