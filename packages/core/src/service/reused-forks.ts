// Forks that are reset in place and used again. `createTest` takes these, as MySQL builds each new fork table by table.
import { debug } from "../base/debug.ts";
import { reasonOf } from "../base/errors/wrapping.ts";
import type { Acquired } from "../formula/context.ts";
import { runScope } from "../formula/scope.ts";
import type { Scope } from "../formula/types.ts";
import { processOwner } from "../lifetime/guard-client.ts";
import { dependants } from "./dependants.ts";
import type { Login, Resetter } from "./driver.ts";
import { createOnServer } from "./forks.ts";
import type { RunningService } from "./server.ts";
import type { Connection } from "./types.ts";

/** A fork's database. If it can be used again, its resetter stays with it from one connection to the next. */
interface ForkDatabase<C> {
  readonly login: Partial<Login<C>>;
  readonly resetter?: Resetter;
}

/** The databases of one connection's reusable forks. */
export interface ReusedForks<C> {
  /** A database with what `init` left. When `borrower` stops, it is reset for the next, or else dropped. */
  lend(borrower: Scope): Promise<ForkDatabase<C>>;
}

/** Keeps the databases until `scope` stops. Each borrower must have stopped by then. */
export function reusedForks<C extends Connection>(
  scope: Scope,
  service: RunningService<C>,
  isStopping: () => boolean,
): ReusedForks<C> {
  const { driver, server, snapshot } = service;
  const { keep } = dependants(scope, driver.name);
  const spare: Acquired<ForkDatabase<C>>[] = [];

  async function create(inner: Scope): Promise<ForkDatabase<C>> {
    const login = await createOnServer(inner, service, (forks, name) => forks.create(server.site(), name, snapshot));
    const resetter = driver.resets?.open(server.site, () => ({ ...server.site().address, ...login }), snapshot);
    if (!resetter?.isUnused) return { login };
    inner.defer(() => resetter.close?.());
    return { login, resetter };
  }

  async function resetForNext({ resetter }: ForkDatabase<C>): Promise<boolean> {
    if (isStopping() || processOwner().keeps) return false;
    try {
      // A client that was left open could write to the next user's data.
      if (!(await resetter?.isUnused?.())) return false;
      await resetter?.restore(undefined, { keepConnections: false });
      return true;
    } catch (error) {
      debug(`${driver.name}: a fork is dropped, as its reset failed: ${reasonOf(error)}`);
      return false;
    }
  }

  return {
    async lend(borrower) {
      const database =
        spare.pop() ?? (await keep(runScope(`a fork of ${driver.name}`, { owner: processOwner() }, create)));
      borrower.defer(async () => ((await resetForNext(database.output)) ? spare.push(database) : database.release()));
      return database.output;
    },
  };
}
