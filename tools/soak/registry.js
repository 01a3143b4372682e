import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { container, defineFormula } from "@formulas/core";
import { endProcessWith, sleep } from "@formulas/core/service";
import { docker } from "./docker.js";

/**
 * BusyBox in a registry on loopback, so that pulls to be killed never burden a public one.
 * @param {string} folder
 */
export function imageToPull(folder) {
  return defineFormula({
    name: "registry",
    async acquire(scope) {
      const port = process.env.FORMULAS_SANDBOX
        ? await serveLocally(scope, folder)
        : (await scope.start(container({ image: "registry:3", ports: [5000] }))).port(5000);
      const image = `127.0.0.1:${port}/soak:latest`;
      await docker("tag", "busybox:latest", image);
      scope.defer(() => docker("rmi", image));
      await docker("push", image);
      return { image };
    },
  });
}

/**
 * @param {import("@formulas/core").Scope} scope
 * @param {string} folder
 */
async function serveLocally(scope, folder) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (probe.address());
  await once(probe.close(), "close");
  const config = join(folder, "registry.json");
  const storage = { filesystem: { rootdirectory: join(folder, "registry") } };
  writeFileSync(config, JSON.stringify({ version: 0.1, storage, http: { addr: `127.0.0.1:${port}` } }));
  const server = spawn("docker-registry", ["serve", config], { stdio: "ignore" });
  endProcessWith(scope, Number(server.pid));
  const answers = () =>
    fetch(`http://127.0.0.1:${port}/v2/`).then(
      ({ ok }) => ok,
      () => false,
    );
  for (let tries = 0; tries < 600 && !(await answers()); tries++) await sleep(50);
  return port;
}
