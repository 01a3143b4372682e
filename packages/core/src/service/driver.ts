import type { Container } from "../container/types.ts";
import type { ScriptFormat, ScriptRunner } from "./init/types.ts";
import type { Connection, Forkable, Restorable } from "./types.ts";

/** A connection's own fields, such as its user and database. Plain JSON; fields named like a password are masked. */
export type Login<C> = Omit<C, keyof Connection | keyof Forkable | (C extends Restorable ? "checkpoint" : never)>;

/** All that is needed to reach a server and log in. */
export type Address<C> = Login<C> & {
  readonly host: string;
  readonly port: number;
  /** The query of the URL given to `attach`, with its `?`, to be kept in the URLs made from this address. */
  readonly search?: string;
  /** The scheme of that URL, such as `rediss:`. */
  readonly protocol?: string;
};

/** A server, as the work of `init` and forks sees it. */
export interface Site<C> {
  readonly address: Address<C>;
  /** Set for a server that we did not start, to the formula's own options of `attach`. It may hold real data. */
  readonly attached?: Readonly<Record<string, unknown>>;
  /** The host port of each TCP port that its container publishes, such as a second one for an HTTP API. */
  readonly ports?: Readonly<Record<number, number>>;
  /** The server's container, if we started it. The guard has none when it drops a dead holder's fork. */
  readonly container?: Container;
}

/** How a kind of server copies its data. Each function must be safe when many processes call it at once. */
export interface Forks<C, Snapshot = unknown> {
  /** Keeps what `site.address` holds now. What it stores on the server is called `name`; the result is plain JSON. */
  snapshot(site: Site<C>, name: string): Promise<Snapshot>;
  /** Makes a database from a snapshot, or an empty one, and returns the fields of the login that lead to it. */
  create(site: Site<C>, name: string, snapshot: Snapshot | undefined): Promise<Partial<Login<C>>>;
  /** Brings the database at `target` back to a snapshot, or empties it, whoever is connected. */
  reset(site: Site<C>, target: Address<C>, snapshot: Snapshot | undefined): Promise<void>;
  /** Drops the fork or snapshot called `name`, also one that is half made or already gone. */
  drop(site: Site<C>, name: string): Promise<void>;
}

/** How a kind of server brings data back in place. A service can have this with or without forks. */
export interface Resets<C, Snapshot = unknown, Saved = unknown> {
  /**
   * Gives the resetter of one database, and does no work yet. `target` leads to that database; it
   * and `site` are functions because a restart changes the port. `snapshot` is the one from `forks`, if there is one.
   */
  open(site: () => Site<C>, target: () => Address<C>, snapshot: Snapshot | undefined): Resetter<Saved>;
}

/** Saves and restores the data of one connection. Core makes one call at a time. */
export interface Resetter<Saved = unknown> {
  /** Keeps what the database holds now. What it stores on the server is called `name`, and goes by `forks.drop`. */
  checkpoint(name: string): Promise<Saved>;
  /**
   * Brings a checkpoint back, or for `undefined`, the snapshot. A service without forks always gets a checkpoint: core
   * takes the first one after `init`. If sessions had to end despite `keepConnections`, `rebuilt` says why.
   */
  restore(
    saved: Saved | undefined,
    options: { readonly keepConnections: boolean },
    // biome-ignore lint/suspicious/noConfusingVoidType: most resetters return nothing.
  ): Promise<{ readonly rebuilt: string } | undefined | void>;
  /** Frees a checkpoint that will not be restored again. */
  discard?(saved: Saved): Promise<void>;
  /**
   * Whether no other client is connected to the database. With this, `createTest` resets a fork for the next test
   * instead of making a new one. Offer it if a fork costs much more than a reset, and checkpoints need no `discard`.
   */
  isUnused?(): Promise<boolean>;
  /** Runs at the connection's stop, before its checkpoints and its fork are dropped. */
  close?(): Promise<void>;
}

type ClientOf<C extends Connection> = Awaited<ReturnType<C["connect"]>>;

