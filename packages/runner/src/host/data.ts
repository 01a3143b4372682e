// Resets and checkpoints across all the members of a started configuration.
import { type Checkpoint, type Forkable, isFormulaError, type Restorable } from "@formulas/core";
import { connectionFacts, membersOf } from "@formulas/core/toolkit";
import { asyncDispose } from "../channel/packing.ts";
import type { Reach } from "../worker/services.ts";

/** A member that is not a stack, under its keys from the top, such as `shop.db`. */
export interface Part {
  readonly name: string;
  readonly output: object;
}

/** The parts of an output. `name` is for one that is no stack. */
export function partsOf(output: object, name: string, path?: string): Part[] {
  const members = membersOf(output);
  if (!members) return [{ name: path ?? name, output }];
  return [...members].flatMap(([key, member]) => partsOf(member, name, path ? `${path}.${key}` : key));
}

/** Whether a part has a `reset()`, and its data is ours alone. */
export function canReset(output: Partial<Restorable>): output is Restorable {
  return typeof output.reset === "function" && connectionFacts(output)?.refusal === undefined;
}

/** Whether a part is a database that was there before us. */
export function isUsersDatabase(output: object): boolean {
  const { attached, refusal } = connectionFacts(output) ?? {};
  return attached === true && refusal !== undefined;
}

/** Whether a fork of a part has what its tests expect. That of an attached database would be empty. */
export function canFork(output: object): output is Forkable {
  return connectionFacts(output) !== undefined && "fork" in output && !isUsersDatabase(output);
}

/** Whether a part is a service of which a second start would give a second server. */
export function isOwnServer(output: object): boolean {
  const facts = connectionFacts(output);
  return facts ? facts.refusal === undefined : canReset(output);
}

/** Which parts a reset reaches, and why not the others. `existing` names services that we have not started at all. */
export function reachOf(parts: readonly Part[], existing: readonly string[]): Reach {
  const others = parts.filter(({ output }) => !canReset(output));
  return {
    reset: parts.filter(({ output }) => canReset(output)).map(({ name }) => name),
    leftAlone: [
      ...others.map(({ name, output }) => ({ name, reason: whyNoReset(output) })),
      ...existing.map((name) => ({ name, reason: "it was running already (--use-existing)" })),
    ],
  };
}

function whyNoReset(output: object): string {
  if (isUsersDatabase(output)) return "we did not create its database";
  if (connectionFacts(output)?.refusal) return "it is shared with other processes";
  const isCompose = "services" in output && "connections" in output;
  return isCompose ? "a compose project gets new data only by a new start" : "it has no reset";
}

/** Whether a part can be reset in place, which goes with having checkpoints. */
const keepsClients = (output: Partial<Restorable>): boolean => typeof output.checkpoint === "function";

/** As `Promise.all`, but it waits for all even after a failure, so that no work goes on behind an error. */
export async function all<T>(work: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

/** A service refuses in this way what it cannot do in place, as Postgres does on an attached server. */
const isRefusal = (error: unknown): error is Error => isFormulaError(error, "INVALID_OPTION");

/** Brings back what `init` left in each part that can be reset. Clients stay connected where that can be done. */
export async function resetParts(parts: readonly Part[], sayOnce: (text: string) => void = () => {}): Promise<void> {
  async function reset({ name, output }: Part): Promise<void> {
    if (!canReset(output)) return;
    try {
      if (keepsClients(output)) return await output.reset({ keepConnections: true });
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
    sayOnce(`${name} cannot be reset in place, so its clients may be cut off`);
    await output.reset();
  }
  await all(parts.map(reset));
}

/** One checkpoint of all the parts that have them. `onMissed` hears of each other part that can be reset. */
export async function checkpointParts(
  parts: readonly Part[],
  sayOnce: (text: string) => void,
  onMissed?: (part: Part) => void,
): Promise<Checkpoint> {
  async function take({ name, output }: Part): Promise<Checkpoint | undefined> {
    if (!canReset(output)) return undefined;
    let reason = "";
    try {
      if (keepsClients(output)) return await output.checkpoint();
    } catch (error) {
      if (!isRefusal(error)) throw error;
      reason = ` (${error.message})`;
    }
    sayOnce(
      `${name} has no checkpoints, so it is reset only between files: the tests of a file share its data${reason}`,
    );
    onMissed?.({ name, output });
    return undefined;
  }
  const taking = parts.map(take);
  async function discard(): Promise<void> {
    await all(taking.map(async (one) => (await one.catch(() => undefined))?.discard()));
  }
  try {
    const saved = await all(taking);
    const restore = async (): Promise<void> => void (await all(saved.map(async (one) => one?.restore())));
    return { restore, discard, [asyncDispose]: discard };
  } catch (error) {
    await discard().catch(() => {});
    throw error;
  }
}
