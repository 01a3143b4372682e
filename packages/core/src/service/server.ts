import { debug } from "../base/debug.ts";
import { toFormulaError } from "../base/errors/wrapping.ts";
import { invalidOption } from "../base/options/rules.ts";
import { controlOf } from "../container/control.ts";
import type { Container } from "../container/types.ts";
import { contextOf } from "../formula/context.ts";
import { uniqueSuffix } from "../formula/identity.ts";
import type { Scope } from "../formula/types.ts";
import { registerCleanup } from "../lifetime/owners/owner.ts";
import type { Driver, Forks, Login, Site } from "./driver.ts";
import type { Connection } from "./types.ts";

/** A server that is ready. Its address is asked for each time, since a restart changes the port. */
export interface Server<C> {
  site(): Site<C>;
  /** Where other containers reach it. */
  internal(): { readonly host: string; readonly port: number };
}

/** The server at a port of a container, ours or not. */
export function serverIn<C>(container: Container, port: number, login: () => Login<C>): Server<C> {
  const control = controlOf(container);
  const tcpPorts = (): Record<number, number> =>
    Object.fromEntries(
      Object.entries(control.ports()).flatMap(([key, bound]) =>
        key.endsWith("/tcp") ? [[Number.parseInt(key, 10), bound]] : [],
      ),
    );
  return {
    site: () => ({ address: { host: container.host, port: container.port(port), ...login() }, ports: tcpPorts() }),
    internal: () => ({ host: control.internalHost(), port }),
  };
}

function isRunning(container: Container): Promise<boolean> {
  const asking = controlOf(container).engine.containers.state(container.id);
  return asking.then(({ running }) => running).catch(() => false);
}

/** What a connection and all of its forks have in common. */
export interface Source<C extends Connection> {
  readonly driver: Driver<C>;
  readonly server: Server<C>;
  /** What `init` left, or `undefined` for nothing. */
  readonly snapshot?: unknown;
  /** Set if the server goes with this process. It then tells whether the server is going now. */
  readonly isEnding?: () => boolean;
}

/** Makes a fork or snapshot under a new name. It is dropped with `scope`, or by the guard if this process ends first. */
export async function onServer<C extends Connection, T>(
  scope: Scope,
  source: Source<C>,
  make: (forks: Forks<C>, name: string) => Promise<T>,
): Promise<T> {
  const { driver, server, isEnding } = source;
  const { forks } = driver;
  if (!forks) throw invalidOption(driver.name, "has no forks.");
  scope.signal.throwIfAborted();
  const { owner } = contextOf(scope);
  const name = `formulas_${uniqueSuffix()}`;
  const { container, ...site } = server.site();
  const unregister = isEnding
    ? undefined
    : registerCleanup(owner, { kind: "fork", module: forks.module, driver: driver.name, site, name });
  const making = make(forks, name);
  scope.defer(async () => {
    await making.catch(() => {});
    if (owner.keeps || isEnding?.()) return;
    await forks.drop(server.site(), name).catch(async (error) => {
      // A fork has gone with its container, if that has died or been removed.
      const running = container && (await isRunning(container));
      if (running !== false) throw error;
    });
    unregister?.();
  });
  try {
    const made = await making;
    debug(`${driver.name}: made ${name}`);
    return made;
  } catch (error) {
    throw toFormulaError(error, "FORK_FAILED", `Could not make a database on ${driver.url(site.address)}`);
  }
}
