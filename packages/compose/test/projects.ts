// What the tests of this package have in common.
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { defineFormula } from "@formulas/core";
import { findEngine } from "@formulas/core/toolkit";
import { onTestFinished, vi } from "vitest";
import { docker, folder } from "../../../tools/testing/index.ts";

/** Where a test's program finds the packages. */
export const packageFolder = join(import.meta.dirname, "..");

/** Whether the engine runs on another machine, and why some tests cannot run then. */
export const remote = /^(tcp|ssh):/.test(process.env.DOCKER_HOST ?? "");
export const NO_BINDS = "a remote engine cannot bind the test's folders";

/** A name that nothing on the engine has. */
export const unique = (prefix = "test") => `${prefix}-${randomUUID().slice(0, 8)}`;

/** A service that answers with its host name on port 80, after `before` has run. */
export const web = (before = "true") => ({
  image: "busybox",
  command: ["sh", "-c", `${before}; mkdir -p /www; hostname > /www/index.html; exec httpd -f -p 80 -h /www`],
  ports: ["80"],
});

/** A service that runs a script, on the project's network. */
export const client = (script) => ({ image: "busybox", command: ["sh", "-c", script] });

/** The same without a network, which takes the engine longer to make than a container. */
export const job = (script) => ({ ...client(script), network_mode: "none" });

/** A service that does nothing. */
export const idle = { ...job("exec sleep 600"), stop_signal: "SIGKILL" };

/** A folder with this as its compose file. JSON is YAML. */
export const projectFolder = (file, others = {}) => folder({ "compose.yaml": JSON.stringify(file), ...others });

/** What a container answers on port 80. */
export const get = async (container) =>
  (
    await (await fetch(`http://${container.host}:${container.port(80)}/`, { headers: { connection: "close" } })).text()
  ).trim();

const PROJECT_LABEL = "com.docker.compose.project";

// These ask the engine directly, since each run of the `docker` command is a new process.
const listProject = async (project) => (await findEngine()).list(PROJECT_LABEL, project);

/** The containers, networks and volumes of a project. */
export const partsOf = async (project) =>
  (await listProject(project)).map(({ kind, name }) => `${kind} ${name}`).sort();

/** The id and state of each container of a project. */
export async function statesOf(project) {
  const containers = (await listProject(project)).filter(({ kind }) => kind === "container");
  const engine = await findEngine();
  return (
    await Promise.all(containers.map(async ({ id }) => `${id} ${(await engine.inspect(id)).State.Status}`))
  ).sort();
}

export const imageExists = async (image) => (await (await findEngine()).imageId(image)) !== undefined;

/** Removes the containers, networks and volumes of a project. */
export async function removeProject(project) {
  const engine = await findEngine();
  const acquire = (scope) => engine.ownLabelled(scope, PROJECT_LABEL, project);
  await defineFormula({ name: project, acquire }).use(() => {});
}

/** `docker compose` as the developer runs it. Their project goes when the test ends. */
export function developer(cwd, project) {
  onTestFinished(() => removeProject(project));
  return (...args) => docker("compose", "-f", join(cwd, "compose.yaml"), "-p", project, ...args);
}

/** What a script prints in a container. */
export const output = async (service, script) => (await service.exec(["sh", "-c", script])).stdout;

/** A host port below the range from which the engine picks free ones. */
export const fixedPort = () => 20_000 + Math.floor(Math.random() * 10_000);

/** Takes what is written to standard error until the test ends, and gives a function that reads it. */
export function notices() {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.map(([text]) => text).join("");
}
