import { join } from "node:path";
import { readRecord, writeRecord } from "../../base/state/records.ts";
import { now, sleep } from "../../base/time/clock.ts";
import type { Task } from "../owners/owner.ts";
import { processStamp } from "../owners/stamp.ts";
import { isSafeLater, remove } from "../removal.ts";
import { liveMarks, unmark, withLock } from "./lock.ts";
import { readState, tearDown } from "./state.ts";

type Hold = Task & { kind: "share" };

/** When a share ends if nobody holds it, and whose guard waits for that. */
interface Expiry {
  readonly at: number;
  readonly watcher: string;
}

function readExpiry(folder: string): Expiry | undefined {
  return readRecord(join(folder, "expiry.json"));
}

/** Ends one hold. The holder may have died while it had the lock. */
export function leaveShare({ folder, holder }: Hold): void {
  unmark(folder, "lock", holder);
  unmark(folder, "holder", holder);
}

/** After a hold has ended: waits out the linger, and ends the share unless someone holds it or has held it since. */
export async function outliveLinger(hold: Hold): Promise<void> {
  await watchExpiry(hold);
  const { folder, joined } = hold;
  if (!joined || readState(folder)?.ready?.id === joined.id) return;
  // Its record has gone, mostly with the thing itself. But the state folder may also have been damaged or deleted.
  while (liveMarks(folder, "holder").length > 0) await sleep(2000);
  for (const removal of joined.removals.filter(isSafeLater).reverse()) await remove(removal);
}

async function watchExpiry({ folder, holder, linger }: Hold): Promise<void> {
  await withLock(folder, processStamp(), async () => {
    if (!readState(folder)?.ready) return tearDown(folder);
    // With no linger there is no time to wait for, however another process's clock differs from this one.
    const at = Math.max(readExpiry(folder)?.at ?? 0, linger && Date.now() + linger);
    writeRecord(join(folder, "expiry.json"), { at, watcher: holder });
  });
  // Only the guard of the last to leave stays, and it looks now and then whether it still is that one.
  for (let expiry = readExpiry(folder); expiry?.watcher === holder; expiry = readExpiry(folder)) {
    if (expiry.at > Date.now()) await sleep(Math.min(expiry.at - Date.now(), 2000));
    else if (await endIfIdle(folder, holder)) return;
    else await sleep(2000);
  }
}

/** Ends the share now if nobody holds it and its time is up. Tells whether nothing is left to do. */
export function endIfIdle(folder: string, watcher?: string): Promise<boolean> {
  return withLock(folder, processStamp(), async () => {
    const expiry = readExpiry(folder);
    const due = watcher === undefined ? (expiry?.at ?? 0) <= now() : expiry?.watcher === watcher;
    if (readState(folder)?.ready && (!due || liveMarks(folder, "holder").length > 0)) return false;
    await tearDown(folder);
    return true;
  });
}
