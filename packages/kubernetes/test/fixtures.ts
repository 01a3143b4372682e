// What the tests on the sandbox's cluster have in common.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { newNamespace } from "../../../tools/testing/cluster.js";
import { folder, kubectl, program } from "../../../tools/testing/index.ts";

export { get, idle, image, script, web } from "../../core/test/busybox.ts";

/** Sets variables until the test ends. */
export function setEnv(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** Sends the test's starts to a new namespace. */
export async function ownNamespace() {
  const namespace = await newNamespace();
  setEnv(namespace.env);
  onTestFinished(async () => void (await namespace.remove()));
  return namespace;
}

/** A container's pod, as the administrator sees it. */
export async function podOf({ name }) {
  const namespace = process.env.FORMULAS_KUBERNETES_NAMESPACE ?? "formulas";
  return JSON.parse(await kubectl("get", "pod", name, `--namespace=${namespace}`, "--output=json"));
}

/** Has the test's pods changed by this function, which must need nothing from around it. */
export function setHook(hook) {
  setEnv({ FORMULAS_KUBERNETES_HOOK: join(folder({ "hook.mjs": `export default ${hook}` }), "hook.mjs") });
}

/** A user's program that has `core`, `postgres` and `stay()`. */
export function userProgram(source, env = {}) {
  const prelude = `import * as core from "@formulas/core"; import { postgres } from "@formulas/postgres";
    const stay = () => new Promise(() => setInterval(() => {}, 1000));`;
  return program(`${prelude}\n${source}`, { cwd: join(import.meta.dirname, ".."), env });
}

/** A double for a bad network: the test's starts reach the real API server through a relay that can fail. */
export async function unreliableApi() {
  const config = JSON.parse(execFileSync("kubectl", ["config", "view", "--flatten", "--output=json"]).toString());
  const { cluster } = config.clusters[0];
  const { hostname, port } = new URL(cluster.server);
  const sockets = new Set();
  let isDown = false;
  const relay = createServer((client) => {
    if (isDown) return client.destroy();
    const server = connect(Number(port || 443), hostname);
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from.setNoDelay());
      from.on("error", () => {}).on("close", () => to.end());
      from.pipe(to);
    }
  });
  // The sandbox's node is this network namespace, and its certificate is for that address.
  await once(relay.listen(0, hostname), "listening");
  const cut = () => {
    for (const socket of sockets) socket.destroy();
    sockets.clear();
  };
  cluster.server = `https://${hostname}:${relay.address().port}`;
  setEnv({ KUBECONFIG: join(folder({ config: JSON.stringify(config) }), "config") });
  onTestFinished(() => {
    relay.close();
    cut();
  });
  return {
    /** Breaks each open connection. */
    cut,
    /** The same, and refuses new ones until the returned function is called. */
    fail() {
      isDown = true;
      cut();
      return () => {
        isDown = false;
      };
    },
  };
}
