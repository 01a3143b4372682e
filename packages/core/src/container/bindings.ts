import { isIPv6 } from "node:net";
import type { Inspection } from "./types.ts";

/** Whether a container uses the engine's own network, where each port is its own host port. */
export function usesHostNetwork({ HostConfig }: Inspection): boolean {
  return HostConfig.NetworkMode === "host";
}

/** The ports that a container was asked to publish, under keys like `80/tcp`. */
export function requestedPorts({ HostConfig }: Inspection): string[] {
  return Object.keys(HostConfig.PortBindings ?? {});
}

/** The host port for each of `keys` that is bound. IPv4 and IPv6 may differ, so the one for `host` is taken. */
export function boundPorts(inspection: Inspection, keys: readonly string[], host: string): Record<string, number> {
  const ports: Record<string, number> = {};
  // Podman goes on listing those of a stopped container.
  if (!inspection.State.Running) return ports;
  for (const key of new Set([...keys, ...Object.keys(inspection.NetworkSettings.Ports ?? {})])) {
    const bindings = inspection.NetworkSettings.Ports?.[key] ?? [];
    const binding = bindings.find(({ HostIp }) => isIPv6(HostIp) === isIPv6(host)) ?? bindings[0];
    const port = Number.parseInt(usesHostNetwork(inspection) ? key : (binding?.HostPort ?? ""), 10);
    if (port > 0) ports[key] = port;
  }
  return ports;
}

/** Where other containers reach one that has no alias: by name on a network of the user's, or else by address. */
export function defaultInternalHost(inspection: Inspection): string {
  if (usesHostNetwork(inspection)) return "127.0.0.1";
  const networks = Object.entries(inspection.NetworkSettings.Networks ?? {});
  const named = networks.some(([name]) => name !== "bridge" && name !== "podman");
  return (!named && networks[0]?.[1].IPAddress) || inspection.Name.replace(/^\//, "");
}
