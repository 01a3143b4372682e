// A lock between processes. Each contender leaves a mark of its own and goes ahead if it sees no other. So anybody may
// remove the mark of one that has ended, with no time-out and no race over who takes the lock over.
import { join } from "node:path";
import { stateFolder } from "../../base/state/home.ts";
import { sleep } from "../../base/time/clock.ts";
import { explainIfSlow } from "../../base/time/long-wait.ts";
import { digest } from "../../formula/identity.ts";
import { sharingDomain } from "../owners/place.ts";
import { parseStamp, processStamp } from "../owners/stamp.ts";
import { mark, remainingMarks, unmark } from "./marks.ts";

/** One use of a lock. */
export interface Lock {
  readonly folder: string;
  /** What it guards, in words for someone who has to wait. */
  readonly name: string;
  /** The stamp to leave. Default: a new one of this process. */
  readonly stamp?: string;
  readonly signal?: AbortSignal;
}

/** After this many ms, a process says whom it is waiting for. */
const LONG_WAIT = 10_000;

/** Runs `work` while no other process does so for the lock's folder. */
export async function withLock<T>(lock: Lock, work: () => Promise<T>): Promise<T> {
  const { folder, name, stamp = processStamp(), signal } = lock;
  let rival = "";

  async function isFree(): Promise<boolean> {
    const other = (await remainingMarks(folder, "lock")).find((one) => one !== stamp);
    rival = other ?? rival;
    return other === undefined;
  }

  async function acquire(): Promise<void> {
    for (let round = 1; ; round++) {
      if (await isFree()) {
        await mark(folder, "lock", stamp);
        if (await isFree()) return;
        unmark(folder, "lock", stamp);
      }
      await sleep(Math.random() * Math.min(2 * round, 40), signal);
    }
  }

  const waitingFor = (): string =>
    `process ${parseStamp(rival)?.pid ?? "unknown"}, which has the lock on ${name}. If it no longer works on that, delete ${join(folder, `lock@${rival}`)}`;
  try {
    await explainIfSlow(acquire(), waitingFor, LONG_WAIT);
    return await work();
  } finally {
    unmark(folder, "lock", stamp);
  }
}

/** Runs `work` while no other process of this user does so under an equal key. */
export function exclusively<T>(key: unknown, work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  // By custom, a key begins with a word for its purpose. The rest may hold secrets.
  const [purpose] = Array.isArray(key) ? key : [];
  const name = typeof purpose === "string" ? `the same "${purpose}" step` : "the same step";
  return withLock({ folder: join(stateFolder("locks"), digest(sharingDomain(), key)), name, signal }, work);
}
