import type Docker from "dockerode";
import type { ContainerIdHints } from "../../../base/container-hints.ts";

/** A container, as a process inside it needs to know it. */
export interface EnclosingContainer {
  /** The engine's own address on the container's network. */
  readonly gateway?: string;
  readonly mounts: readonly { readonly source: string; readonly target: string }[];
}

export const machineOperations = {
  /** The engine's operating system, and those of its addresses on its networks that ports can be published on. */
  async describeMachine(docker: Docker, _: object): Promise<{ system: string; gateways: string[] }> {
    const [info, networks] = await Promise.all([docker.info(), docker.listNetworks()]);
    // A rootless engine publishes outside the namespace that its networks are in.
    const rootless = info.SecurityOptions?.includes("name=rootless");
    const gateways = networks.flatMap(({ IPAM }) => IPAM?.Config ?? []).flatMap(({ Gateway }) => Gateway ?? []);
    return { system: info.OperatingSystem ?? "", gateways: rootless ? [] : gateways };
  },

  /** The present by the engine's own clock, in seconds since the epoch, with all of its fraction. */
  async engineTime(docker: Docker, _: object): Promise<string> {
    const time: string = (await docker.info()).SystemTime;
    return `${Math.floor(Date.parse(time) / 1000)}.${(/\.(\d+)/.exec(time)?.[1] ?? "").padEnd(9, "0")}`;
  },

  /**
   * The running containers that a process with these ids may be in, each with the mounts that outlive it. One of `own`
   * is certain. Otherwise, it may also be any container that shares the network of one of `ownOrNeighbour`.
   */
  async containersWithIds(
    docker: Docker,
    { own, ownOrNeighbour }: ContainerIdHints,
    abortSignal: AbortSignal,
  ): Promise<(EnclosingContainer & { id: string; startedAt: string })[]> {
    const running = await docker.listContainers({ abortSignal });
    const certain = running.filter(({ Id }) => own.includes(Id));
    const named = running.filter(({ Id }) => ownOrNeighbour.some((start) => Id.startsWith(start)));
    const networks = named.flatMap(({ Id, Names }) => [Id, ...Names.map((name) => name.slice(1))]);
    const neighbours = running.filter(({ HostConfig }) =>
      networks.some((one) => HostConfig?.NetworkMode === `container:${one}`),
    );
    const found = await Promise.all(
      (certain.length > 0 ? certain : [...named, ...neighbours]).map(({ Id }) =>
        docker.getContainer(Id).inspect({ abortSignal }).catch(ifNotFound),
      ),
    );
    return found.flat().map(({ Id, State, Mounts }) => ({
      id: Id,
      startedAt: State.StartedAt,
      // A volume without a name of its own is as good as gone with its container.
      mounts: (Mounts ?? []).map(({ Name, Source, Destination }) => ({
        source: /^[0-9a-f]{64}$/.test(Name ?? "") ? "" : Source,
        target: Destination,
      })),
    }));
  },

  /** The running container that has one of these network interfaces. */
  async containerWithInterface(
    docker: Docker,
    { interfaces }: { interfaces: readonly { address: string; mac: string }[] },
    abortSignal: AbortSignal,
  ): Promise<EnclosingContainer | undefined> {
    for (const { NetworkSettings, Mounts } of await docker.listContainers({ abortSignal })) {
      const ours = Object.values(NetworkSettings?.Networks ?? {}).filter(({ IPAddress, MacAddress }) =>
        interfaces.some(({ address, mac }) => address === IPAddress && mac === MacAddress),
      );
      if (ours.length === 0) continue;
      const mounts = (Mounts ?? []).map(({ Source, Destination }) => ({ source: Source, target: Destination }));
      return { gateway: ours.find(({ Gateway }) => Gateway)?.Gateway, mounts };
    }
    return undefined;
  },
};

function ifNotFound(error: { statusCode?: number }): never[] {
  if (error.statusCode !== 404) throw error;
  return [];
}
