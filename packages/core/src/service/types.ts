import type { Secret } from "../base/secrets/secret.ts";
import type { Container, ContainerOptions, Image, Wait } from "../container/types.ts";
import type { ResetOptions, Resettable } from "../formula/reset.ts";
import type { Formula, Shared, Started } from "../formula/types.ts";
import type { Init } from "./init/types.ts";

/** What every service gives a test. `Config` and `Client` are its driver's own types. */
export interface Connection<Config = unknown, Client = unknown> {
  /** Its URL, with credentials. */
  readonly url: string;
  readonly host: string;
  readonly port: number;
  /** The driver's own options for it. */
  readonly config: Config;
  /** Where other containers reach it, and its conventional variables for them. */
  readonly internal: {
    readonly url: string;
    readonly host: string;
    readonly port: number;
    readonly env: Readonly<Record<string, string>>;
  };
  /** Its conventional environment variables. */
  readonly env: Readonly<Record<string, string>>;
  /** Opens the driver's own client, which is closed for you before the stop. Until then it keeps the process alive. */
  connect(): Promise<Client>;
}

/** A connection whose data can be copied and restored. */
export interface Forkable {
  /** A private copy of exactly what `init` left. It goes with its own `stop()`, or with this connection. */
  fork(): Promise<this extends AsyncDisposable ? this : Started<this>>;
  /** Brings this connection back to what `init` left. With `keepConnections`, all clients stay connected. */
  reset(options: ResetOptions): Promise<void>;
  /** Brings this connection back to what `init` left, under the same URL. */
  reset(): Promise<void>;
}

/** A connection whose data can be saved and brought back in place, while its clients stay connected. */
export interface Restorable extends Resettable {
  /** Saves what this connection's database holds now. The checkpoint goes with `discard()`, or with the connection. */
  checkpoint(): Promise<Checkpoint>;
}

/** The data of one connection at one moment. */
export interface Checkpoint extends AsyncDisposable {
  /** Brings that data back, and keeps all clients connected. It can be called any number of times, also after a reset. */
  restore(): Promise<void>;
  /** Frees what the checkpoint takes up, and leaves the data as it is. Calling it again does nothing more. */
  discard(): Promise<void>;
}

/** What a connection adds when we started its server in a container. */
export interface InContainer {
  /** The server's container. A command in it knows nothing of forks or `shared`: name this connection's database to it. */
  readonly container: Container;
}

// `username` and `password` are options only of a service whose connection has them.

/** Options that a service takes wherever its server runs. */
export interface ServerOptions<C> {
  /** The user to log in as. */
  readonly username?: "username" extends keyof C ? string : never;
  /** Default: a random one, made once for each user of this machine. */
  readonly password?: "password" extends keyof C ? string | Secret : never;
  /** What to run once the server is ready. */
  readonly init?: Init<C>;
  /** Server flags, added to ours. */
  readonly args?: readonly string[];
  /** Gives all equal starts, in any process of this user and project, one server, and each start a fork of its own. */
  readonly shared?: Shared;
  /** `false` turns warm starts off for this formula. */
  readonly cache?: boolean;
  /** Where the data lies. `"disk"` is for large data, and for `restart()`. Default: `"memory"`. */
  readonly storage?: "memory" | "disk";
  /** How long the server may take to be ready, in ms, not counting a pull or `init`. Default: `FORMULAS_TIMEOUT`, or 60,000. */
  readonly timeout?: number;
}

/** Options that every service in a container takes. */
export interface ServiceOptions<C> extends ServerOptions<C> {
  /** A tag of the default image. */
  readonly version?: string;
  /** Another image that behaves like the default one. */
  readonly image?: Image;
  /** A condition for readiness, added to ours. */
  readonly wait?: Wait;
  /** A started network, or the name of an existing one. */
  readonly network?: ContainerOptions["network"];
  /** The container's name. */
  readonly name?: string;
  /** Any other container option. Variables, ports, files and mounts are added to ours. */
  readonly container?: Omit<Partial<ContainerOptions>, "image" | "shared">;
}

/** Options of `attach()`. */
export interface AttachOptions<C> {
  /** What to run in a new database, which the connection then names, and which is dropped at the stop. */
  readonly init?: Init<C>;
  /** Replaces the user of the URL or container. */
  readonly username?: "username" extends keyof C ? string : never;
  /** Replaces the password of the URL or container. */
  readonly password?: "password" extends keyof C ? string | Secret : never;
  /** For a container: the port that its server listens on, inside it. Default: the service's usual one. */
  readonly containerPort?: number;
  /** How long to wait for the server to accept a login, in ms. Default: `FORMULAS_TIMEOUT`, or 10,000. */
  readonly timeout?: number;
}

/** A service formula: a function of its options, with `attach` for a server that already runs. */
export interface Service<C, Options = ServiceOptions<C>, Attach = AttachOptions<C>> {
  (options?: Options): Formula<C & InContainer>;
  /** A formula for a server that already runs. It is never stopped, and only databases that we create are written. */
  attach(server: string | Container<never>, options?: Attach): Formula<C>;
}
