import { debug } from "../base/debug.ts";
import { toFormulaError } from "../base/errors/wrapping.ts";
import { invalidOption } from "../base/options/rules.ts";
import { maskWhenShown } from "../base/secrets/inspect.ts";
import { after } from "../base/time/clock.ts";
import { toStarted } from "../formula/make.ts";
import { runScope } from "../formula/scope.ts";
import type { Scope, Started } from "../formula/types.ts";
import { processOwner } from "../lifetime/guard-client.ts";
import { makeEnv } from "../stack/conventional.ts";
import { dependants } from "./dependants.ts";
import type { Address, Driver, Login, Resetter } from "./driver.ts";
import { createOnServer } from "./forks.ts";
import { resetsOf } from "./resets.ts";
import { reusedForks } from "./reused-forks.ts";
import type { RunningService } from "./server.ts";
import type { Connection } from "./types.ts";

/** Why a connection cannot be forked or reset, if it cannot. */
interface Refusals {
  readonly fork?: string;
  readonly reset?: string;
}

/** Under this key a connection tells tools about itself, with a function that gives its `ConnectionFacts`. */
export const connectionFactsKey = Symbol.for("formulas.connection");

/** What tools can learn of a started connection. It is plain JSON, and holds the password. */
export interface ConnectionFacts {
  /** The name of its driver, such as `postgres`. */
  readonly driver: string;
  /** The URL of the module that defines the driver, if the driver tells it. */
  readonly module?: string;
  readonly address: { readonly host: string; readonly port: number };
  readonly internal: { readonly host: string; readonly port: number };
  /** Why its data must not be reset, if it must not. */
  readonly refusal?: string;
  /** Whether its server is one that we did not start. */
  readonly attached?: boolean;
}

/** How long a client may take to close before the stop goes on without it. */
const CLOSE_LIMIT = 5000;

/** The connection to a server's own database, or with `fork`, to one made from it. */
export function openConnection<C extends Connection>(
  scope: Scope,
  service: RunningService<C>,
  fork: Partial<Login<C>> = {},
  refusals: Refusals = {},
  resetter?: Resetter,
): C {
  const { driver, server } = service;
  const address = (): Address<C> => ({ ...server.site().address, ...fork });
  const url = (): string => driver.url(address());
  // A scope stops in reverse, so the forks have given their databases back before those go.
  const reused = reusedForks(scope, service, () => isStopped());
  const { keep, assertOpen, isStopped } = dependants(scope, driver.name);

  const { search: _search, protocol: _protocol, ...fields } = address();
  const live: Record<string, () => unknown> = {
    url,
    ...Object.fromEntries(Object.keys(fields).map((key) => [key, () => address()[key as keyof Address<C>]])),
    config: () => maskWhenShown(driver.config(address()) as object),
    internal() {
      const inside = { ...address(), ...server.internal() };
      // A container inherits nothing from this process.
      return maskWhenShown({ url: driver.url(inside), ...server.internal(), env: envAt(driver, inside, {}) });
    },
    env: () => envAt(driver, address(), process.env),
  };
  const connection = {};
  for (const [key, get] of Object.entries(live)) Object.defineProperty(connection, key, { get, enumerable: true });

  async function connect(): Promise<unknown> {
    assertOpen("CONNECT_FAILED");
    const opening = driver
      .connect(address())
      .then((output) => ({ output, release: () => closeQuietly(driver, output) }));
    return (
      await keep(opening).catch((error) =>
        Promise.reject(toFormulaError(error, "CONNECT_FAILED", `Could not connect to ${url()}`)),
      )
    ).output;
  }

  // `reuse` is for `createTest` alone, and so is no part of the public type.
  async function forkAnew(options?: { readonly reuse?: boolean }): Promise<Started<C>> {
    if (refusals.fork) throw invalidOption(`${driver.name}: fork()`, refusals.fork);
    assertOpen("FORK_FAILED");
    const name = `a fork of ${driver.name}`;
    async function open(inner: Scope): Promise<C> {
      if (options?.reuse !== true) return openFork(inner, service);
      const lent = await reused.lend(inner);
      return openConnection(inner, service, lent.login, {}, lent.resetter);
    }
    return toStarted(await keep(runScope(name, { owner: processOwner() }, open)));
  }

  const resets = resetsOf(scope, service, { address, keep, assertOpen, refusal: refusals.reset, resetter });
  const { container } = server.site();
  Object.assign(connection, { connect }, driver.forks && { fork: forkAnew }, resets, container && { container });
  const facts = (): ConnectionFacts => ({
    driver: driver.name,
    module: driver.forks?.module,
    address: address(),
    internal: server.internal(),
    refusal: refusals.reset,
    attached: server.site().attached !== undefined,
  });
  return maskWhenShown(Object.defineProperty(connection, connectionFactsKey, { value: facts })) as C;
}

function envAt<C extends Connection>(driver: Driver<C>, address: Address<C>, inherited: NodeJS.Dict<string>): object {
  const own = driver.env(address, driver.url(address));
  return makeEnv({ own, fallbacks: driver.fallbackEnv?.(address), misleading: driver.misleadingEnv }, inherited);
}

function closeQuietly<C extends Connection>(
  driver: Driver<C>,
  client: Parameters<Driver<C>["close"]>[0],
): Promise<void> {
  return new Promise((resolve) => {
    const cancel = after(CLOSE_LIMIT, resolve);
    (async () => driver.close(client))()
      .catch((error) => debug(`${driver.name}: a client did not close: ${error}`))
      .finally(cancel)
      .finally(resolve);
  });
}

/** Makes a database from the snapshot, and the connection to it. */
export async function openFork<C extends Connection>(scope: Scope, service: RunningService<C>): Promise<C> {
  const fork = await createOnServer(scope, service, (forks, name) =>
    forks.create(service.server.site(), name, service.snapshot),
  );
  return openConnection(scope, service, fork);
}
