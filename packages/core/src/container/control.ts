import type { Engine } from "../engine/find.ts";
import type { Inspection } from "./types.ts";

/** The levers behind a running container, for core and for packages that build on it. */
export interface Control {
  readonly engine: Engine;
  /** The engine's last word on it. */
  inspection(): Inspection;
  /** The host port for each published port, under keys like `80/tcp`. */
  ports(): Readonly<Record<string, number>>;
  /** The name or address at which other containers reach it. */
  internalHost(): string;
  /** Where the log of its present run begins, after a restart. */
  logsSince(): string | undefined;
  /** Asks the engine again, until the ports that it should publish are there. */
  refresh(signal?: AbortSignal): Promise<void>;
  /** Runs its wait. */
  ready(signal?: AbortSignal): Promise<void>;
  /** Stops it and keeps its files. */
  halt(): Promise<void>;
  /** Starts it again and runs its wait. */
  resume(): Promise<void>;
}

export const controlKey = Symbol.for("formulas.container");

/** The levers of a running container, or `undefined` for any other value. */
export function controlOf(container: { readonly id: string; readonly port: unknown }): Control;
export function controlOf(value: unknown): Control | undefined;
export function controlOf(value: unknown): Control | undefined {
  return (value as { [controlKey]?: Control } | undefined)?.[controlKey];
}
