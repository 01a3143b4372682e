import { mkdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { systemCode } from "../../base/errors/wrapping.ts";
import { namesIn } from "../../base/state/records.ts";
import { sleep } from "../../base/time/clock.ts";
import { fateOf } from "../owners/stamp.ts";

/** The stamps of the live processes that have a file `<kind>@<stamp>` in `folder`. Files of the dead are removed. */
export function liveMarks(folder: string, kind: "lock" | "holder"): string[] {
  const stamps = namesIn(folder).flatMap((name) => (name.startsWith(`${kind}@`) ? [name.slice(kind.length + 1)] : []));
  return stamps.filter((stamp) => {
    if (fateOf(stamp) === "running") return true;
    unmark(folder, kind, stamp);
    return false;
  });
}

/** Leaves a file that stands for a process. */
export function mark(folder: string, kind: "lock" | "holder", stamp: string): void {
  for (;;) {
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      writeFileSync(join(folder, `${kind}@${stamp}`), "");
      return;
    } catch (error) {
      // The last process to leave removes the folder, perhaps just now.
      if (systemCode(error) !== "ENOENT") throw error;
    }
  }
}

/** Removes that file, and the folder with the last one. */
export function unmark(folder: string, kind: "lock" | "holder", stamp: string): void {
  rmSync(join(folder, `${kind}@${stamp}`), { force: true });
  try {
    rmdirSync(folder);
  } catch {
    // It is still in use.
  }
}

/**
 * Runs `work` while no other process does so for `folder`. Each contender leaves its own file and goes ahead if it sees
 * no other, so a dead one's file can be removed by anybody, with no time-out and no race over who takes it over.
 */
export async function withLock<T>(
  folder: string,
  stamp: string,
  work: () => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  try {
    for (let round = 1; !tryLock(folder, stamp); round++) await sleep(Math.random() * Math.min(2 * round, 40), signal);
    return await work();
  } finally {
    unmark(folder, "lock", stamp);
  }
}

function tryLock(folder: string, stamp: string): boolean {
  if (liveMarks(folder, "lock").length > 0) return false;
  mark(folder, "lock", stamp);
  if (liveMarks(folder, "lock").every((other) => other === stamp)) return true;
  unmark(folder, "lock", stamp);
  return false;
}
