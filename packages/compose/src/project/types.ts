import type { Container, Formula, Network } from "@formulas/core";
import type { ComposeService } from "../file/services.ts";

/** A service function that can attach to a container, such as `postgres`. */
export interface Connector<Connection = unknown> {
  readonly name: string;
  attach(
    server: Container<never>,
    options?: { readonly timeout?: number; readonly containerPort?: number },
  ): Formula<Connection>;
}

/** Which services to connect to: by their names, or by their images. */
export type Connect = Readonly<Record<string, Connector>> | readonly Connector[];

/** A project without `connect`. */
export type NoConnections = Record<never, never>;

type ConnectionOf<C> = C extends Connector<infer Connection> ? Connection : never;

/** What `connect` gives: for an object the same keys, and for an array the same order and each service's name. */
export type Connections<C> = C extends readonly (infer Item)[]
  ? { readonly [Key in keyof C]: ConnectionOf<C[Key]> } & { readonly [service: string]: ConnectionOf<Item> | undefined }
  : { readonly [Key in keyof C]: ConnectionOf<C[Key]> };

/** A running container of a service. */
export interface ServiceContainer extends Container {
  /** Stops it, and keeps its files. */
  halt(): Promise<void>;
  /** Brings it back after `halt()`, `kill()` or `pause()`, and waits until it is ready. `port()` is then up to date. */
  resume(): Promise<void>;
  /** Sends it a signal. With the default, `SIGKILL`, it has ended when this resolves. */
  kill(signal?: NodeJS.Signals): Promise<void>;
}

/** A running compose project. */
export interface ComposeProject<Connected = NoConnections> {
  /** Its name, as `docker compose ls` shows it. */
  readonly name: string;
  /** Its services, as the files describe them. */
  readonly services: readonly ComposeService[];
  /** The container of a service. Replicas are counted from 1. */
  service(name: string, replica?: number): ServiceContainer;
  /** What `connect` asked for. */
  readonly connections: Connected;
  /** Its default network, or else its first, for other containers to join. */
  readonly network: Network;
  /** Each service's address (`WEB_HOST`, `WEB_TCP_80`, `WEB_1_…` for replicas), and the connections' variables. */
  readonly env: Readonly<Record<string, string>>;
}
