import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import type { V1ContainerStateTerminated, V1Pod } from "@kubernetes/client-node";
import { type Cluster, isPassing, list, open, pathOf } from "../cluster/api.ts";
import { podMissing, toFailure } from "../cluster/failures.ts";
import { idOf, MAIN, partsOf } from "./ids.ts";

/** The server ends a watch after this long. One that lasts much longer has broken without a sign. */
const WATCH_SECONDS = 50;

async function look(cluster: Cluster, id: string, signal?: AbortSignal, patience?: number) {
  const { name } = partsOf(id);
  const { items, metadata } = await list(cluster, "pods", { fieldSelector: `metadata.name=${name}` }, signal, patience);
  const pod = items.find((one) => idOf(one) === id);
  if (!pod) throw podMissing(name);
  return { pod, version: metadata.resourceVersion };
}

/** A pod of ours as it is now. */
export async function readPod(cluster: Cluster, id: string, signal?: AbortSignal): Promise<V1Pod> {
  return (await look(cluster, id, signal)).pod;
}

/**
 * A pod as it is now, or as it was just `created`, and then after each change. It throws once the pod has gone.
 * A watch that breaks is taken up again, through any outage that the pod itself outlasts.
 */
export async function* watchPod(
  cluster: Cluster,
  id: string,
  signal: AbortSignal,
  created?: V1Pod,
): AsyncGenerator<V1Pod> {
  const { name } = partsOf(id);
  const path = pathOf(cluster, "pods");
  for (let known = created && { pod: created, version: created.metadata?.resourceVersion }; ; known = undefined) {
    const { pod, version } = known ?? (await look(cluster, id, signal, cluster.settings.lease));
    yield pod;
    const query = {
      watch: true,
      fieldSelector: `metadata.name=${name}`,
      resourceVersion: version,
      timeoutSeconds: WATCH_SECONDS,
    };
    let events: Awaited<ReturnType<typeof open>> | undefined;
    try {
      events = await open(cluster.place, { path, query, signal, silence: (WATCH_SECONDS + 10) * 1000 });
      for await (const line of createInterface({ input: events })) {
        const { type, object } = JSON.parse(line);
        // Mostly, that version is too old by now.
        if (type === "ERROR") break;
        if (idOf(object) === id) yield object;
        if (type === "DELETED") throw podMissing(name);
      }
    } catch (error) {
      signal.throwIfAborted();
      if (!isPassing(error) && ![401, 410].includes(toFailure(error).status ?? 0)) throw error;
    } finally {
      events?.destroy();
    }
    await delay(200, undefined, { signal });
  }
}

/** How a pod's container has ended, if it has. */
export function endOf({ status }: V1Pod): V1ContainerStateTerminated | undefined {
  const ended = status?.containerStatuses?.find(({ name }) => name === MAIN)?.state?.terminated;
  // An evicted pod may have no word on its containers.
  return ended ?? (status?.phase === "Failed" ? { exitCode: 137, reason: status.reason } : undefined);
}

/** Resolves with a container's exit code once it has one. */
export async function waitForExit(cluster: Cluster, { id }: { id: string }, signal: AbortSignal): Promise<number> {
  for await (const pod of watchPod(cluster, id, signal)) {
    const end = endOf(pod);
    if (end) return end.exitCode;
  }
  throw podMissing(partsOf(id).name);
}