/** How to talk to a kind of server, wherever it runs. Load the client library inside these functions, not on import. */
export interface Driver<C extends Connection> {
  /** The kind of server, such as `postgres`. */
  readonly name: string;
  /** The schemes of its URLs without the colon, ours first. */
  readonly schemes: readonly [string, ...string[]];
  /** The server's usual port. */
  readonly port: number;
  /** The usual port for each scheme that has another, such as `{ amqps: 5671 }`. */
  readonly schemePorts?: Readonly<Record<string, number>>;
  /**
   * Fields of the login that hold more ports of the server, each with its usual one: `{ apiPort: 8025 }`. For a server
   * in a container, core publishes these ports and fills the fields in. `url` and `parse` must carry them.
   */
  readonly otherPorts?: Readonly<Record<string, number>>;
  /** Starts loading the client library, so that the loading overlaps the server's start. */
  load(): Promise<unknown>;
  /** The URL of an address. `formatUrl` does the escaping. */
  url(address: Address<C>): string;
  /** The login in a URL given to `attach`. Its parts are decoded, and `path` has no leading slash. */
  parse(url: { username: string; password: string; path: string; query: URLSearchParams }): Login<C>;
  /** The query parameters that `parse` takes the login from. They are left out of an address's `search`. */
  readonly loginParameters?: readonly string[];
  /** The client library's options for an address. */
  config(address: Address<C>): C["config"];
  /** The conventional environment variables for an address. */
  env(address: Address<C>, url: string): Record<string, string>;
  /**
   * Variables that must be set even if several services give the same name, or none: those that keep an SDK from a real
   * account. The `env` of a single service wins over them, and among fallbacks, the first member's.
   */
  fallbackEnv?(address: Address<C>): Record<string, string>;
  /** Matched against `NAME=value`: inherited variables that would lead an app past `env`. They are blanked or unset. */
  readonly misleadingEnv?: readonly RegExp[];
  /** Opens a client that is logged in, or rejects and leaves no socket open. A server is ready when this succeeds. */
  connect(address: Address<C>): Promise<ClientOf<C>>;
  /** Proves a login without the client library. It then decides readiness, and only `connect()` needs that library. */
  probe?(address: Address<C>): Promise<unknown>;
  /** Closes a client, also one that is closed already or whose server has gone. */
  close(client: ClientOf<C>): Promise<unknown>;
  /** Tells a refusal that will not pass, such as a wrong password, so that a start does not wait out its time. */
  isRefusal?(error: unknown): boolean;
  /**
   * After `init`, whether it has made a setting that the server reads only when it starts. Saving a warm start restarts
   * the server, so core then restarts it with the cache off too. It needs `data.keepAfter`, or a local server.
   */
  needsRestart?(site: Site<C>): Promise<boolean>;
  /**
   * Turns layers on: a start may then run the rest of `init` on the saved data of its first steps, after `forks.drop`
   * has removed their snapshot. Each script must run in a clean session, and the server must bear several saves.
   */
  readonly layers?: {
    /** Whether further steps would do the same after a restart as they would now. Default: yes. */
    survivesRestart?(site: Site<C>): Promise<boolean>;
    /** Whether they would do the same after the snapshot for forks. If not, the data is also saved before that. Default: yes. */
    survivesSnapshot?(site: Site<C>): Promise<boolean>;
  };
  /** The init files that it takes, and how they are run. Without it, `init` takes `{ run }` only. */
  readonly scripts?: ScriptFormat & {
    open(site: Site<C>): Promise<ScriptRunner>;
    /** After `init`, the other databases that have tables if the connection's own has none. The user is warned of them. */
    filledInstead?(site: Site<C>): Promise<readonly string[]>;
  };
  /** Gives its connections `fork()` and `reset()`. */
  readonly forks?: Forks<C> & {
    /** `import.meta.url` of the module that calls `defineDriver`. The guard loads it to drop a dead holder's forks. */
    readonly module: string;
  };
  /** Gives its connections `checkpoint()` and `reset({ keepConnections: true })`. It then does every reset. */
  readonly resets?: Resets<C>;
}
