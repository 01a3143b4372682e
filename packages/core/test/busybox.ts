// Small servers made of BusyBox, for the tests of core.
import { join } from "node:path";
import { program } from "../../../tools/testing/index.ts";

export const image = "busybox:latest";

/** Options for a container that runs a shell script. */
export const script = (text) => ({ image, command: ["sh", "-c", text] });

/** Options for a container that only stays up. */
export const idle = { image, command: ["sleep", "600"] };

/** Options for a web server on port 80, which answers `/` with "hello" once `before` has run. */
export const web = (before = "true") => ({
  ...script(`mkdir -p /www; echo hello > /www/index.html; ${before}; exec httpd -f -p 80 -h /www`),
  ports: [80],
});

export async function get(container, path = "/") {
  const response = await fetch(`http://${container.host}:${container.port(80)}${path}`, {
    headers: { connection: "close" },
  });
  return (await response.text()).trim();
}

/** A user's program that has core's main entry as `core`, and the options of an idle container as `idle`. */
export function coreProgram(source, env = {}, via = []) {
  const prelude = `import * as core from "@formulas/core"; const idle = ${JSON.stringify(idle)};
    const stay = () => new Promise(() => setInterval(() => {}, 1000));`;
  return program(`${prelude}\n${source}`, { cwd: join(import.meta.dirname, ".."), env, via });
}
