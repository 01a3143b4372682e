/**
 * - `held`: a live process uses it.
 * - `lingering`: shared, and waiting for its next holder.
 * - `kept`: left by `FORMULAS_KEEP`.
 * - `orphaned`: its owner has ended. The guard or the next start removes it.
 * - `cached`: a warm start.
 * - `foreign`: another user's or machine's, so that we cannot tell.
 */
export type State = "held" | "lingering" | "kept" | "orphaned" | "cached" | "foreign";

/** Something that Formulas has made. */
export interface InventoryItem {
  readonly kind: "container" | "network" | "volume" | "cache";
  readonly name: string;
  readonly state: State;
  /** The process that made it. */
  readonly pid?: number;
  /** The project of a share. */
  readonly project?: string;
  readonly image?: string;
  /** Such as `127.0.0.1:32768->5432/tcp`. */
  readonly ports?: readonly string[];
  /** The formula of a warm start, and its size. */
  readonly formula?: string;
  readonly bytes?: number;
  /** Removes it, or gives `false` if someone has taken hold of it since. Only what is kept, lingering or cached has this. */
  readonly prune?: () => Promise<boolean>;
}

/** These are the things of this state folder that nothing else would remove soon. */
export function isPrunable({ state }: InventoryItem): boolean {
  return state === "kept" || state === "lingering" || state === "cached";
}
