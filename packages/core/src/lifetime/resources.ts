import { now, sleep } from "../base/time/clock.ts";
import { type Client, ifMissing, statusOf } from "../engine/docker/client.ts";
import type { Resource } from "../engine/docker/thread/resources.ts";

/** Removes a container, network or volume, and resolves when it is gone. One that is gone already is no failure. */
export async function removeResource(engine: Client, { kind, id }: Pick<Resource, "kind" | "id">): Promise<void> {
  if (kind === "volume") return engine.call("removeVolume", { name: id }).catch(ifMissing);
  // Someone else may be removing the container, or one on the network, at this moment.
  const deadline = now() + 20_000;
  for (;;) {
    try {
      return await (kind === "container" ? engine.call("removeContainer", { id }) : removeNetwork(engine, id));
    } catch (error) {
      if (statusOf(error) === 404) return;
      if (statusOf(error) === undefined || now() > deadline) throw error;
      await sleep(50);
    }
  }
}

// Shared containers that visited the network, and ones that the user has not stopped, would hold it for ever.
async function removeNetwork(engine: Client, network: string): Promise<void> {
  for (const id of await engine.call("networkMembers", { network })) {
    await engine.call("leaveNetwork", { network, id }).catch(() => {});
  }
  await engine.call("removeNetwork", { network });
}

/** Removes all that has a label with this value. */
export async function removeLabelled(engine: Client, label: string, value: string): Promise<void> {
  await removeResources(engine, await engine.call("listLabelled", { label, value }));
}

/** Removes containers first, as they hold the rest. One failure does not keep the others from being removed. */
export async function removeResources(engine: Client, found: readonly Resource[]): Promise<void> {
  const failures: unknown[] = [];
  for (const containers of [true, false]) {
    const batch = found.filter(({ kind }) => (kind === "container") === containers);
    await Promise.all(batch.map((resource) => removeResource(engine, resource).catch((error) => failures.push(error))));
  }
  if (failures.length > 0) throw failures[0];
}
