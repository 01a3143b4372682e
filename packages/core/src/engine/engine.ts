// What core needs of a container engine, in our own terms. docker/ implements it, and so does
// `@formulas/kubernetes`.
import type { Features } from "./features.ts";
import type { Download, Frame, Upload } from "./pieces.ts";
import type { HttpProbe, PortProbe } from "./probes.ts";
import type { ContainerSpec } from "./spec.ts";
import type { ContainerState } from "./state.ts";

/** Where an engine listens. Plain JSON, since it is stored, and the guard gets it too. */
export interface Endpoint {
  /** Its scheme says which kind of engine it is. Docker's are as in `DOCKER_HOST`: `unix`, `npipe`, `tcp` and `ssh`. */
  readonly url: string;
  /** For `tcp://`: the folder that holds `ca.pem`, `cert.pem` and `key.pem`, and whether to verify the engine. */
  readonly tls?: { readonly directory: string; readonly verify: boolean };
  /** For `kubernetes://`: the package that speaks to it, and how to log in. With no `files`, as the pod's service account. */
  readonly cluster?: {
    readonly module: string;
    readonly files: readonly string[];
    readonly context: string;
    readonly server: string;
    readonly namespace: string;
  };
}

export type Labels = Readonly<Record<string, string>>;

/** Options of one request. */
export interface CallOptions {
  readonly signal?: AbortSignal;
  /** How long the engine may stay silent, in ms; 0 for no limit. Each request has a default that suits it. */
  readonly idleTimeout?: number;
  /** Lets the process end while the request is open. */
  readonly background?: boolean;
}

/** A container, network or volume, as clean-up sees it. */
export interface Resource {
  readonly kind: "container" | "network" | "volume";
  readonly id: string;
  readonly name: string;
  readonly labels: Labels;
}

/** A program to run in a container. */
export interface Command {
  readonly argv: readonly string[];
  readonly env?: ContainerSpec["env"];
  readonly user?: string;
  readonly workdir?: string;
  readonly stdin?: string | Uint8Array;
}

/** Which part of a log to read. */
export interface LogQuery {
  readonly follow?: boolean;
  readonly tail?: number;
  /** From `logPosition`. */
  readonly since?: string;
  /** In place of that, a time by the engine's clock, in ms since the epoch. */
  readonly sinceTime?: number;
}

/** An engine's containers. A request that the engine refuses fails as errors.ts describes. */
export interface Containers {
  /** Gives the id of a container that does not run yet. Files and networks may still be added before its start. */
  create(spec: ContainerSpec, ownerLabels: Labels): Promise<string>;
  /** A value that is equal for specs that give the same container. */
  identify(spec: ContainerSpec): unknown;
  /** `fixedPorts` says that a host port which is taken is no bad luck, so that another try would not help. */
  start(id: string, options?: CallOptions & { readonly fixedPorts?: boolean }): Promise<void>;
  /** Asks it to stop, and kills it after `grace` ms. Its files stay. */
  stop(id: string, grace: number): Promise<void>;
  signal(id: string, signal: string, options?: CallOptions): Promise<void>;
  setPaused(id: string, paused: boolean): Promise<void>;
  state(id: string, options?: CallOptions): Promise<ContainerState>;
  /** Its state, after its health check has had a chance to run. */
  checkHealth(id: string): Promise<ContainerState>;
  /** Resolves with its exit code once it does not run. */
  waitForExit(id: string, options?: CallOptions): Promise<number>;
  /** Streams a command's output, and last of all its exit code. */
  exec(id: string, command: Command, options?: CallOptions): AsyncIterable<Frame[] | number>;
  logs(container: Pick<ContainerState, "id" | "tty">, query: LogQuery, options?: CallOptions): AsyncIterable<Frame[]>;
  /** The present, as a position in any log. */
  logPosition(): Promise<string>;
  upload(id: string, entries: readonly Upload[], options?: CallOptions): Promise<void>;
  /** Streams a file or folder: each entry, and then its bytes. */
  download(id: string, path: string): AsyncIterable<Download | Uint8Array>;
  /** Saves its files as the image `name`, in which `blankLabels` are empty. Gives the image's id. */
  commit?(id: string, name: string, blankLabels: readonly string[]): Promise<string>;
}

/** What we read of an image. */
export interface ImageFacts {
  readonly id: string;
  readonly platform: string;
  readonly tags: readonly string[];
  readonly entrypoint: readonly string[];
  readonly command: readonly string[];
  readonly user: string;
}

