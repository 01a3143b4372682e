import { Agent, type IncomingMessage } from "node:http";
import { createRequire } from "node:module";
import { connect } from "node:net";
import type Docker from "dockerode";
import { type Endpoint, socketPath } from "../endpoint.ts";

const load = createRequire(import.meta.url);

// dockerode loads gRPC and ssh2, about 150 ms, for features that we do not use. This thread's module cache is ours
// alone, so empty entries for those two files affect nobody else.
function loadDockerode(): typeof Docker {
  try {
    const beside = createRequire(load.resolve("dockerode"));
    for (const id of [beside.resolve("./session.js"), beside.resolve("docker-modem/lib/ssh.js")]) {
      load.cache[id] = { id, filename: id, loaded: true, exports: {} } as NodeJS.Module;
    }
  } catch {
    // Another layout only makes the loading slower.
  }
  return load("dockerode");
}

// dockerode would read these, but discovery has already decided where the engine is.
delete process.env.DOCKER_HOST;
const Dockerode = loadDockerode();
const clients = new Map<string, Docker>();

/** A dockerode client that speaks the engine's own version of the API. */
export async function dockerFor(endpoint: Endpoint, signal: AbortSignal): Promise<Docker> {
  const key = JSON.stringify(endpoint);
  let docker = clients.get(key);
  if (!docker) {
    const options = { host: "docker", port: 80, protocol: "http" as const, agent: agentFor(endpoint) };
    const version = await apiVersion(new Dockerode(options), signal);
    docker = new Dockerode({ ...options, version: `v${version}` });
    clients.set(key, docker);
  }
  return docker;
}

function agentFor(endpoint: Endpoint): Agent {
  const path = socketPath(endpoint);
  const { hostname, port } = new URL(path ? "tcp://local" : endpoint.url);
  const createConnection = (): unknown => (path ? connect(path) : connect(Number(port || 2375), hostname));
  return Object.assign(new Agent(), { createConnection });
}

/** The newest version of the API that the engine speaks. */
export async function apiVersion(docker: Docker, signal: AbortSignal): Promise<string> {
  const response = await getStream(docker, "/_ping", {}, signal);
  response.resume();
  const version = response.headers["api-version"];
  if (typeof version !== "string") throw new Error("what answers there is not a container engine");
  return version;
}

/** A GET request whose body is left as a stream, where dockerode would gather it in memory. */
export function getStream(
  docker: Docker,
  path: string,
  query: object,
  abortSignal: AbortSignal,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const request = {
      path: `${path}?`,
      method: "GET",
      options: query,
      isStream: true,
      abortSignal,
      statusCodes: { 200: true },
    };
    docker.modem.dial(request, (error, response) => (error ? reject(error) : resolve(response as IncomingMessage)));
  });
}
