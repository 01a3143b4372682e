import type Docker from "dockerode";
import type { Labels, Resource } from "../../engine.ts";
import { identityOf } from "./docker.ts";

export const resourceOperations = {
  /** Each first request to an engine pings it for its version. This one does nothing more. */
  async ping(docker: Docker, _: object): Promise<{ apiVersion: string; podman: boolean }> {
    const { version, podman } = identityOf(docker);
    return { apiVersion: version, podman };
  },

  /** All that has a label, containers first. The labels are checked here, as some engines ignore the filter. */
  async listLabelled(
    docker: Docker,
    { label, value }: { label: string; value?: string },
    abortSignal: AbortSignal,
  ): Promise<Resource[]> {
    const query = { filters: { label: [value === undefined ? label : `${label}=${value}`] }, abortSignal };
    const [containers, networks, volumes] = await Promise.all([
      docker.listContainers({ ...query, all: true }),
      docker.listNetworks({ ...query }),
      docker.listVolumes({ ...query }),
    ]);
    const all: Resource[] = [
      ...containers.map((c) => ({
        kind: "container" as const,
        id: c.Id,
        name: c.Names?.[0]?.slice(1) ?? c.Id,
        labels: withoutBlanks(c.Labels ?? {}),
      })),
      ...networks.map((n) => ({ kind: "network" as const, id: n.Id, name: n.Name, labels: n.Labels ?? {} })),
      ...(volumes.Volumes ?? []).map((v) => ({
        kind: "volume" as const,
        id: v.Name,
        name: v.Name,
        labels: v.Labels ?? {},
      })),
    ];
    return all.filter(({ labels }) => (value === undefined ? label in labels : labels[label] === value));
  },

  async createNetwork(
    docker: Docker,
    { name, labels, addresses }: { name: string; labels: Labels; addresses?: Record<string, string> },
    abortSignal: AbortSignal,
  ): Promise<string> {
    const IPAM = addresses && { Driver: "default", Config: [addresses] };
    return (await docker.createNetwork({ Name: name, Labels: labels, IPAM, abortSignal })).id;
  },

  /** The ids of the containers on a network. */
  async networkMembers(docker: Docker, { network }: { network: string }): Promise<string[]> {
    return Object.keys((await docker.getNetwork(network).inspect()).Containers ?? {});
  },

  async joinNetwork(
    docker: Docker,
    input: { network: string; id: string; config: object },
    abortSignal: AbortSignal,
  ): Promise<void> {
    const request = { Container: input.id, EndpointConfig: input.config, abortSignal };
    await docker.getNetwork(input.network).connect(request);
  },

  async leaveNetwork(
    docker: Docker,
    { network, id }: { network: string; id: string },
    abortSignal: AbortSignal,
  ): Promise<void> {
    await docker.getNetwork(network).disconnect({ Container: id, Force: true, abortSignal });
  },

  async removeNetwork(docker: Docker, { network }: { network: string }, abortSignal: AbortSignal): Promise<void> {
    await docker.getNetwork(network).remove({ abortSignal });
  },

  async createVolume(
    docker: Docker,
    { name, labels }: { name: string; labels: Labels },
    abortSignal: AbortSignal,
  ): Promise<void> {
    await docker.createVolume({ Name: name, Labels: labels, abortSignal });
  },

  async volumeLabels(docker: Docker, { name }: { name: string }, abortSignal: AbortSignal): Promise<Labels> {
    return (await docker.getVolume(name).inspect({ abortSignal })).Labels ?? {};
  },

  async removeVolume(docker: Docker, { name }: { name: string }, abortSignal: AbortSignal): Promise<void> {
    await docker.getVolume(name).remove({ abortSignal });
  },
};

// A commit cannot take labels off its image, and empties ours instead. The image's containers inherit those.
function withoutBlanks(labels: Labels): Labels {
  return Object.fromEntries(Object.entries(labels).filter(([name, value]) => value || !name.startsWith("formulas.")));
}
