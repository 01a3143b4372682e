import { debug } from "../base/debug.ts";
import { toFormulaError } from "../base/errors/wrapping.ts";
import { invalidOption } from "../base/options/rules.ts";
import { controlOf } from "../container/control.ts";
import type { Container } from "../container/types.ts";
import { contextOf } from "../formula/context.ts";
import { uniqueSuffix } from "../formula/identity.ts";
import type { Scope } from "../formula/types.ts";
import { registerCleanup } from "../lifetime/owners/owner.ts";
import type { Forks } from "./driver.ts";
import type { RunningService } from "./server.ts";
import type { Connection } from "./types.ts";

/** Makes a fork or snapshot under a new name. It is dropped with `scope`, or by the guard if this process ends first. */
export async function createOnServer<C extends Connection, T>(
  scope: Scope,
  service: RunningService<C>,
  make: (forks: Forks<C>, name: string) => Promise<T>,
): Promise<T> {
  const { driver, server, isEnding } = service;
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

function isRunning(container: Container): Promise<boolean> {
  const asking = controlOf(container).engine.containers.state(container.id);
  return asking.then(({ running }) => running).catch(() => false);
}
