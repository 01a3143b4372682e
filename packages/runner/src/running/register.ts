// Each `formulas run` and `formulas up` leaves a record while it runs, by which another terminal finds its services.
import { randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Scope } from "@formulas/core";
import { removeFolderWith } from "@formulas/core/service";
import { fateOf, processStamp, projectRoot, readRecord, stateFolder, writeRecord } from "@formulas/core/toolkit";

/** A command that holds services. */
export interface Running {
  readonly pid: number;
  /** What it was asked for, such as `formulas up postgres`. */
  readonly title: string;
  /** The folder of its project. */
  readonly project: string;
  /** What `joinServices` takes. */
  readonly address: string;
}

const RECORD = "command.json";

/** Records this process's services until `scope` stops, or the guard finds the process gone. */
export function register(scope: Scope, title: string, address: string): void {
  const folder = join(stateFolder("running"), randomBytes(8).toString("hex"));
  removeFolderWith(scope, folder);
  mkdirSync(folder, { mode: 0o700 });
  const running: Running = { pid: process.pid, title, project: projectRoot(), address };
  writeRecord(join(folder, RECORD), { ...running, stamp: processStamp() });
}

/** This user's commands that hold services now, in any project. */
export function listRunning(): Running[] {
  const root = stateFolder("running");
  const records = readdirSync(root).flatMap((name) => {
    const record = readRecord<Running & { stamp: string }>(join(root, name, RECORD));
    const fate = record && fateOf(record.stamp);
    // The guard leaves a record under FORMULAS_KEEP, or if it was killed too.
    if (fate === "ended") rmSync(join(root, name), { recursive: true, force: true });
    return record && fate === "running" ? [record] : [];
  });
  return records.sort((a, b) => a.pid - b.pid);
}
