import type { V1Pod } from "@kubernetes/client-node";

export { clusterAt, findCluster } from "./engine.ts";

/** The default export of the module that `FORMULAS_KUBERNETES_HOOK` names. It changes each pod, or returns another. */
export type PodHook = (pod: V1Pod) => unknown;
