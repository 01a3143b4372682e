import type { IncomingMessage } from "node:http";
import { createRequire } from "node:module";
import type Docker from "dockerode";
import type { Endpoint } from "../../engine.ts";
import { agentFor } from "./connection.ts";
import { type Dial, modemFor, type Route, send } from "./modem.ts";

const load = createRequire(import.meta.url);

const UNUSED = ["./session.js", "docker-modem", "tar-fs", "@balena/dockerignore"];

// dockerode loads gRPC, ssh2 and a packer, about 180 ms, for features that we do not use. This thread's module cache is
// ours alone, so empty entries for those files affect nobody else.
function loadDockerode(): typeof Docker {
  try {
    const beside = createRequire(load.resolve("dockerode"));
    for (const id of UNUSED.map((name) => beside.resolve(name))) {
      load.cache[id] ??= { id, filename: id, loaded: true, exports: {} } as NodeJS.Module;
    }
  } catch {
    // Another layout only makes the loading slower.
  }
  return load("dockerode");
}

const routes = new Map<string, Route>();
const clients = new Map<string, Docker>();
let Dockerode: typeof Docker | undefined;

function routeTo(endpoint: Endpoint): Route {
  const key = JSON.stringify(endpoint);
  const url = endpoint.url.startsWith("tcp://") ? new URL(endpoint.url) : undefined;
  const route = routes.get(key) ?? {
    agent: agentFor(endpoint),
    host: url?.host ?? "docker",
    base: url?.pathname ?? "",
  };
  routes.set(key, route);
  return route;
}

/** A dockerode client that speaks the engine's own version of the API, which no engine refuses. */
export async function dockerFor(endpoint: Endpoint, signal: AbortSignal): Promise<Docker> {
  const key = JSON.stringify(endpoint);
  let docker = clients.get(key);
  if (!docker) {
    const route = routeTo(endpoint);
    const identity = await identify(endpoint, signal);
    Dockerode ??= loadDockerode();
    const isPipe = endpoint.url.startsWith("npipe:");
    const modem = { ...modemFor({ ...route, base: `${route.base}/v${identity.version}` }), identity, isPipe };
    docker = new Dockerode({ modem } as Docker.DockerOptions);
    clients.set(key, docker);
  }
  return docker;
}

/** Has the version asked for again, as an engine that went away may come back as another one. */
export function forgetVersion(endpoint: Endpoint): void {
  clients.delete(JSON.stringify(endpoint));
}

/** What an engine says of itself in answer to a ping. */
export interface Identity {
  /** The newest version of the API that it speaks. */
  readonly version: string;
  readonly podman: boolean;
}

/** The identity of a client's engine. */
export function identityOf(docker: Docker): Identity {
  return (docker.modem as unknown as { identity: Identity }).identity;
}

/** Whether we can end a command's input and still read its output. Node closes a pipe of Windows both ways. */
export function canHalfClose(docker: Docker): boolean {
  return !(docker.modem as unknown as { isPipe: boolean }).isPipe;
}

/** Pings an engine. */
export async function identify(endpoint: Endpoint, abortSignal: AbortSignal): Promise<Identity> {
  const dial = { path: "/_ping", method: "GET", isStream: true, abortSignal, statusCodes: { 200: true, 404: true } };
  const response = (await send(routeTo(endpoint), dial)) as IncomingMessage;
  const version = String(response.headers["api-version"]);
  if (!/^\d+\.\d+$/.test(version)) throw new Error("what answers there is not a container engine");
  // Its connection is free for the next request only after the end.
  await response.toArray();
  return { version, podman: "libpod-api-version" in response.headers };
}

/** A GET request whose body is left as a stream, where dockerode would gather it in memory. */
export function getStream(
  docker: Docker,
  path: string,
  options: object,
  abortSignal: AbortSignal,
): Promise<IncomingMessage> {
  const dial: Dial = {
    path: `${path}?`,
    method: "GET",
    options,
    isStream: true,
    abortSignal,
    statusCodes: { 200: true },
  };
  return new Promise((resolve, reject) => {
    docker.modem.dial(dial as never, (error, response) =>
      error ? reject(error) : resolve(response as IncomingMessage),
    );
  });
}
