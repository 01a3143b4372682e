// A container's log. The cluster gives both of its streams as one.
import { setTimeout as delay } from "node:timers/promises";
import type { Frame } from "@formulas/core/engine";
import { type Cluster, isPassing, open, pathOf, persist } from "../cluster/api.ts";
import { ifGone, podMissing, toFailure } from "../cluster/failures.ts";
import { MAIN, partsOf } from "./ids.ts";
import { logCursor } from "./log-cursor.ts";
import { endOf, readPod } from "./watch.ts";

interface Query {
  readonly id: string;
  readonly follow?: boolean;
  readonly tail?: number;
  /** In ms since the epoch. */
  readonly sinceTime?: number;
}

/** Streams a log. One that is followed is taken up again where it broke, until the container has ended. */
export async function* logs(
  cluster: Cluster,
  { id, follow, tail, sinceTime }: Query,
  signal: AbortSignal,
): AsyncGenerator<Frame[]> {
  const { name } = partsOf(id);
  const path = pathOf(cluster, "pods", name, "log");
  const cursor = logCursor(sinceTime);
  for (let round = 0, isLast = !follow; ; round++) {
    const query = {
      container: MAIN,
      timestamps: true,
      follow: !isLast,
      tailLines: round ? undefined : tail,
      sinceTime: cursor.rewind(),
    };
    const request = { path, query, signal, silence: isLast ? undefined : 0 };
    const patience = follow ? cluster.settings.lease : undefined;
    const response = await persist(cluster, () => open(cluster.place, request), signal, patience).catch((error) => {
      const isGone = toFailure(error).status === 404;
      if (!isGone || round === 0) throw isGone ? podMissing(name) : error;
    });
    if (!response) return;
    try {
      for await (const chunk of response) {
        const data = cursor.take(chunk);
        if (data.length > 0) yield [{ stream: "stdout", data }];
      }
      if (isLast) return;
    } catch (error) {
      signal.throwIfAborted();
      if (!follow || !isPassing(error)) throw error;
    } finally {
      response.destroy();
    }
    // The stream also ends when a server on its way restarts, so its end does not say that the container has stopped.
    const pod = await readPod(cluster, id, signal).catch(ifGone);
    if (!pod || (pod.metadata?.deletionTimestamp && response.complete)) return;
    isLast = endOf(pod) !== undefined;
    if (!isLast) await delay(300, undefined, { signal });
  }
}