export interface Images {
  /** The image with this name, if the engine has it. */
  find(name: string, platform?: string, options?: CallOptions): Promise<ImageFacts | undefined>;
  /** Pulls the first of these names that their registry has, and gives that name. */
  pull(names: readonly string[], platform: string | undefined, signal: AbortSignal): Promise<string>;
  /** Removes a name, and with its last name the image. One that is gone already is no failure. */
  remove(name: string): Promise<void>;
}

export interface Networks {
  /** Gives the new network's id. Of a `subnet`, containers get an address in the lower half only if they ask for it. */
  create(name: string, labels: Labels, options?: { readonly subnet?: string }): Promise<string>;
  exists(network: string): Promise<boolean>;
  join(
    network: string,
    container: string,
    aliases: readonly string[],
    options?: CallOptions & { readonly address?: string },
  ): Promise<void>;
  leave(network: string, container: string): Promise<void>;
}

export interface Volumes {
  create(name: string, labels: Labels): Promise<void>;
  /** Its labels, or `undefined` if there is no such volume. */
  labels(name: string): Promise<Labels | undefined>;
}

/** Connections between this process and containers. A test's HTTP interceptors must not see them. */
export interface Ports {
  /** Connects to a published port, and gives the reason if no server is behind it. */
  probe(probe: PortProbe, options?: CallOptions): Promise<string | undefined>;
  /** Makes one request to a published port, and gives the answer or the reason for having none. */
  probeHttp(probe: HttpProbe, options?: CallOptions): Promise<{ status: number; body: string } | string>;
  /**
   * Carries the connections that the container `client` makes to `relay`, which runs relay-scripts.ts, to these ports
   * of this machine. It yields once the relay listens, and goes on until it is closed.
   */
  tunnel(
    ends: { relay: string; client: string; ports: readonly number[] },
    options?: CallOptions,
  ): AsyncGenerator<void>;
}

/** How an engine that itself removes the things of a silent owner is told of a share's holders, and of an owner's end. */
export interface Leases {
  /** Keeps a shared thing while this process lives, and for `linger` ms more. `spec` is what a container was made from. */
  hold(resource: Pick<Resource, "kind" | "id">, linger: number, spec?: ContainerSpec): Promise<void>;
  /** Ends the lease of an owner whose things have been removed. */
  end(owner: string): Promise<void>;
}

/** The requests that an endpoint alone allows. The guard has no more than this. */
export interface EngineClient {
  readonly endpoint: Endpoint;
  readonly containers: Containers;
  readonly images: Images;
  readonly networks: Networks;
  readonly volumes: Volumes;
  readonly ports: Ports;
  readonly leases?: Leases;
  /** All that has a label, or that label with `value`. */
  list(label: string, value?: string, options?: CallOptions): Promise<Resource[]>;
  /** Resolves when it is gone. One that is gone already is no failure, and a volume that is in use is refused. */
  remove(resource: Pick<Resource, "kind" | "id">): Promise<void>;
  /** What kind of engine it is, such as `docker` or `podman`, and the version of its API. */
  version(): Promise<{ readonly product: string; readonly apiVersion: string }>;
  /** What a user can do about its refusal to create or start something, if that is known. */
  remedyFor(error: unknown): string | undefined;
}

/** How this process and an engine's machine see each other. */
export interface Reach {
  /** Whether the engine runs on another machine, which cannot see our files. */
  readonly remote: boolean;
  /** The address at which this process reaches published ports. */
  readonly host: string;
  /** The engine's address to publish them on; empty for all. */
  readonly bindAddress: string;
  /** The engine's path for one of our files, or `undefined` if it cannot see that file. */
  pathOf(path: string): string | undefined;
}

/** The engine's container that this process runs in, as many CI jobs do. */
export interface Job {
  /** Usually one. Containers that share a network look alike from inside, and are then all listed. */
  readonly containers: readonly Pick<ContainerState, "id" | "startedAt">[];
  /** The engine's path for one of our files, if that file will still be there after the job. */
  lastingPath(path: string): string | undefined;
}

/** A container engine that has answered. */
export interface Engine extends EngineClient, Reach, Features {
  /** How it was found. */
  readonly source: string;
  /** Set if this process runs in one of its containers. */
  readonly job?: Job;
  /** The environment in which the `docker` command talks to this engine. */
  commandEnv(): NodeJS.ProcessEnv;
  /** For an engine that grants rights one by one: says that we have all that we need, or throws with those we lack. */
  checkRights?(): Promise<string>;
}
