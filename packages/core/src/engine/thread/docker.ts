import type { IncomingMessage } from "node:http";
import { createRequire } from "node:module";
import type Docker from "dockerode";
import type { Endpoint } from "../endpoint.ts";
import { agentFor } from "./connection.ts";
import { type Dial, modemFor, type Route, send } from "./modem.ts";

const load = createRequire(import.meta.url);

// dockerode loads gRPC and ssh2, about 150 ms, for features that we do not use. This thread's module cache is ours
// alone, so empty entries for those two files affect nobody else.
function loadDockerode(): typeof Docker {
  try {
    const beside = createRequire(load.resolve("dockerode"));
    for (const id of [beside.resolve("./session.js"), beside.resolve("docker-modem")]) {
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
    const version = await apiVersion(endpoint, signal);
    Dockerode ??= loadDockerode();
    const modem = { ...modemFor({ ...route, base: `${route.base}/v${version}` }), version };
    docker = new Dockerode({ modem } as Docker.DockerOptions);
    clients.set(key, docker);
  }
  return docker;
}

/** Has the version asked for again, as an engine that went away may come back as another one. */
export function forgetVersion(endpoint: Endpoint): void {
  clients.delete(JSON.stringify(endpoint));
}

/** The version of the API that a client speaks. */
export function versionOf(docker: Docker): string {
  return (docker.modem as unknown as { version: string }).version;
}

/** Asks the engine for the newest version of the API that it speaks. */
export async function apiVersion(endpoint: Endpoint, abortSignal: AbortSignal): Promise<string> {
  const dial = { path: "/_ping", method: "GET", isStream: true, abortSignal, statusCodes: { 200: true, 404: true } };
  const response = (await send(routeTo(endpoint), dial)) as IncomingMessage;
  const version = String(response.headers["api-version"]);
  if (!/^\d+\.\d+$/.test(version)) throw new Error("what answers there is not a container engine");
  // Its connection is free for the next request only after the end.
  await response.toArray();
  return version;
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
