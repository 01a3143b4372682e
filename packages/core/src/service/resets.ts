// A connection's `reset()` and `checkpoint()`. The driver does the work; this keeps it in order and cleans up after it.
import { notice } from "../base/debug.ts";
import { FormulaError } from "../base/errors/formula-error.ts";
import { reasonOf, toFormulaError } from "../base/errors/wrapping.ts";
import { invalidOption } from "../base/options/rules.ts";
import { uniqueSuffix } from "../formula/identity.ts";
import { asyncDispose } from "../formula/make.ts";
import { resetMethod } from "../formula/reset.ts";
import { runScope } from "../formula/scope.ts";
import type { Scope } from "../formula/types.ts";
import { processOwner } from "../lifetime/guard-client.ts";
import type { Dependants } from "./dependants.ts";
import type { Address, Driver, Resetter } from "./driver.ts";
import { createOnServer } from "./forks.ts";
import type { RunningService, Server } from "./server.ts";
import type { Checkpoint, Connection, Restorable } from "./types.ts";

/** The connection whose data is reset. */
interface Target<C> extends Pick<Dependants, "keep" | "assertOpen"> {
  address(): Address<C>;
  /** Why its data must be left alone, if it must. */
  readonly refusal?: string;
  /** The resetter of a database that outlives this connection. Its owner closes it. */
  readonly resetter?: Resetter;
}

/** For each server, the reasons for a rebuild that have been printed. */
const reasonsGiven = new WeakMap<object, Set<string>>();

/** The methods that a connection has for bringing data back, as far as its driver can. */
export function resetsOf<C extends Connection>(
  scope: Scope,
  service: RunningService<C>,
  target: Target<C>,
): Partial<Restorable> {
  const { driver, snapshot } = service;
  const { forks, resets } = driver;
  if (!forks && !resets) return {};

  let { resetter } = target;
  const opened = (): Resetter => (resetter ??= openResetter(service, target.address));

  // One call at a time, and none after the stop: it would bring a dropped fork back.
  let queue: Promise<unknown> = Promise.resolve();
  let closed = false;
  scope.defer(async () => {
    closed = true;
    await queue;
    if (!target.resetter) await resetter?.close?.();
  });

  function inTurn<T>(tried: string, work: () => Promise<T>): Promise<T> {
    const mine = queue.then(work);
    queue = mine.catch(() => {});
    return mine.catch((error: unknown) => {
      throw toFormulaError(error, "FORK_FAILED", `Could not ${tried} ${driver.url(target.address())}`);
    });
  }

  function assertAllowed(method: string): void {
    if (target.refusal) throw invalidOption(`${driver.name}: ${method}()`, target.refusal);
    target.assertOpen("FORK_FAILED");
    if (closed) throw new FormulaError("FORK_FAILED", `This ${driver.name} connection is being stopped.`);
  }

  async function restore(saved: unknown, keepConnections: boolean): Promise<void> {
    const { rebuilt } = (await opened().restore(saved, { keepConnections })) ?? {};
    const given = reasonsGiven.get(service.server) ?? new Set();
    if (!rebuilt || !keepConnections || given.has(rebuilt)) return;
    reasonsGiven.set(service.server, given.add(rebuilt));
    notice(`${driver.name}: could not reset in place, so some clients were cut off: ${rebuilt}`);
  }

  const reset = resetMethod(async ({ keepConnections }) => {
    assertAllowed("reset");
    if (keepConnections && !resets) {
      const problem = "is not something that this service can do. Call reset() without it, and connect again.";
      throw invalidOption(`${driver.name}: reset(): keepConnections`, problem);
    }
    await inTurn("reset", async () => restore(forks ? undefined : firstCheckpoint(snapshot), keepConnections));
  });

  async function checkpoint(): Promise<Checkpoint> {
    assertAllowed("checkpoint");
    const save = (name: string): Promise<unknown> => inTurn("take a checkpoint of", () => opened().checkpoint(name));
    const { output: saved, release } = await target.keep(
      runScope(`a checkpoint of ${driver.name}`, { owner: processOwner() }, async (inner) => {
        const made = await (forks ? createOnServer(inner, service, (_, name) => save(name)) : save(checkpointName()));
        inner.defer(() => closed || inTurn("discard a checkpoint of", async () => opened().discard?.(made)));
        return made;
      }),
    );
    let discarding: Promise<void> | undefined;
    const discard = (): Promise<void> => (discarding ??= release());
    return {
      async restore() {
        assertAllowed("restore");
        if (discarding) throw new FormulaError("FORK_FAILED", `This checkpoint of ${driver.name} has been discarded.`);
        await inTurn("restore a checkpoint of", () => restore(saved, true));
      },
      discard,
      [asyncDispose]: discard,
    } as unknown as Checkpoint;
  }

  return resets ? { reset, checkpoint } : { reset };
}

/** A driver that has forks alone resets by making the database anew. */
function openResetter<C extends Connection>(service: RunningService<C>, target: () => Address<C>): Resetter {
  const { driver, server, snapshot } = service;
  if (driver.resets) return driver.resets.open(server.site, target, driver.forks && snapshot);
  return {
    checkpoint: () => Promise.reject(new Error("it has no checkpoints.")),
    restore: async () => driver.forks?.reset(server.site(), target(), snapshot),
  };
}

const checkpointName = (): string => `formulas_${uniqueSuffix()}`;

/** What `init` left in a service without forks, or why it could not be saved. */
type First = { readonly saved: unknown } | { readonly failure: string };

/** Saves what `init` left in a service that has no forks. A failure waits for a reset, which may never come. */
export async function takeFirstCheckpoint<C extends Connection>(driver: Driver<C>, server: Server<C>): Promise<First> {
  const resetter = openResetter({ driver, server }, () => server.site().address);
  try {
    return { saved: await resetter.checkpoint(checkpointName()) };
  } catch (error) {
    return { failure: reasonOf(error) };
  } finally {
    await resetter.close?.();
  }
}

function firstCheckpoint(snapshot: unknown): unknown {
  const first = snapshot as First;
  if ("failure" in first) throw new Error(`what \`init\` left could not be saved: ${first.failure}`);
  return first.saved;
}
