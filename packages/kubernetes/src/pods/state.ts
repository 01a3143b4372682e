import type { ContainerState } from "@formulas/core/engine";
import type { V1Pod } from "@kubernetes/client-node";
import type { Cluster } from "../cluster/api.ts";
import { labelsOf } from "../cluster/labels.ts";
import { LOOPBACK } from "../cluster/names.ts";
import { portsOf } from "../ports/publishing.ts";
import { orders } from "./drafts.ts";
import { idOf, MAIN } from "./ids.ts";
import { endOf, readPod } from "./watch.ts";

/** The latest result of each health check. We run those ourselves, as the kubelet keeps no output and is slow to tell. */
export const healthResults = new WeakMap<object, Omit<NonNullable<ContainerState["health"]>, "command">>();

/** What the cluster knows of a container, and what we do. */
export async function state(cluster: Cluster, { id }: { id: string }, signal?: AbortSignal): Promise<ContainerState> {
  const facts = toState(await readPod(cluster, id, signal));
  return { ...facts, inspection: toInspection(facts) };
}

type Facts = Omit<ContainerState, "inspection">;

function toState(pod: V1Pod): Facts {
  const { metadata, spec, status } = pod;
  const id = idOf(pod);
  const order = orders.get(id);
  const main = spec?.containers.find(({ name }) => name === MAIN);
  const running = status?.containerStatuses?.find(({ name }) => name === MAIN)?.state?.running;
  const end = endOf(pod);
  const address = status?.podIP ?? "";
  const { forwarded, ports } = portsOf(pod);
  const host = forwarded ? LOOPBACK : address || undefined;
  const domains = spec?.dnsConfig?.searches?.map((domain) => domain.replace(/\..*/, "")) ?? [];
  const check = order?.healthcheck;
  return {
    id,
    name: metadata?.name ?? "",
    image: order?.image ?? main?.image ?? "",
    labels: labelsOf(pod),
    env: order?.env ?? {},
    command: order?.command ?? main?.args ?? [],
    user: order?.user ?? String(main?.securityContext?.runAsUser ?? ""),
    tty: main?.tty ?? false,
    running: running !== undefined && !end,
    paused: false,
    restarting: false,
    restartsItself: false,
    startedAt: String((running ?? end)?.startedAt ?? ""),
    exitCode: end?.exitCode ?? 0,
    outOfMemory: end?.reason === "OOMKilled",
    pid: 0,
    health: check && { status: "starting", ...healthResults.get(order), command: check.command },
    hostNetwork: false,
    requestedPorts: Object.keys(ports),
    host,
    bindings: Object.fromEntries(
      Object.entries(ports).map(([key, port]) => [key, host ? [{ address: host, port }] : []]),
    ),
    networks: (domains.length > 0 ? domains : ["bridge"]).map((name) => ({ name, address })),
    internalHost: address,
    volumes: [],
    uncopyable: [],
  };
}

/** Those fields of Docker's "inspect a container" that a pod has a counterpart for. */
function toInspection(facts: Facts): ContainerState["inspection"] {
  const { id, name, image, running, health } = facts;
  const order = orders.get(id);
  const mapValues = <T, U>(record: Readonly<Record<string, T>>, change: (value: T) => U): Record<string, U> =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
  const log = health?.last ? [{ Output: health.last.output, ExitCode: health.last.exitCode }] : [];
  return {
    Id: id,
    Name: `/${name}`,
    Image: image,
    State: {
      Status: running ? "running" : facts.startedAt ? "exited" : "created",
      Running: running,
      Paused: false,
      OOMKilled: facts.outOfMemory,
      Pid: 0,
      ExitCode: facts.exitCode,
      StartedAt: facts.startedAt,
      Health: health && { Status: health.status, Log: log },
    },
    Config: {
      Image: image,
      Tty: facts.tty,
      User: facts.user,
      Env: Object.entries(facts.env).map((pair) => pair.join("=")),
      Cmd: facts.command,
      Labels: facts.labels,
    },
    HostConfig: {
      Memory: order?.memory,
      NanoCpus: order?.cpus && Math.round(order.cpus * 1e9),
      ShmSize: order?.shmSize,
    },
    Mounts: order?.mounts.map(({ type, target }) => ({ Type: type, Destination: target })) ?? [],
    NetworkSettings: {
      Ports: mapValues(facts.bindings, (all) =>
        all.map((one) => ({ HostIp: one.address, HostPort: String(one.port) })),
      ),
      Networks: Object.fromEntries(facts.networks.map((one) => [one.name, { IPAddress: one.address, Gateway: "" }])),
    },
  };
}
