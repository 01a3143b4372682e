import type { Driver } from "./driver.ts";
import type { Connection } from "./types.ts";

const key = Symbol.for("formulas.drivers");

// On the global object, since the guard may be of another copy of core than the module that it loads.
const shared = globalThis as { [key]?: Map<string, Driver<Connection>> };
shared[key] ??= new Map();
const drivers: Map<string, Driver<Connection>> = shared[key];

/** Describes how to talk to a kind of server. */
export function defineDriver<C extends Connection>(driver: Driver<C>): Driver<C> {
  drivers.set(driver.name, driver as unknown as Driver<Connection>);
  return Object.freeze(driver);
}

/** A driver that a loaded module has defined. */
export function registeredDriver(name: string): Driver<Connection> | undefined {
  return drivers.get(name);
}
