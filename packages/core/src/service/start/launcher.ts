// What a start needs from the place where its server runs: in-container.ts and in-process.ts each give one.
import type { Scope } from "../../formula/types.ts";
import type { Server } from "../server.ts";
import type { Saved } from "../warm-starts/entries.ts";

/** A server on which `init` has run, and the snapshot that its forks are made from. */
export interface Booted<S> {
  readonly server: S;
  readonly snapshot: unknown;
}

/** The ways to start one server. `S` is the running server. */
export interface Launcher<C, S extends Server<C>> {
  /** Starts it with no data, and resolves when a login succeeds. */
  launch(scope: Scope): Promise<S>;
  /** Missing where the server cannot be restarted with its data. */
  readonly restarts?: {
    /** Like `launch`, in such a way that it can be restarted. */
    launch(scope: Scope): Promise<S>;
    /** Restarts such a server, or one that was launched to save and has not been saved. It works once. */
    restart(scope: Scope, server: S): Promise<void>;
  };
  /** Missing where warm starts are off or impossible. */
  readonly warmStarts?: WarmStarts<S>;
  /** Set if it is shared: holds its share. `init` has a hash for each step, and `boot` runs in one process only. */
  readonly share?: (
    scope: Scope,
    init: readonly string[],
    boot: (scope: Scope) => Promise<Booted<S>>,
  ) => Promise<Booted<Server<C>>>;
}

/** How a server's data is saved, and how it starts from saved data. */
export interface WarmStarts<S> {
  /** All that decides the data, apart from `init`. */
  key(): Promise<unknown>;
  /** Starts it from saved data. It fails if that is not intact. */
  launchFrom(scope: Scope, saved: Saved): Promise<S>;
  /** Starts it with no data, in such a way that its data can be saved. */
  launchToSave(scope: Scope): Promise<Savable<S>>;
}

/** A running server whose data can be saved once. */
export interface Savable<S> {
  readonly server: S;
  /** Stops the server, copies its data if that can be kept, and leaves it ready again. */
  save(scope: Scope): Promise<Saved | undefined>;
  /** Keeps the copy from being removed with the server. */
  keep(): void;
}
