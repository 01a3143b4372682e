// Core loads this when FORMULAS_ENGINE names Kubernetes. Users import nothing from it.
export { clusterAt, findCluster } from "./engine.ts";
