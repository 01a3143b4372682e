// A layer is the data after the first few steps of `init`. Its key covers each of those steps and their order.
import { digest } from "../../formula/identity.ts";
import type { PlannedStep } from "../init/plan.ts";
import { type Entry, entryKey, entryKeys, findEntry } from "./entries.ts";

/** A layer that has been saved. */
export interface Layer {
  /** How many steps it holds. With 0, it is the bare server. */
  readonly depth: number;
  readonly key: string;
  readonly entry: Entry;
}

/** The layers that one `init` can have on one server. */
export interface Layers {
  /** What names the data after `depth` steps, with or without the snapshot for forks, on any machine. */
  contents(depth: number, hasSnapshot: boolean): string;
  find(depth: number, hasSnapshot: boolean): Layer | undefined;
  /** The longest saved layer, of at most `limit` steps, on which the other steps give what they would in a cold start. */
  longest(limit: number): Layer | undefined;
}

/** `server` stands for all that decides the bare server, `place` for where its data is kept, and `hashes` for `steps`. */
export function layersOf<C>(
  server: string,
  place: unknown,
  steps: readonly PlannedStep<C>[],
  hashes: readonly string[],
): Layers {
  const chain = [server];
  for (const hash of hashes) chain.push(digest(chain.at(-1), hash));
  const contents = (depth: number, hasSnapshot: boolean): string => `${chain[depth]}${hasSnapshot ? "s" : ""}`;

  function find(depth: number, hasSnapshot: boolean, present?: ReadonlySet<string>): Layer | undefined {
    const key = entryKey(place, contents(depth, hasSnapshot));
    const entry = present?.has(key) === false ? undefined : findEntry(key);
    return entry && { depth, key, entry };
  }

  function longest(limit: number): Layer | undefined {
    const present = new Set(entryKeys());
    for (let depth = limit; depth >= 0; depth--) {
      for (const hasSnapshot of canCut(steps, depth) ? [false, true] : []) {
        const layer = find(depth, hasSnapshot, present);
        if (layer?.entry.isExtendable) return layer;
      }
    }
    return undefined;
  }

  return { contents, find, longest };
}

/** Whether the steps from `depth` on can run in another start than those before them. */
export function canCut<C>(steps: readonly PlannedStep<C>[], depth: number): boolean {
  const isSeed = (step: PlannedStep<C> | undefined): boolean => step !== undefined && "csv" in step && !!step.csv;
  const isCode = (step: PlannedStep<C>): boolean => "run" in step;
  // CSV files that follow each other load together.
  if (isSeed(steps[depth - 1]) && isSeed(steps[depth])) return false;
  // A function may read a variable that an earlier one has set.
  return !steps.slice(0, depth).some(isCode) || !steps.slice(depth).some(isCode);
}
