import { rm } from "node:fs/promises";
import { now, sleep } from "../base/time/clock.ts";
import type { EngineClient, Resource } from "../engine/engine.ts";
import { ifMissing } from "../engine/errors.ts";
import { engineAt } from "../engine/find.ts";
import { contextOf } from "../formula/context.ts";
import type { Scope } from "../formula/types.ts";
import { OWNER_LABEL, STOP_TIMEOUT_LABEL } from "./owners/labels.ts";
import type { Removal, Task } from "./owners/owner.ts";
import { registerCleanup } from "./owners/owner.ts";
import { isExact, parseStamp } from "./owners/stamp.ts";
import { processStatus } from "./owners/status.ts";

/** Does one removal. */
export async function remove(removal: Removal): Promise<void> {
  switch (removal.kind) {
    case "labelled":
      return removeLabelled(removal);
    case "volume":
      return (await engineAt(removal.endpoint)).remove({ kind: "volume", id: removal.name });
    case "image":
      return (await engineAt(removal.endpoint)).images.remove(removal.image);
    case "woken":
      return stopCarefully(removal);
    case "directory":
      return rm(removal.path, { recursive: true, force: true, maxRetries: 5 });
    case "process":
      return endProcess(removal);
  }
}

/**
 * Whether a task is still safe long after it was written down. By then, a bare process id may be someone else's, and a
 * container that we were to stop again may have been started by its own user.
 */
export function isSafeLater(task: Task): boolean {
  return task.kind === "process" ? isExact(task.stamp) : task.kind !== "woken";
}

async function removeLabelled({ endpoint, label = OWNER_LABEL, owner }: Removal & { kind: "labelled" }): Promise<void> {
  const engine = await engineAt(endpoint);
  const found = await engine.list(label, owner);
  // A shared container ends long after its starter, so the grace that it asked for is written on it.
  const stopping = found.map(({ kind, id, labels }) => {
    const grace = kind === "container" ? Number(labels[STOP_TIMEOUT_LABEL]) : 0;
    return grace > 0 ? engine.containers.stop(id, grace) : undefined;
  });
  await Promise.allSettled(stopping);
  await removeResources(engine, found);
  if (label === OWNER_LABEL) await engine.leases?.end(owner);
}

/** Removes containers first, as they hold the rest. One failure does not keep the others from being removed. */
export async function removeResources(engine: EngineClient, found: readonly Resource[]): Promise<void> {
  const failures: unknown[] = [];
  for (const containers of [true, false]) {
    const batch = found.filter(({ kind }) => (kind === "container") === containers);
    await Promise.all(batch.map((resource) => engine.remove(resource).catch((error) => failures.push(error))));
  }
  if (failures.length > 0) throw failures[0];
}

// They are the user's, and their data matters, so they get Docker's usual ten seconds to stop.
async function stopCarefully({ endpoint, ids }: Removal & { kind: "woken" }): Promise<void> {
  const { containers } = await engineAt(endpoint);
  await Promise.all(ids.map((id) => containers.stop(id, 10_000).catch(ifMissing)));
}

async function endProcess({ stamp, signal = "SIGKILL", group }: Removal & { kind: "process" }): Promise<void> {
  const pid = parseStamp(stamp)?.pid;
  if (!pid) return;
  const target = group && process.platform !== "win32" ? -pid : pid;
  for (const next of [signal, "SIGKILL"]) {
    if (processStatus(stamp) !== "running") return;
    try {
      process.kill(target, next);
    } catch {
      // It ended in the meantime.
    }
    const deadline = now() + 5000;
    while (processStatus(stamp) === "running" && now() < deadline) await sleep(2);
  }
}

/**
 * Has something removed when `scope` stops, or by the guard if this process or share ends first.
 * The returned function takes that back, for a thing that has gone or is to stay.
 */
export function removeWith(scope: Scope, removal: Removal): () => void {
  const { owner } = contextOf(scope);
  const unregister = registerCleanup(owner, removal);
  let due = !owner.keeps;
  scope.defer(async () => {
    if (due) await remove(removal);
    unregister();
  });
  return () => {
    due = false;
    unregister();
  };
}
