// How a share ends: when nobody holds it, and the linger of its last holder has passed.
// Only guards read a clock for that. A test's own may be faked, or have stood still while the machine slept.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { readRecord, writeRecord } from "../../base/state/records.ts";
import { sleep } from "../../base/time/clock.ts";
import { withLock } from "../locks/lock.ts";
import { remainingMarks, unmark } from "../locks/marks.ts";
import type { Task } from "../owners/owner.ts";
import { isSafeLater, remove } from "../removal.ts";
import { readState, writeState } from "./state.ts";

/** One process's hold on a share. */
export type Hold = Task & { kind: "share" };

/** When the linger is over, or 0 if it is, and the holder whose guard waits for that. */
interface Expiry {
  readonly at: number;
  readonly watcher: string;
}

/** How often a waiting guard looks again, in ms. */
const POLL = 2000;

const expiryFile = (folder: string): string => join(folder, "expiry.json");
const readExpiry = (folder: string): Expiry | undefined => readRecord(expiryFile(folder));
const isHeld = async (folder: string): Promise<boolean> => (await remainingMarks(folder, "holder")).length > 0;
const locked = <T>(folder: string, work: () => Promise<T>): Promise<T> => withLock({ folder, name: "a share" }, work);

/** Whether the share's record still describes what this holder joined. */
function isRecorded({ folder, joined }: Hold): boolean {
  return joined !== undefined && readState(folder)?.ready?.id === joined.id;
}

/** Ends one hold. The holder may have died while it had the lock. */
export function leaveShare({ folder, holder }: Hold): void {
  unmark(folder, "lock", holder);
  unmark(folder, "holder", holder);
}

/** For a holder that has left: ends the share at once, if it was the last and no linger is open. Tells whether it did. */
export async function endWithLastHolder(hold: Hold): Promise<boolean> {
  const { folder, linger } = hold;
  if (linger > 0 || !isRecorded(hold) || (await isHeld(folder))) return false;
  return locked(folder, async () => !readExpiry(folder)?.at && endUnlessHeld(folder));
}

/** For the guard of a holder that has left: waits out the linger, and ends the share unless it has been held since. */
export async function endAfterLinger(hold: Hold): Promise<void> {
  const { folder, holder, linger, joined } = hold;
  await locked(folder, async () => {
    if (!readState(folder)?.ready) return tearDown(folder);
    const at = Math.max(readExpiry(folder)?.at ?? 0, linger && Date.now() + linger);
    writeRecord(expiryFile(folder), { at, watcher: holder });
  });
  // Only the guard of the last to leave stays.
  for (let expiry = readExpiry(folder); expiry?.watcher === holder; expiry = readExpiry(folder)) {
    if (expiry.at > Date.now()) await sleep(Math.min(expiry.at - Date.now(), POLL));
    else if (!(await locked(folder, () => expire(hold)))) await sleep(POLL);
  }
  if (!joined || isRecorded(hold)) return;
  // The record has gone, mostly with the share itself. But the state folder may also have been damaged or deleted.
  while (await isHeld(folder)) await sleep(POLL);
  for (const removal of joined.removals.filter(isSafeLater).reverse()) await remove(removal);
}

/** Notes that the linger is over, and ends the share if it can. Tells whether this guard has nothing left to watch. */
async function expire({ folder, holder }: Hold): Promise<boolean> {
  if (readExpiry(folder)?.watcher !== holder) return true;
  writeRecord(expiryFile(folder), { at: 0, watcher: holder });
  return endUnlessHeld(folder);
}

/** Ends a share before its linger is over, unless someone holds it. Tells whether it did. */
export function endEarly(folder: string): Promise<boolean> {
  return locked(folder, () => endUnlessHeld(folder));
}

async function endUnlessHeld(folder: string): Promise<boolean> {
  if (await isHeld(folder)) return false;
  await tearDown(folder);
  return true;
}

/** Removes what a share has made, and its record. Call it under the lock. */
export async function tearDown(folder: string): Promise<void> {
  const removals = readState(folder)?.removals ?? [];
  // Should this be cut short, nobody may join what is half removed.
  if (removals.length > 0) writeState(folder, { removals });
  for (const removal of [...removals].reverse()) await remove(removal);
  for (const file of ["state.json", "expiry.json"]) rmSync(join(folder, file), { force: true, recursive: true });
}
