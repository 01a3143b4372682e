// What the tests of this package have in common.
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { docker, folder, labelled } from "../../../tools/testing/index.ts";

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

/** A service that runs a script. */
export const job = (script) => ({ image: "busybox", command: ["sh", "-c", script] });

/** A service that does nothing. */
export const idle = { ...job("exec sleep 600"), stop_signal: "SIGKILL" };

/** A folder with this as its compose file. JSON is YAML. */
export const projectFolder = (file, others = {}) => folder({ "compose.yaml": JSON.stringify(file), ...others });

/** What a container answers on port 80. */
export const get = async (container) =>
  (
    await (await fetch(`http://${container.host}:${container.port(80)}/`, { headers: { connection: "close" } })).text()
  ).trim();

/** The containers, networks and volumes of a project. */
export const partsOf = async (project) => (await labelled(`com.docker.compose.project=${project}`)).sort();

/** `docker compose` as the developer runs it. Their project goes when the test ends. */
export function developer(cwd, ...flags) {
  const run = (...args) => docker("compose", "-f", join(cwd, "compose.yaml"), ...flags, ...args);
  onTestFinished(() => run("down", "-v", "-t0", "--remove-orphans"));
  return run;
}
