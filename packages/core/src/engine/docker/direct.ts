// A process that joins a share only looks a few things up, which takes far less time than the engine's thread needs to
// start. So it asks a local engine itself, on a bare socket, which a test's HTTP interceptors do not see.
// Whatever does not get a plain answer at once is left to the thread, which has the time-outs and the errors.
import { connect } from "node:net";
import type Docker from "dockerode";
import { toImageFacts } from "./image-facts.ts";
import { machineOperations } from "./thread/machine.ts";

const PATIENCE = 500;

/** The version of the API that each socket's engine speaks. */
const versions = new Map<string, string>();

// With HTTP 1.0, the body comes in one piece and ends with the connection.
function get(socketPath: string, path: string): Promise<{ head: string; body: string }> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    const socket = connect(socketPath).setTimeout(PATIENCE, () => socket.destroy());
    socket.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
    socket.on("close", () => {
      const [, head, body = ""] = /^(HTTP\/1\.[01] 200.*?)\r\n\r\n(.*)$/s.exec(Buffer.concat(chunks).toString()) ?? [];
      if (head) resolve({ head, body });
      else reject(new Error("no plain answer"));
    });
    socket.write(`GET ${encodeURI(path)} HTTP/1.0\r\nHost: docker\r\n\r\n`);
  });
}

async function ping(socketPath: string): Promise<{ apiVersion: string; podman: boolean }> {
  const { head } = await get(socketPath, "/_ping");
  const [, apiVersion] = /^api-version: (\d+\.\d+)\s*$/im.exec(head) ?? [];
  if (!apiVersion) throw new Error("no plain answer");
  versions.set(socketPath, apiVersion);
  return { apiVersion, podman: /^libpod-api-version:/im.test(head) };
}

function lookUp(socketPath: string, operation: string, input: Record<string, string>): Promise<unknown> | undefined {
  if (operation === "ping") return ping(socketPath);
  const version = versions.get(socketPath);
  if (!version) return undefined;
  const json = async (path: string) => JSON.parse((await get(socketPath, `/v${version}${path}/json`)).body);
  // All of dockerode that the two operations below use.
  const docker = {
    listContainers: () => json("/containers"),
    getContainer: (id: string) => ({ inspect: () => json(`/containers/${id}`) }),
  } as unknown as Docker;

  if (operation === "inspectContainer") return json(`/containers/${input.id}`);
  if (operation === "inspectImage" && !input.platform) return json(`/images/${input.image}`).then(toImageFacts);
  if (operation === "containersWithIds" || operation === "containerWithInterface")
    return machineOperations[operation](docker, input as never, new AbortController().signal);
  return undefined;
}

/** The result of one of the thread's operations, or `undefined` if only the thread can give it. */
export async function askDirectly(
  socketPath: string,
  operation: string,
  input: unknown,
): Promise<{ readonly value: unknown } | undefined> {
  return lookUp(socketPath, operation, input as Record<string, string>)?.then(
    (value) => ({ value }),
    () => undefined,
  );
}
