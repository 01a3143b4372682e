// What a user would write with the official client alone: create a pod, watch it until it runs, and forward a port.
// The pod is a copy of one that Formulas has made, with its variables in the open.
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { atAnyMoment, firstQuery } from "../measure.js";

const namespace = String(process.env.FORMULAS_KUBERNETES_NAMESPACE);
const { idle, postgres, url } = JSON.parse(String(process.env.BENCH_PODS));

async function connect() {
  const { CoreV1Api, KubeConfig, PortForward, Watch } = await import("@kubernetes/client-node");
  const config = new KubeConfig();
  config.loadFromDefault();
  const api = config.makeApiClient(CoreV1Api);
  return {
    /** @param {import("@kubernetes/client-node").V1PodSpec} spec */
    async start(spec) {
      const { metadata } = await api.createNamespacedPod({
        namespace,
        body: { metadata: { generateName: "bare-" }, spec },
      });
      const name = String(metadata?.name);
      const query = { fieldSelector: `metadata.name=${name}`, resourceVersion: metadata?.resourceVersion };
      await new Promise((resolve, reject) => {
        const watching = new Watch(config).watch(
          `/api/v1/namespaces/${namespace}/pods`,
          query,
          (_, pod) => pod.status.phase === "Running" && resolve(watching.then((watch) => watch.abort())),
          reject,
        );
      });
      return name;
    },
    /**
     * @param {string} name
     * @param {number} port
     */
    async forward(name, port) {
      const server = createServer({ noDelay: true }, async (socket) => {
        socket.on("error", () => {});
        const stream = await new PortForward(config).portForward(namespace, name, [port], socket, null, socket);
        const opened = typeof stream === "function" ? stream() : stream;
        opened?.on("close", () => socket.destroy());
        socket.on("close", () => opened?.close());
      });
      await once(server.listen(0, "127.0.0.1").unref(), "listening");
      return /** @type {import("node:net").AddressInfo} */ (server.address()).port;
    },
    /** @param {string} name */
    remove: (name) => api.deleteNamespacedPod({ namespace, name }),
  };
}

export async function pod() {
  /** @type {Awaited<ReturnType<typeof connect>> | undefined} */
  let cluster;
  async function startOne() {
    const elapsed = await atAnyMoment();
    cluster ??= await connect();
    const name = await cluster.start(idle);
    const took = elapsed();
    await cluster.remove(name);
    return took;
  }
  return { first: await startOne(), later: await startOne() };
}

export async function query() {
  const elapsed = await atAnyMoment();
  const cluster = await connect();
  const name = await cluster.start(postgres);
  const forwarded = Object.assign(new URL(url), { port: String(await cluster.forward(name, 5432)) });
  let first;
  while (!first) first = await firstQuery(forwarded.href, "select 1", elapsed).catch(() => sleep(25, 0));
  await cluster.remove(name);
  return { first };
}
