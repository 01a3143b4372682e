// A real private registry, with a double in front of it that counts requests and fails some on demand.
import { spawn, spawnSync } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { pack } from "tar-stream";
import { eventually, folder, noEngine, onStandIns } from "../../../../tools/testing/index.ts";

export const username = "tester";
export const password = "s3cret:p>ss?~";
const hashed = "$2a$04$abcdefghijklmnopqrstuujLPpRpzOQZpPRftjUFOW/0lHEBO96/C";
export const auth = btoa(`${username}:${password}`);

/** Why there can be no registry, if there cannot. */
export const noRegistry =
  noEngine ??
  ((!onStandIns || spawnSync("docker-registry", ["--version"]).error) && "it needs the docker-registry of the sandbox");

const digestOf = (bytes) => `sha256:${createHash("sha256").update(bytes).digest("hex")}`;
const type = (name) => `application/vnd.docker.${name}`;

/** Starts it. Each image holds `busybox`, which must be a static binary. */
export async function startRegistry(busybox) {
  const root = folder({ users: `${username}:${hashed}\n`, "config.yml": "version: 0.1\nstorage: { inmemory: {} }\n" });
  const socketPath = join(root, "r.sock");
  const env = {
    REGISTRY_HTTP_NET: "unix",
    REGISTRY_HTTP_ADDR: socketPath,
    REGISTRY_AUTH_HTPASSWD_REALM: "tests",
    REGISTRY_AUTH_HTPASSWD_PATH: join(root, "users"),
  };
  const child = spawn("docker-registry", ["serve", join(root, "config.yml")], {
    env: { PATH: process.env.PATH, ...env },
    stdio: "ignore",
  });
  const front = createServer((incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    registry.requests.push(`${method} ${path}`);
    if (registry.intercept?.(incoming, outgoing)) return;
    const onward = request({ socketPath, method, path, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(onward.on("error", () => outgoing.destroy()));
  });
  await once(front.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${front.address().port}`;

  async function call(method, url, body, mediaType = "application/octet-stream") {
    const headers = { authorization: `Basic ${auth}`, "content-type": mediaType };
    const response = await fetch(new URL(url, `http://${host}/v2/`), { method, body, headers });
    if (!response.ok) throw new Error(`${method} ${url}: ${await response.text()}`);
    return response;
  }
  const described = (mediaType, bytes) => ({ mediaType, size: Buffer.byteLength(bytes), digest: digestOf(bytes) });
  async function blob(name, mediaType, bytes) {
    const place = (await call("POST", `${name}/blobs/uploads/`)).headers.get("location");
    await call("PUT", `${place}&digest=${digestOf(bytes)}`, bytes);
    return described(mediaType, bytes);
  }
  async function manifest(name, tag, mediaType, fields) {
    const text = JSON.stringify({ schemaVersion: 2, mediaType, ...fields });
    await call("PUT", `${name}/manifests/${tag}`, text, mediaType);
    return described(mediaType, text);
  }

  const registry = {
    host,
    requests: [],
    /** The bytes of each pushed layer, by digest. */
    layers: new Map(),
    /** Gives `true` for a request that it has answered itself. */
    intercept: undefined,
    /** Pushes an image whose command prints `text`. */
    async push(name, { tag = "1", text = name, architecture = process.arch.replace("x64", "amd64") } = {}) {
      const archive = pack();
      archive.entry({ name: "echo", mode: 0o755 }, busybox);
      archive.entry({ name: "unique" }, randomBytes(16));
      archive.finalize();
      const chunks = [];
      await once(
        archive.on("data", (chunk) => chunks.push(chunk)),
        "end",
      );
      const layer = Buffer.concat(chunks);
      const packed = gzipSync(layer, { level: 0 });
      registry.layers.set(digestOf(packed), packed);
      const platform = { os: "linux", architecture };
      const config = {
        ...platform,
        config: { Cmd: ["/echo", text] },
        rootfs: { type: "layers", diff_ids: [digestOf(layer)] },
      };
      const pushed = await manifest(name, tag, type("distribution.manifest.v2+json"), {
        config: await blob(name, type("container.image.v1+json"), JSON.stringify(config)),
        layers: [await blob(name, type("image.rootfs.diff.tar.gzip"), packed)],
      });
      registry.requests.length = 0;
      return { ...pushed, platform };
    },
    pushIndex: (name, manifests) => manifest(name, "1", type("distribution.manifest.list.v2+json"), { manifests }),
    stop() {
      child.kill("SIGKILL");
      front.close().closeAllConnections();
    },
  };
  await eventually(() => call("GET", ""));
  return registry;
}
