import { container, defineFormula, isFormulaError, wait } from "@formulas/core";
import { type Engine, findEngine, quoteOutput } from "@formulas/core/toolkit";
import { Failure } from "../failure.ts";
import { type Check, check } from "./check.ts";

const TRIAL_IMAGE = "busybox:1.37.0";

/** The checks of the engine. Without one, there is only the first. */
export async function* engineChecks(): AsyncGenerator<Check> {
  const found = await check("engine", async () => describe(await findEngine()));
  yield found;
  if (found.status !== "ok") return;
  const engine = await findEngine();
  if (engine.cluster) yield check("rights", engine.cluster.checkRights);
  // A machine that cannot reach Docker Hub may still have all the images that its tests need.
  yield check(
    "containers",
    () => trial(engine),
    (error) => (isFormulaError(error, "PULL_FAILED") ? "warning" : "failed"),
  );
  if (engine.cluster) return;
  const optional = (): "warning" => "warning";
  yield check("compose", () => pluginVersion(engine, "compose", "@formulas/compose"), optional);
  yield check("builds", () => pluginVersion(engine, "buildx", "@formulas/dockerfile"), optional);
}

async function describe(engine: Engine): Promise<string> {
  const { apiVersion } = await engine.identify();
  const found = `${engine.url}, found through ${engine.source}; API ${apiVersion}`;
  return engine.remote && !engine.cluster
    ? `${found}\nIt is on another machine, so bind mounts do not see your files.`
    : found;
}

async function trial({ cluster }: Engine): Promise<string> {
  const began = performance.now();
  const server = container({
    image: TRIAL_IMAGE,
    command: ["httpd", "-f", "-p", "8080", "-h", "/etc"],
    ports: [8080],
    wait: wait.http(8080, { path: "/hostname" }),
    timeout: 20_000,
  });
  const host = await server
    .use((running) => running.host)
    .catch((error) => {
      if (!isFormulaError(error, "WAIT_TIMEOUT")) throw error;
      const remedy = cluster
        ? "Let a network policy admit this pod's connections, or set FORMULAS_KUBERNETES_PORTS=forward."
        : "Set FORMULAS_HOST to the address at which this machine reaches the engine's published ports.";
      throw new Failure(`A container ran, but its port could not be reached.\n${remedy}\n${error.message}`);
    });
  return `started ${TRIAL_IMAGE}, reached it at ${host} and removed it, in ${((performance.now() - began) / 1000).toFixed(1)} s`;
}

async function pluginVersion(engine: Engine, plugin: string, user: string): Promise<string> {
  const asking = defineFormula({
    name: `docker ${plugin}`,
    acquire: (scope) => engine.docker(scope, { args: [plugin, "version"], timeout: 20_000 }),
  });
  const only = `Only ${user} needs it.`;
  const { exitCode, output } = await asking
    .use((result) => ({ ...result }))
    .catch((error) => {
      throw isFormulaError(error) ? new Failure(`${error.message}\n${only}`) : error;
    });
  if (exitCode === 0) return output.trim();
  const remedy = `Install the docker-${plugin}-plugin package, or on macOS \`brew install docker-${plugin}\`. ${only}`;
  throw new Failure(`\`docker ${plugin} version\` failed:\n${quoteOutput(output, 3)}\n${remedy}`);
}
