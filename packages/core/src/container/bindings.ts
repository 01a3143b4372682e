import { isIPv6 } from "node:net";
import type { ContainerState } from "../engine/state.ts";

/** The host port for each of `keys` that is bound. IPv4 and IPv6 may differ, so the one for `host` is taken. */
export function boundPorts(state: ContainerState, keys: readonly string[], host: string): Record<string, number> {
  const ports: Record<string, number> = {};
  // Podman goes on listing those of a stopped container.
  if (!state.running) return ports;
  for (const key of new Set([...keys, ...Object.keys(state.bindings)])) {
    const bindings = state.bindings[key] ?? [];
    const binding = bindings.find(({ address }) => isIPv6(address) === isIPv6(host)) ?? bindings[0];
    const port = state.hostNetwork ? Number.parseInt(key, 10) : binding?.port;
    if (port) ports[key] = port;
  }
  return ports;
}
