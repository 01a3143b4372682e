// The WebSockets of exec and port-forward. The first byte of each message is the number of its channel.
import { text } from "node:stream/consumers";
import { WebSocket } from "ws";
import { type Cluster, pathOf, persist, type Request, urlOf } from "./api.ts";
import { podMissing, refused } from "./failures.ts";
import { forgetLogin, loginTo } from "./login.ts";

/** Load balancers cut a connection that has been idle for a minute or so. */
const PING_INTERVAL = 25_000;

/** Opens a socket to a pod. It is paused, so that nothing is lost before the caller listens and resumes it. */
export function openSocket(
  cluster: Cluster,
  pod: string,
  { action, query, version = 4 }: { action: "exec" | "portforward"; query: Request["query"]; version?: 4 | 5 },
  signal: AbortSignal,
): Promise<WebSocket> {
  const { place } = cluster;
  const url = urlOf(place, { path: pathOf(cluster, "pods", pod, action), query });

  async function attempt(): Promise<WebSocket> {
    const login = await loginTo(place);
    signal.throwIfAborted();
    const headers = { ...login.headers, "user-agent": "formulas" };
    const options = { ...(login as object), headers, handshakeTimeout: 20_000, perMessageDeflate: false };
    const socket = new WebSocket(url, `v${version}.channel.k8s.io`, options);
    const end = (): void => socket.terminate();
    // Only when idle: a ping to a node that has finished would reset the connection, with its last bytes unread.
    const ping = (): unknown => socket.readyState === socket.OPEN && !socket.isPaused && socket.ping();
    const pinging = setInterval(ping, PING_INTERVAL).unref();
    socket.on("message", () => pinging.refresh());
    signal.addEventListener("abort", end);
    socket.on("close", () => {
      clearInterval(pinging);
      signal.removeEventListener("abort", end);
    });
    return new Promise((resolve, reject) => {
      socket.on("error", reject).on("open", () => {
        socket.pause();
        resolve(socket);
      });
      socket.on("unexpected-response", async (_, response) => {
        const { statusCode = 0 } = response;
        if (statusCode === 401) forgetLogin(place);
        reject(statusCode === 404 ? podMissing(pod) : refused(statusCode, await text(response).catch(() => "")));
        end();
      });
    });
  }
  return persist(cluster, attempt, signal);
}

/** Sends bytes on a channel, and resolves once they have left or the socket has closed. */
export function sendOn(socket: WebSocket, channel: number, data: Uint8Array): Promise<void> {
  return new Promise((resolve) => socket.send(Buffer.concat([Buffer.of(channel), data]), () => resolve()));
}
