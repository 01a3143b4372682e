import type { Engine } from "../engine/engine.ts";
import { fromVersion1 } from "../engine/find.ts";
import type { ContainerState } from "../engine/state.ts";
import type { Inspection } from "./types.ts";

/** What core can do with a running container, beyond what its user can. Copies of core use each other's. */
export interface Control {
  readonly engine: Engine;
  /** Its state when the engine was last asked. */
  state(): ContainerState;
  /** The same in Docker's shape. */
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

/** The control of a running container, or `undefined` for any other value. */
export function controlOf(container: { readonly id: string; readonly port: unknown }): Control;
export function controlOf(value: unknown): Control | undefined;
export function controlOf(value: unknown): Control | undefined {
  const control = (value as { [controlKey]?: Control } | undefined)?.[controlKey];
  return !control || Object.hasOwn(control, "state")
    ? control
    : { ...control, ...fromVersion1(control.engine, control.inspection) };
}
