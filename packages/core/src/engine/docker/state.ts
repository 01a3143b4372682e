import type { Inspection } from "../docker-api.ts";
import type { ContainerState } from "../state.ts";

/** Docker's answer to "inspect a container", in our terms. */
export function toState(inspection: Inspection): ContainerState {
  const { State, Config, HostConfig, NetworkSettings } = inspection;
  const { Name: policy = "" } = (HostConfig.RestartPolicy ?? {}) as { Name?: string };
  const name = inspection.Name.replace(/^\//, "");
  const hostNetwork = HostConfig.NetworkMode === "host";
  const networks = Object.entries(NetworkSettings.Networks ?? {}).map(([network, { IPAddress }]) => ({
    name: network,
    address: IPAddress,
  }));
  // Names are resolved only on a network that someone has made, and not on the default one.
  const resolvesNames = networks.some((network) => network.name !== "bridge" && network.name !== "podman");
  return {
    id: inspection.Id,
    name,
    image: Config.Image,
    labels: Config.Labels ?? {},
    env: Object.fromEntries((Config.Env ?? []).map((pair) => pair.split(/=(.*)/s, 2))),
    command: Config.Cmd ?? [],
    user: String(Config.User ?? ""),
    tty: Config.Tty,
    // Podman does not count a paused container as running.
    running: State.Running || State.Paused,
    paused: State.Paused,
    restarting: State.Status === "restarting",
    restartsItself: policy !== "" && policy !== "no",
    startedAt: State.StartedAt,
    exitCode: State.ExitCode,
    outOfMemory: State.OOMKilled,
    pid: State.Pid,
    health: healthOf(inspection),
    hostNetwork,
    requestedPorts: Object.keys(HostConfig.PortBindings ?? {}),
    bindings: Object.fromEntries(
      Object.entries(NetworkSettings.Ports ?? {}).map(([key, bindings]) => [
        key,
        (bindings ?? []).map(({ HostIp, HostPort }) => ({ address: HostIp, port: Number(HostPort) })),
      ]),
    ),
    networks,
    internalHost: hostNetwork ? "127.0.0.1" : (!resolvesNames && networks[0]?.address) || name,
    volumes: (inspection.Mounts ?? []).flatMap(({ Name }) => Name ?? []),
    uncopyable: Object.keys(HostConfig.Tmpfs ?? {}),
    inspection,
  };
}

function healthOf({ State: { Health }, Config }: Inspection): ContainerState["health"] {
  if (!Health?.Status) return undefined;
  const [, ...command] = (Config.Healthcheck as { Test?: string[] } | undefined)?.Test ?? [];
  const last = Health.Log?.at(-1);
  return { status: Health.Status, command, last: last && { exitCode: last.ExitCode, output: last.Output } };
}
