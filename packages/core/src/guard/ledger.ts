// A guard's tasks on disk, for the case that the guard is killed too.

import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { stateFolder } from "../base/state/home.ts";
import { namesIn, readRecord, writeRecord } from "../base/state/records.ts";
import type { Task } from "../lifetime/owners/owner.ts";
import { processStamp } from "../lifetime/owners/stamp.ts";
import { hasEnded } from "../lifetime/owners/status.ts";
import { isSafeLater } from "../lifetime/removal.ts";

interface Ledger {
  readonly owner: string;
  readonly tasks: readonly Task[];
}

const file = processStamp();

/** Writes down the tasks that this guard has not done yet. */
export function saveLedger(ledger: Ledger): void {
  try {
    const path = join(stateFolder("guards"), file);
    if (ledger.tasks.length === 0) rmSync(path, { force: true });
    else writeRecord(path, ledger);
  } catch {
    // The guard still has the tasks in memory.
  }
}

/** Takes over the tasks of guards that have ended, if their owners have too. */
export async function adoptLedgers(run: (tasks: readonly Task[]) => Promise<unknown>): Promise<void> {
  const folder = stateFolder("guards");
  const orphans = namesIn(folder).filter(hasEnded);
  await Promise.allSettled(
    orphans.map(async (name) => {
      const ledger = readRecord<Ledger>(join(folder, name));
      if (!ledger || !hasEnded(ledger.owner)) return;
      // Only one guard wins the rename, and if this one dies as well, the ledger is an orphan again.
      const adopted = join(folder, processStamp());
      renameSync(join(folder, name), adopted);
      await run(ledger.tasks.filter(isSafeLater));
      rmSync(adopted, { force: true });
    }),
  );
}
