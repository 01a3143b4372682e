// Ports on the loopback that lead to a pod's. Each connection has a stream of its own through the API server, so one
// that breaks takes no other with it, and the port stays open for the next.
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { reasonOf } from "@formulas/core/engine";
import type { WebSocket } from "ws";
import type { Cluster } from "../cluster/api.ts";
import { failure } from "../cluster/failures.ts";
import { LOOPBACK } from "../cluster/names.ts";
import { openSocket, sendOn } from "../cluster/sockets.ts";
import { partsOf } from "../pods/ids.ts";

/** A port of this machine for each of a pod's, by keys like `80/tcp`. Before it listens, 0 stands for any. */
export type Ports = Readonly<Record<string, number>>;

/** The open forwards of one pod. */
export interface Forwards {
  readonly ports: Ports;
  close(): void;
}

/** One port of a pod. */
export interface Target {
  readonly cluster: Cluster;
  readonly id: string;
  readonly port: number;
  /** Since when it has been refusing connections, and when it last did. */
  refusing?: { readonly since: number; readonly last: number };
}

const [DATA, ERROR] = [0, 1];

/**
 * Opens a stream to a port. A wait tries again within milliseconds, and each try is a request to the cluster. So while
 * the port refuses, the tries are spaced out, by an eighth of the time so far.
 */
export async function connectTo(
  target: Target,
  signal: AbortSignal,
  onData: (data: Buffer) => void,
): Promise<WebSocket> {
  const { cluster, id, port, refusing } = target;
  const pause = refusing
    ? refusing.last + Math.min(Math.max((refusing.last - refusing.since) / 8, 25), 2000) - Date.now()
    : 0;
  if (pause > 0) await delay(pause, undefined, { signal });
  const socket = await openSocket(cluster, partsOf(id).name, { action: "portforward", query: { ports: port } }, signal);
  // Each channel begins with the port's number.
  const unread = [2, 2];
  socket.on("message", (message: Buffer) => {
    const channel = message[0] ?? DATA;
    const data = message.subarray(1 + (unread[channel] ?? 0));
    unread[channel] = Math.max((unread[channel] ?? 0) - (message.length - 1), 0);
    if (data.length === 0) return;
    target.refusing = channel === ERROR ? { since: target.refusing?.since ?? Date.now(), last: Date.now() } : undefined;
    if (channel === DATA) onData(data);
    else socket.close();
  });
  socket.resume();
  return socket;
}

async function carry(target: Target, client: Socket, signal: AbortSignal): Promise<void> {
  let upstream: WebSocket | undefined;
  client.on("drain", () => upstream?.resume());
  try {
    const socket = await connectTo(
      target,
      signal,
      (data) => client.write(data) || client.destroyed || upstream?.pause(),
    );
    upstream = socket;
    socket.on("close", () => client.end());
    for await (const data of client.iterator({ destroyOnReturn: false })) await sendOn(socket, DATA, data);
  } catch {
    // As when a server goes away, the client learns of it by the end of its connection.
    client.destroy();
  } finally {
    // The stream cannot be closed in one direction alone.
    upstream?.resume();
    upstream?.close();
    client.end();
  }
}

/** Listens for a pod, which need not exist yet. */
export async function openForwards(cluster: Cluster, id: string, wanted: Ports): Promise<Forwards> {
  const closed = new AbortController();
  const clients = new Set<Socket>();
  const ports: Record<string, number> = {};
  const close = (): void => {
    closed.abort();
    for (const client of clients) client.destroy();
  };
  try {
    for (const [key, port] of Object.entries(wanted)) {
      const target: Target = { cluster, id, port: Number.parseInt(key, 10) };
      const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
        const ended = new AbortController();
        clients.add(client);
        client
          .on("error", () => {})
          .on("close", () => {
            clients.delete(client);
            // What the client sent last may still be on its way.
            setTimeout(() => ended.abort(), closed.signal.aborted ? 0 : 5000).unref();
          });
        void carry(target, client, ended.signal);
      });
      await once(server.listen({ host: LOOPBACK, port, signal: closed.signal }), "listening");
      ports[key] = (server.on("error", () => {}).address() as AddressInfo).port;
    }
  } catch (error) {
    close();
    const remedy = "A fixed host port is taken. Leave out `host` to get a free one, and read it with port().";
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw failure(`${reasonOf(error)}${isTaken ? `\n${remedy}` : ""}`, { refusal: "other" });
  }
  return { ports, close };
}
