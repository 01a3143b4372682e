import { paint, table } from "../terminal.ts";

/**
 * - `held`: a live process uses it.
 * - `lingering`: shared, and waiting for its next holder.
 * - `kept`: left by `FORMULAS_KEEP`.
 * - `orphaned`: its owner has ended. The guard or the next start removes it.
 * - `cached`: a warm start.
 * - `foreign`: another user's or machine's, so that we cannot tell.
 */
export type State = "held" | "lingering" | "kept" | "orphaned" | "cached" | "foreign";

/** Something that Formulas has made, as `ps` and `prune` show it. */
export interface Item {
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
}

/** An item, and how to remove it. That gives `false` if someone has taken hold of it since. */
export interface Found {
  readonly item: Item;
  remove(): Promise<boolean>;
}

/** The items as a table with a heading. */
export function itemTable(items: readonly Item[]): string {
  const rows = items.map(({ kind, name, state, pid, project, image, ports = [], formula, bytes }) => [
    kind,
    name,
    state,
    project ?? (pid ? `pid ${pid}` : ""),
    [image ?? formula, ...ports, bytes && `${(bytes / 1e6).toFixed(1)} MB`].filter(Boolean).join("  "),
  ]);
  return table([["KIND", "NAME", "STATE", "OWNER", "DETAILS"].map((title) => paint("bold", title)), ...rows]);
}
