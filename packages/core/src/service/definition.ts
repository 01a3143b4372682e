import type { Rules } from "../base/options/rules.ts";
import type { Container, ContainerOptions, FileCopy } from "../container/types.ts";
import type { Scope } from "../formula/types.ts";
import type { Address, Driver, Login, Site } from "./driver.ts";
import type { AttachOptions, Connection, ServerOptions, ServiceOptions } from "./types.ts";

/** A formula's options with its defaults and the password filled in. */
export type Resolved<Options, Defaults> = Omit<Options, "password"> &
  Required<Pick<Options, keyof Defaults & keyof Options>> & { readonly password: string };

/** What a service says of itself, wherever its server runs. */
export interface BaseDefinition<C extends Connection, Options, Common, Defaults> {
  /** The name of the exported function. */
  readonly name: string;
  /** The version of its package. Another version never shares a server or a warm start with this one. */
  readonly packageVersion: string;
  /** How to talk to the server. */
  readonly driver: Driver<C>;
  /** Rules for its own options, and stricter ones for `username` or `password`. */
  readonly options?: Rules<Omit<Options, keyof Common>> & Partial<Rules<Common>>;
  /** The values of options that the user leaves out. */
  readonly defaults?: Defaults;
  /** Refuses options that do not go together, by throwing `invalidOption(…)`. Called when the formula is made. */
  check?(options: Options): void;
}

/** The container options that a service may set. The main port, the data's mount and the wait are added by core. */
export type ServerContainer = Omit<Partial<ContainerOptions>, "image" | "wait" | "shared" | "network" | "name">;

/** A service whose server runs in a container. */
export interface ServiceDefinition<C extends Connection, Options, Defaults, Attach>
  extends BaseDefinition<C, Options, ServiceOptions<C>, Defaults> {
  /** The default image, with an exact tag. */
  readonly image: string;
  /** The range of major versions that it supports. Tools warn of others. */
  readonly majors?: { readonly from: number; readonly to?: number };
  /** The container for these options. Put `options.args` after your own flags, so that the user's win. */
  container(options: Resolved<Options, Defaults>): ServerContainer;
  /** The connection's own fields. The container is for those that depend on its host ports. */
  login(options: Resolved<Options, Defaults>, container: Container): Login<C>;
  /** Where the server keeps its data. Core mounts memory or a volume there. */
  readonly data?: {
    readonly path: string;
    /** More `VOLUME`s of the image, which are covered with memory since making a volume is slow. */
    readonly unused?: readonly string[];
    /** Turns warm starts on: the signal that stops the server cleanly, after which core keeps all under `path`. */
    readonly keepAfter?: "TERM" | "INT";
    /**
     * Runs just before that stop, and can write down what lives only in the server's memory, for `prepare` to bring
     * back. If it gives `false`, as for data that the user's settings have moved out of `path`, nothing is kept.
     */
    beforeKeep?(site: Site<C>): Promise<boolean>;
  };
  /** Makes what must be new for each container, such as a certificate. It is no part of a formula's identity. */
  issue?(
    options: Resolved<Options, Defaults>,
    host: string,
  ): Promise<{ readonly login: Partial<Login<C>>; readonly files: readonly FileCopy[] } | undefined>;
  /** Work that must succeed before the login can, each time the server starts. Retried, unless it meets a refusal. */
  prepare?(site: Site<C>, options: Resolved<Options, Defaults>): Promise<unknown>;
  /**
   * The login of someone else's container, for `attach`. Each `X_FILE` variable has been read into `X`.
   * The variables that it reads are refused in `container.env`. Default: the login of a URL that has none.
   */
  fromContainer?(settings: { env: Readonly<Record<string, string | undefined>>; command: readonly string[] }): Login<C>;
  /** Other repositories that hold this service, such as `postgis/postgis`, for finding it in a compose file. */
  readonly relatedImages?: readonly string[];
  /** Rules for its own options of `attach`. */
  readonly attachOptions?: Rules<Omit<Attach, keyof AttachOptions<C>>>;
}

/** A server that runs as a process of this machine. */
export interface LocalServer<C> {
  /** Where it listens. */
  readonly address: Address<C>;
  /** Its main process. A shared server counts as gone when this has ended. */
  pid(): number;
  /** Stops it cleanly, calls `copy` with its data folder, and starts it again at the same address. */
  whileHalted(copy: (directory: string) => Promise<void>): Promise<void>;
}

/** A service whose server needs no engine. */
export interface LocalServiceDefinition<C extends Connection, Options, Defaults>
  extends BaseDefinition<C, Options, ServerOptions<C>, Defaults> {
  /** Names the exact binaries, as an image's id does. */
  binaries(options: Resolved<Options, Defaults>): Promise<string>;
  /**
   * Starts the server, from a copy of the folder `seed` if one is given, and resolves when a login succeeds.
   * Register its folder and process with `removeFolderWith` and `endProcessWith`, so that they go after `kill -9` and when a share ends.
   */
  launch(scope: Scope, options: Resolved<Options, Defaults>, seed: string | undefined): Promise<LocalServer<C>>;
}
