import type { Secret } from "../base/secrets/secret.ts";
import type { PullPolicy } from "../base/settings.ts";
import type { CreateOptions, Inspection } from "../engine/docker-api.ts";
import type { Healthcheck, Mount } from "../engine/spec.ts";
import type { Formula, Shared, Started } from "../formula/types.ts";
import type { Port, PortOption, PortsOf } from "./ports.ts";

export type { CreateOptions, Healthcheck, Inspection, Mount, PullPolicy };

/** A reference such as `redis:8-alpine`, or a formula that builds an image. */
export type Image = string | Formula<{ readonly image: string }>;

/** A file or folder to put into a container. It belongs to root unless `uid` and `gid` say otherwise. */
export type FileCopy = {
  /** Its absolute path in the container. Missing folders are made. */
  readonly target: string;
  /** The permissions of the file, or of each file in the folder. Default: readable by all. */
  readonly mode?: number;
  readonly uid?: number;
  readonly gid?: number;
} & (
  | { readonly content: string | Uint8Array | Secret; readonly source?: never; readonly archive?: never }
  | { readonly source: string; readonly content?: never; readonly archive?: never }
  | {
      /** A tar archive to unpack in `target`, gzipped or not: its path or its bytes. It keeps its own owners and modes. */
      readonly archive: string | Uint8Array;
      readonly content?: never;
      readonly source?: never;
    }
);

/** A condition for readiness, made by one of the `wait` functions. `P` is the ports that it needs published. */
export interface Wait<P extends Port = Port> {
  /** What it waits for, in words. */
  readonly description: string;
  /** The ports that it needs published. */
  readonly ports: readonly P[];
}

/** Options of `container()`. */
export interface ContainerOptions<Ports extends readonly PortOption[] = readonly PortOption[]> {
  /** The image to run. */
  readonly image: Image;
  /** Ports to publish, on 127.0.0.1 where the tests can reach that. */
  readonly ports?: Ports;
  /** Environment variables. */
  readonly env?: Readonly<Record<string, string | Secret>>;
  /** Replaces the image's `CMD`. */
  readonly command?: readonly string[];
  /** Replaces the image's `ENTRYPOINT`. */
  readonly entrypoint?: readonly string[];
  /** Files and folders to copy in before the start. */
  readonly files?: readonly FileCopy[];
  /** Binds, memory and volumes to mount. */
  readonly mounts?: readonly Mount[];
  /** A started network, or the name of an existing one. */
  readonly network?: string | { readonly id: string; readonly name: string };
  /** Its host names on that network. */
  readonly aliases?: readonly string[];
  /** Its fixed IPv4 address on that network, which must have a `subnet`. */
  readonly address?: string;
  /** Ports of this machine, loopback ones too, that the container reaches at `host.docker.internal`. */
  readonly hostPorts?: readonly number[];
  /** When it is ready. Default: every TCP port really listens. */
  readonly wait?: Wait<NoInfer<PortsOf<Ports>>>;
  /** How long it may take to be ready, in ms, not counting a pull. Default: `FORMULAS_TIMEOUT`, or 60,000. */
  readonly timeout?: number;
  /** When to pull the image. Default: `FORMULAS_PULL`, or `"missing"`. */
  readonly pull?: PullPolicy;
  /** Gives all equal starts, in any process of this user and project, one container. */
  readonly shared?: Shared;
  /** Leaves it running after its stop and after this process, as `FORMULAS_KEEP` does for everything. */
  readonly keep?: boolean;
  /** Called with each line of its log. */
  readonly onLog?: (line: string) => void;
  /** Runs once it exists and has its `files`, before its first start. */
  readonly beforeStart?: (container: Pick<Container, "id" | "name" | "copyTo" | "copyFrom" | "inspect">) => unknown;
  /** Runs once the host ports are known and before the wait, for servers that must advertise them. */
  readonly beforeReady?: (container: Container<NoInfer<PortsOf<Ports>>>) => unknown;
  /** Changes the engine's create request: the way to any option that is not listed. */
  readonly raw?: (createOptions: CreateOptions) => CreateOptions;
  /** The container's name. Default: a unique one. */
  readonly name?: string;
  /** Labels, beside the `formulas.*` ones that clean-up needs. */
  readonly labels?: Readonly<Record<string, string>>;
  /** `name`, `uid` or `uid:gid`. */
  readonly user?: string;
  /** The working directory. */
  readonly workdir?: string;
  /** Its own host name. */
  readonly hostname?: string;
  /** Such as `linux/amd64`. */
  readonly platform?: string;
  /** Replaces the image's health check. Wait for it with `wait.health()`. */
  readonly healthcheck?: Healthcheck;
  /** Gives it all capabilities and devices. */
  readonly privileged?: boolean;
  /** Capabilities to add, such as `NET_ADMIN`. */
  readonly capAdd?: readonly string[];
  /** Capabilities to take away, such as `CHOWN` or `ALL`. */
  readonly capDrop?: readonly string[];
  /** Entries for its `/etc/hosts`: an address for each name. */
  readonly extraHosts?: Readonly<Record<string, string>>;
  /** Its memory limit: bytes, or text like `"512m"`. */
  readonly memory?: number | string;
  /** How many cores it may use. */
  readonly cpus?: number;
  /** The size of `/dev/shm`: bytes, or text like `"256m"`. */
  readonly shmSize?: number | string;
  /** Resource limits, such as `{ nofile: 4096 }`. */
  readonly ulimits?: Readonly<Record<string, number | { readonly soft: number; readonly hard: number }>>;
  /** Gives it a terminal. */
  readonly tty?: boolean;
  /** Grace before the kill, in ms. Default: `FORMULAS_STOP_TIMEOUT`, or 0. */
  readonly stopTimeout?: number;
}

