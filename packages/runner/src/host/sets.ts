// The sets of services that workers claim. One that is given back is reset and used again, which costs less than a fork.
import { FormulaError } from "@formulas/core";
import { debug, reasonOf } from "@formulas/core/toolkit";
import { baselineOf, type HeldBaseline } from "./baseline.ts";
import type { Copier, Copy } from "./copies.ts";
import { all, resetParts } from "./data.ts";

/** A set while a worker has it. Its number is never used again, so a stray process cannot reach the next file's data. */
export interface Claimed {
  readonly number: number;
  readonly copy: Copy;
  readonly baseline: HeldBaseline;
}

export interface Sets {
  claim(): Promise<Claimed>;
  find(number: number): Claimed;
  /** Its reset waits for `after`. */
  giveBack(number: number, after?: Promise<void>): void;
  /** How many are claimed. */
  count(): number;
  /** Stops them all. */
  stop(): Promise<void>;
}

export function setsOf(copier: Copier, sayOnce: (text: string) => void): Sets {
  const copies = new Set<Promise<Copy>>();
  const claimed = new Map<number, Claimed>();
  /** Each gives `undefined` if its reset has failed. */
  const spare: Promise<Copy | undefined>[] = [];
  let lastNumber = 0;
  let stopped = false;

  async function take(): Promise<Copy> {
    for (let next = spare.shift(); next; next = spare.shift()) {
      const copy = await next;
      if (copy) return copy;
    }
    if (stopped) throw new FormulaError("ABORTED", "The run has ended.");
    const making = copier.copy();
    copies.add(making);
    return making;
  }

  async function cleaned({ copy, baseline }: Claimed, after?: Promise<void>): Promise<Copy | undefined> {
    try {
      await after;
      await baseline.discard();
      await resetParts(copy.own);
      return copy;
    } catch (error) {
      debug(`a set of services is replaced, as its reset failed: ${reasonOf(error)}`);
      await copy.stop().catch(() => {});
      return undefined;
    }
  }

  return {
    async claim() {
      const copy = await take();
      const set = { copy, number: ++lastNumber, baseline: baselineOf(copy.own, sayOnce) };
      claimed.set(set.number, set);
      return set;
    },
    find(number) {
      const set = claimed.get(number);
      if (set) return set;
      throw new FormulaError("CONNECT_FAILED", "These services belonged to a test file that has ended.");
    },
    giveBack(number, after) {
      const set = claimed.get(number);
      claimed.delete(number);
      if (set && !stopped) spare.push(cleaned(set, after));
    },
    count: () => claimed.size,
    async stop() {
      stopped = true;
      await all([...copies].map(async (making) => (await making.catch(() => undefined))?.stop()));
    },
  };
}
