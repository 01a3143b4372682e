import type { Inspection } from "./docker-api.ts";
import type { Labels } from "./engine.ts";

/** What an engine knows of a container at one moment. */
export interface ContainerState {
  readonly id: string;
  readonly name: string;
  /** The name that its image was given by. */
  readonly image: string;
  readonly labels: Labels;
  readonly env: Readonly<Record<string, string>>;
  readonly command: readonly string[];
  /** Empty for the default, which is root. */
  readonly user: string;
  readonly tty: boolean;

  /** Also while it is paused, or waits for the engine to start it again. */
  readonly running: boolean;
  readonly paused: boolean;
  readonly restarting: boolean;
  /** Whether the engine starts it again when it crashes. */
  readonly restartsItself: boolean;
  /** When its present run began, as an ISO time. */
  readonly startedAt: string;
  readonly exitCode: number;
  readonly outOfMemory: boolean;
  /** Its main process on the engine's machine, or 0. */
  readonly pid: number;
  /** Set if it has a health check. */
  readonly health?: {
    readonly status: string;
    readonly command: readonly string[];
    readonly last?: { readonly exitCode?: number; readonly output: string };
  };

  /** Whether it uses the engine's own network, where each port is its own host port. */
  readonly hostNetwork: boolean;
  /** The ports that it was asked to publish, as keys like `80/tcp`. */
  readonly requestedPorts: readonly string[];
  /** The address at which this process reaches them, if that is not the engine's `host`. */
  readonly host?: string;
  /** Where each port is published, on IPv4 and on IPv6. */
  readonly bindings: Readonly<Record<string, readonly { readonly address: string; readonly port: number }[]>>;
  readonly networks: readonly { readonly name: string; readonly address: string }[];
  /** Where other containers reach it if it has no alias. */
  readonly internalHost: string;

  /** The names of its volumes. */
  readonly volumes: readonly string[];
  /** The tmpfs mounts that files cannot be copied to or from. */
  readonly uncopyable: readonly string[];
  /** The same facts in Docker's shape, for `container.inspect()`. Core reads nothing from it. */
  readonly inspection: Inspection;
}
