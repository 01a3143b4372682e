import { setTimeout as delay } from "node:timers/promises";
import type { ContainerState } from "@formulas/core/engine";
import type { Cluster } from "../cluster/api.ts";
import { orders } from "./drafts.ts";
import { run } from "./exec.ts";
import { healthResults, state } from "./state.ts";

/** Runs a container's health check once, and gives its state after that. */
export async function checkHealth(
  cluster: Cluster,
  { id }: { id: string },
  signal: AbortSignal,
): Promise<ContainerState> {
  const order = orders.get(id);
  if (order?.healthcheck) {
    // The default time-out is Docker's.
    const { command, interval = 250, timeout = 30_000 } = order.healthcheck;
    if (healthResults.has(order)) await delay(interval, undefined, { signal });
    const limit = AbortSignal.timeout(timeout);
    const last = await run(cluster, { id, argv: command }, AbortSignal.any([signal, limit])).catch((error) => {
      if (!limit.aborted) throw error;
      return { exitCode: -1, output: `it took over ${timeout} ms` };
    });
    healthResults.set(order, { status: last.exitCode === 0 ? "healthy" : "unhealthy", last });
  }
  return state(cluster, { id }, signal);
}
