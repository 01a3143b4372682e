import { join } from "node:path";
import { stateFolder } from "../../base/state/home.ts";
import { namesIn } from "../../base/state/records.ts";
import { processStamp } from "../owners/stamp.ts";
import { liveMarks, withLock } from "./lock.ts";
import { readState, tearDown } from "./state.ts";

/** This user's shares. The owner of what one has made is `share-<key>-…`, and `value` is what its holders know of it. */
export function listShares(): { readonly key: string; readonly held: boolean; readonly value: unknown }[] {
  return namesIn(stateFolder("shares")).map((key) => {
    const folder = join(stateFolder("shares"), key);
    const held = liveMarks(folder, "holder").length + liveMarks(folder, "lock").length > 0;
    return { key, held, value: readState(folder)?.ready?.value };
  });
}

/** Ends a share before its linger is over, unless someone holds it. Tells whether it did. */
export function endUnheldShare(key: string): Promise<boolean> {
  const folder = join(stateFolder("shares"), key);
  return withLock(folder, processStamp(), async () => {
    if (liveMarks(folder, "holder").length > 0) return false;
    await tearDown(folder);
    return true;
  });
}
