// The variables, servers and processes that the tests of engines set up around core.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { defineFormula } from "@formulas/core";
import { onTestFinished, vi } from "vitest";

/** The folder from which `@formulas/core` resolves. */
export const corePackage = join(import.meta.dirname, "../..");

/** The checkout. */
export const checkout = join(corePackage, "../..");

/** Sets variables until the test ends. `undefined` unsets one. */
export function setEnv(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** Has a server listen until the test ends, and gives its port. */
export async function listen(server, host = "127.0.0.1") {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
  await once(server.listen(0, host), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return server.address().port;
}

/** Runs a command to its end. */
export function finish([file, ...args], env = {}) {
  return new Promise((resolve) => {
    const options = { cwd: corePackage, env: { ...process.env, ...env }, timeout: 170_000 };
    execFile(file, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** The command that runs an ES module. */
export const node = (source) => [process.execPath, "--input-type=module", "--eval", source];

/** Runs the `docker` command as our packages do, on an engine that was found. */
export function dockerOn(engine, args) {
  const acquire = (scope) => engine.docker(scope, { args, timeout: 60_000 });
  return defineFormula({ name: "docker", acquire }).use(({ exitCode }) => ({ exitCode }));
}
