import type { Secret } from "../base/secrets/secret.ts";
import type { PullPolicy } from "../base/settings.ts";
import type { CreateOptions } from "./docker-api.ts";
import type { ImageFacts, Labels } from "./engine.ts";

/** A folder of this machine, memory, or a volume. A volume that was there before the start is never removed. */
export type Mount =
  | {
      readonly type: "bind";
      readonly source: string;
      readonly target: string;
      readonly readOnly?: boolean;
      /** Under SELinux, changes the files' labels so that all containers may use them (`:z`), or only this one (`:Z`). */
      readonly relabel?: "shared" | "private";
    }
  | { readonly type: "tmpfs"; readonly target: string }
  | { readonly type: "volume"; readonly target: string; readonly name?: string; readonly readOnly?: boolean };

/** A health check for the engine to run. Times are in ms. */
export interface Healthcheck {
  /** The program and its arguments. */
  readonly command: readonly string[];
  /** Default: 250. */
  readonly interval?: number;
  readonly timeout?: number;
  readonly startPeriod?: number;
  readonly retries?: number;
}

/** A network that a container is on, and its host names there. */
export interface Attachment {
  readonly name: string;
  readonly aliases: readonly string[];
  /** Its fixed IPv4 address there. */
  readonly address?: string;
}

/** A program that runs in place of a container's own, which it gets as further arguments. Warm starts use one. */
export interface Wrapper {
  readonly argv: readonly string[];
  /** What the container runs unless its spec says otherwise. */
  readonly image: Pick<ImageFacts, "entrypoint" | "command">;
  /** Volumes for it, and the labels to give one that has to be made. */
  readonly volumes?: readonly {
    readonly name: string;
    readonly target: string;
    readonly readOnly?: boolean;
    readonly labels: Labels;
  }[];
}

/** A container to create. A field with the name of an option of `container()` has that option's meaning. */
export interface ContainerSpec {
  /** A name that the engine has an image by. */
  readonly image: string;
  readonly name?: string;
  readonly platform?: string;
  /** Counts only on an engine that pulls as part of the start. */
  readonly pull?: PullPolicy;
  readonly labels?: Labels;

  readonly env?: Readonly<Record<string, string | Secret>>;
  readonly command?: readonly string[];
  readonly entrypoint?: readonly string[];
  readonly wrapper?: Wrapper;
  readonly user?: string;
  readonly workdir?: string;
  readonly tty?: boolean;
  readonly healthcheck?: Healthcheck;
  readonly mounts: readonly Mount[];

  /** The ports to publish, by keys like `80/tcp`. With `lastHostPort`, any free one from `hostPort` to that will do. */
  readonly ports: readonly { readonly key: string; readonly hostPort?: number; readonly lastHostPort?: number }[];
  /** The engine's address to publish them on. */
  readonly bindAddress: string;
  /** Says that the ports must be reached at the engine's own `host`, which a certificate names. */
  readonly atEngineHost?: boolean;
  /** Its first network. It joins any others before its start. */
  readonly network?: Attachment;
  readonly hostname?: string;
  readonly extraHosts?: Readonly<Record<string, string>>;

  readonly privileged?: boolean;
  readonly capAdd?: readonly string[];
  readonly capDrop?: readonly string[];
  readonly cpus?: number;
  /** In bytes. */
  readonly memory?: number;
  readonly shmSize?: number;
  readonly ulimits?: Readonly<Record<string, number | { readonly soft: number; readonly hard: number }>>;

  /** The user's change to Docker's request. It sees neither the wrapper nor the owner's labels. */
  readonly raw?: (request: CreateOptions) => CreateOptions;
}
