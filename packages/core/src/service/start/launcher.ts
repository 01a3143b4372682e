// What a start needs from the place where its server runs: in-container.ts and in-process.ts each give one.
import type { Scope } from "../../formula/types.ts";
import type { Driver } from "../driver.ts";
import type { PlannedStep } from "../init/plan.ts";
import type { Server } from "../server.ts";
import type { Connection } from "../types.ts";
import type { Origin, Saved } from "../warm-starts/entries.ts";

/** The server to start. */
export interface Boot<C extends Connection, S extends Server<C>> {
  readonly name: string;
  readonly driver: Driver<C>;
  readonly launcher: Launcher<C, S>;
  readonly steps: readonly PlannedStep<C>[];
}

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
    /** Restarts such a server, or one that was launched to save and has not had its last save. It works once. */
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
  /** Where saved data can be reached from, if not from all of this machine. */
  readonly place?: unknown;
  /** What its entries say of where they come from. */
  readonly origin: Omit<Origin, "contents" | "version">;
  /** Set if code of the user's runs at each launch, so that a layer would get its work once more. */
  readonly refusesLayers?: boolean;
  /** Set if the first-run set-up may run scripts of the user's, whose work outside the data no warm start has. */
  readonly hasOwnSetUp?: boolean;
  /** Starts it from saved data. It fails with `damaged` if that is not intact. */
  launchFrom(scope: Scope, saved: Saved): Promise<S>;
  /** Starts it from saved data or with none, in such a way that its data can be saved up to `saves` times. */
  launchToSave(scope: Scope, saves: number, saved: Saved | undefined): Promise<Savable<S>>;
}

/** A running server whose data can be saved. */
export interface Savable<S> {
  readonly server: S;
  /** Stops the server, copies its data if that can be kept, and leaves it ready again. */
  save(scope: Scope, isLast: boolean): Promise<Copy | undefined>;
}

/** Saved data that goes with its server, unless `keep` is called. */
export interface Copy {
  readonly saved: Saved;
  keep(): void;
}
