import { existsSync, readFileSync } from "node:fs";
import { Agent } from "node:http";
import { createRequire } from "node:module";
import { connect, isIP, type Socket } from "node:net";
import { join } from "node:path";
import type { Endpoint } from "../../engine.ts";
import { hostOf, socketPath } from "../endpoint.ts";
import { unreachable } from "./failure.ts";
import { connectOverSsh } from "./ssh.ts";

/** How long a TCP connection may take: briefly while we look for an engine, and longer once one has answered there. */
const CONNECT_LIMIT = { first: 1500, later: 20_000 };
const reached = new Set<string>();

/** The connections to an engine. Those that need a handshake are kept for the next request. */
export function agentFor(endpoint: Endpoint): Agent {
  const path = socketPath(endpoint);
  if (path) return Object.assign(new Agent(), { createConnection: () => connect(path) });
  const open = endpoint.url.startsWith("ssh://") ? connectOverSsh : connectOverTcp;
  return Object.assign(new Agent({ keepAlive: true, maxFreeSockets: 8 }), { createConnection: () => open(endpoint) });
}

function connectOverTcp(endpoint: Endpoint): Socket {
  const host = hostOf(endpoint);
  const target = { host, port: Number(new URL(endpoint.url).port), noDelay: true };
  const socket = endpoint.tls ? connectOverTls(target, endpoint.tls) : connect(target);
  const limit = reached.has(endpoint.url) ? CONNECT_LIMIT.later : CONNECT_LIMIT.first;
  // setImmediate lets a connection that came during a stall of this thread be seen first.
  const giveUp = (): void =>
    void setImmediate(() => socket.connecting && socket.destroy(unreachable(`no connection in ${limit} ms`)));
  const startClock = (): void => void setTimeout(giveUp, limit).unref();
  if (isIP(host)) startClock();
  else socket.once("lookup", startClock);
  return socket.once("connect", () => {
    reached.add(endpoint.url);
    socket.setKeepAlive(true, 15_000);
  });
}

function connectOverTls(
  target: { host: string; port: number },
  { directory, verify }: NonNullable<Endpoint["tls"]>,
): Socket {
  const [ca, cert, key] = ["ca.pem", "cert.pem", "key.pem"]
    .map((name) => join(directory, name))
    .map((file) => (existsSync(file) ? readPem(file) : undefined));
  // Most engines are local, and need not pay for loading this.
  const tls: typeof import("node:tls") = createRequire(import.meta.url)("node:tls");
  const servername = isIP(target.host) ? undefined : target.host;
  return tls.connect({ ...target, servername, ca, cert, key, rejectUnauthorized: verify });
}

function readPem(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw unreachable(`cannot read a certificate: ${(error as Error).message}`);
  }
}
