import { join } from "node:path";
import { statePath } from "../../base/state/home.ts";
import { namesIn } from "../../base/state/records.ts";
import { readMarks } from "../locks/marks.ts";
import type { Status } from "../owners/status.ts";
import { readState } from "./state.ts";

/** A share of this state folder. The owner of what it has made is `share-<key>-…`. */
export interface ListedShare {
  readonly key: string;
  readonly folder: string;
  /** `"running"` if any holder is, and `"ended"` only if all have. */
  readonly holders: Status;
  /** What its holders know of it. */
  readonly value: unknown;
}

/** The shares of this state folder. It changes nothing. */
export function listShares(): Promise<ListedShare[]> {
  return Promise.all(
    namesIn(statePath("shares")).map(async (key) => {
      const folder = join(statePath("shares"), key);
      const marks = [...(await readMarks(folder, "holder")), ...(await readMarks(folder, "lock"))];
      const holders = (["running", "unknown"] as const).find((one) => marks.some(({ status }) => status === one));
      return { key, folder, holders: holders ?? "ended", value: readState(folder)?.ready?.value };
    }),
  );
}
