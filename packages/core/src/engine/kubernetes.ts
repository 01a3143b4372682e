// Kubernetes is an engine in a package of its own, which is loaded only when it is named.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FormulaError } from "../base/errors/formula-error.ts";
import type { Endpoint, Engine, EngineClient } from "./engine.ts";

const PACKAGE = "@formulas/kubernetes";

/** What that package exports for us. */
interface Kubernetes {
  findCluster(): Promise<Engine>;
  clusterAt(endpoint: Endpoint): EngineClient;
}

/** Loads the package, or throws with the line that installs it. `known` is where an earlier process has found it. */
export async function loadKubernetes(known?: string): Promise<Kubernetes> {
  const load = createRequire(import.meta.url);
  const places = [
    () => known && load.resolve(known),
    () => load.resolve(PACKAGE),
    () => createRequire(join(process.cwd(), "package.json")).resolve(PACKAGE),
    // The `formulas` package has the others as folders beside core's.
    () => load.resolve("../../kubernetes/dist/index.cjs"),
  ];
  const [path] = places.flatMap((resolve) => {
    try {
      return resolve() || [];
    } catch {
      return [];
    }
  });
  if (!path) {
    const remedy = `Install it: npm install --save-dev ${PACKAGE} @kubernetes/client-node@1`;
    throw new FormulaError("ENGINE_UNAVAILABLE", `FORMULAS_ENGINE=kubernetes needs ${PACKAGE}.\n${remedy}`);
  }
  // In our own module format, so that it uses this copy of core.
  return import.meta.url.endsWith(".cjs") ? load(path) : import(pathToFileURL(path.replace(/cjs$/, "mjs")).href);
}
