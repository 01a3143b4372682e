// Ways to look at the engine that do not depend on our code.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { kubectl, onCluster } from "./cluster.js";

/** Runs the `docker` command. */
export async function docker(...args) {
  return (await promisify(execFile)("docker", args, { maxBuffer: 1 << 28 })).stdout.trim();
}

/** The containers, networks and volumes with a label, such as `formulas.pid=123`. */
export function labelled(label) {
  if (onCluster) return listedOnCluster(label);
  const socketPath = /^unix:\/\/(.+)/.exec(process.env.DOCKER_HOST ?? "")?.[1];
  // Tests ask this in loops, and three commands each time would take the processor from what they wait for.
  return socketPath ? listedOn(socketPath, label) : listedByCommand(label);
}

/** What a process has made and not yet removed, warm starts aside. */
export function leftBy(pid = process.pid) {
  return labelled(`formulas.pid=${pid}`);
}

/** Whether the container with this name runs. */
export async function isRunning(name) {
  if (onCluster) return (await kubectl("get", "pod", name, "--output=jsonpath={.status.phase}")) === "Running";
  return (await docker("inspect", "--format={{.State.Running}}", name)) === "true";
}

/** Removes a container as a user would by hand. */
export async function removeByHand(name) {
  await (onCluster ? kubectl("delete", "pod", name) : docker("rm", "--force", "--volumes", name));
}

async function listedOn(socketPath, label) {
  const query = new URLSearchParams({ all: "true", filters: JSON.stringify({ label: [label] }) });
  const [containers, networks, volumes] = await Promise.all(
    ["containers/json", "networks", "volumes"].map(async (path) => {
      const [response] = await once(get({ socketPath, path: `/${path}?${query}`, agent: false }), "response");
      const body = await json(response);
      if (response.statusCode !== 200) throw new Error(`The engine does not list its ${path}: ${body.message}`);
      return body;
    }),
  );
  return [
    ...containers.map(({ Names }) => `container ${Names[0]?.slice(1)}`),
    ...networks.map(({ Name }) => `network ${Name}`),
    ...(volumes.Volumes ?? []).map(({ Name }) => `volume ${Name}`),
  ];
}

async function listedByCommand(label) {
  const lists = await Promise.all([
    docker("ps", "-a", `--filter=label=${label}`, "--format=container {{.Names}}"),
    docker("network", "ls", `--filter=label=${label}`, "--format=network {{.Name}}"),
    docker("volume", "ls", `--filter=label=${label}`, "--format=volume {{.Name}}"),
  ]);
  return lists.join("\n").split("\n").filter(Boolean);
}

// A pod stands for a container, and a Service for a network. A Secret is listed only if it has outlived its pod.
async function listedOnCluster(label) {
  const { items } = JSON.parse(await kubectl("get", "pods,services,secrets", `--selector=${label}`, "--output=json"));
  const named = (wanted) => items.filter(({ kind }) => kind === wanted).map(({ metadata }) => metadata.name);
  const isInUse = (secret) => items.some(({ spec }) => JSON.stringify(spec ?? "").includes(`"${secret}"`));
  return [
    ...named("Pod").map((name) => `container ${name}`),
    ...named("Service").map((name) => `network ${name}`),
    ...named("Secret").flatMap((name) => (isInUse(name) ? [] : [`secret ${name}`])),
  ];
}
