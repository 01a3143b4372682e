// The one place that knows which kinds of engine there are.
import { engineKind } from "../base/settings.ts";
import { putOffThread } from "./docker/client.ts";
import { dockerAt } from "./docker/docker.ts";
import { toState } from "./docker/state.ts";
import type { Inspection } from "./docker-api.ts";
import type { Endpoint, Engine, EngineClient } from "./engine.ts";
import { loadKubernetes } from "./kubernetes.ts";
import type { ContainerState } from "./state.ts";

/** Finds the engine, or throws `ENGINE_UNAVAILABLE` with each place that was tried. One who `mayJoin` may only look. */
export async function findEngine({ mayJoin = false } = {}): Promise<Engine> {
  if (engineKind() === "kubernetes") return (await loadKubernetes()).findCluster();
  if (mayJoin) putOffThread();
  return (await import("./docker/find.ts")).findDocker();
}

/** The engine at an endpoint that was written down earlier. It connects with its first request. */
export async function engineAt(endpoint: Endpoint): Promise<EngineClient> {
  return endpoint.cluster ? (await loadKubernetes(endpoint.cluster.module)).clusterAt(endpoint) : dockerAt(endpoint);
}

/** What a container of version 0.1, which knew only Docker, has in place of an engine and a state, in today's terms. */
export function fromVersion1(
  engine: Engine,
  inspection: () => Inspection,
): { engine: Engine; state(): ContainerState } {
  return { engine: { ...engine, ...dockerAt(engine.endpoint), unsupported: {} }, state: () => toState(inspection()) };
}