/** Options of `exec()`. */
export interface ExecOptions {
  /** Written to the command, whose input is then closed. */
  readonly stdin?: string | Uint8Array;
  readonly env?: Readonly<Record<string, string | Secret>>;
  readonly user?: string;
  readonly workdir?: string;
  /** Ends the wait with `ABORTED`. The engine has no way to end the command itself. */
  readonly signal?: AbortSignal;
  /** Takes the output piece by piece, at any size. `stdout` and `stderr` of the result are then empty. */
  readonly onOutput?: (chunk: Buffer, stream: "stdout" | "stderr") => unknown;
}

/** How a command ended. A non-zero exit is a result, not an error. */
export interface ExecResult {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** A running container. `P` is the ports that it publishes. */
export interface Container<P extends Port = Port> {
  /** The engine's id for it. */
  readonly id: string;
  /** Its name, as `docker ps` shows it. */
  readonly name: string;
  /** The address at which this process reaches its published ports. */
  readonly host: string;
  /** The host port for one of its ports. */
  port(port: P): number;
  /** Runs a program in it. Output is limited to 256 MiB, unless `onOutput` takes it. */
  exec(argv: readonly string[], options?: ExecOptions): Promise<ExecResult>;
  /** Its log so far, up to 256 MiB, or only the last `tail` lines, or those `since` a time by the engine's clock. */
  logs(options?: { readonly tail?: number; readonly since?: Date }): Promise<string>;
  /** Each line of its log, from the first or `since` a time, until it stops. */
  follow(options?: { readonly signal?: AbortSignal; readonly since?: Date }): AsyncIterable<string>;
  /** Copies files and folders into it. */
  copyTo(files: readonly FileCopy[]): Promise<void>;
  /** Reads one of its files, up to 1 GiB. */
  copyFrom(path: string): Promise<Buffer>;
  /** Copies one of its files or folders, of any size, to `target` on this machine. */
  copyFrom(path: string, target: string): Promise<void>;
  /** One of its files or folders as a tar archive, piece by piece. The entries begin with that name. */
  archive(path: string): AsyncIterable<Uint8Array>;
  /** Saves its files, without mounts, as an image. That goes at its own `stop()` or with this process, unless it has a `tag`. */
  commit(options?: { readonly tag?: string }): Promise<Started<{ readonly image: string }>>;
  /** Stops it, and keeps its files. */
  halt(): Promise<void>;
  /** Brings it back after `halt()` or `pause()`, and waits until it is ready. `port()` then gives the new host ports. */
  resume(): Promise<void>;
  /** Stops it, starts it and waits again. `port()` then gives the new host ports. */
  restart(): Promise<void>;
  /** Freezes its processes. */
  pause(): Promise<void>;
  /** Lets its processes go on. */
  unpause(): Promise<void>;
  /** What the engine knows of it. */
  inspect(): Promise<Inspection>;
}
