// Makes the ports that `connect` and `wait` need reachable from this process.
import type { Inspection } from "@formulas/core";
import { invalidOption } from "@formulas/core/service";
import { type Model, networkOwner } from "../file/model.ts";
import { publish } from "../isolation/names.ts";
import type { NeededPort, Plan } from "../plan.ts";

const PUBLISHING = "formulas-ports";

/** Publishes each port on the service that has the network: its own, or the one that its `network_mode` names. */
export async function publishNeeded({ engine }: Plan, model: Model, needed: readonly NeededPort[]): Promise<void> {
  for (const [name, port] of needed) {
    const owner = networkOwner(model, name);
    const service = model.services[owner] ?? {};
    if (service.network_mode === "none") {
      const problem = `needs port ${port} of the service "${name}", which has no network.`;
      throw invalidOption("compose():", `${problem}\nTake out \`network_mode: none\` in an override file.`);
    }
    if (/^(host$|container:)/.test(service.network_mode ?? "")) continue;
    publish(service, port, engine.bindAddress);
    if (!isInternal(model, owner)) continue;
    // The engine publishes no port from an internal network. Without masquerading, this one is no way out either.
    const key = `${PUBLISHING}-${owner}`;
    const options = { "com.docker.network.bridge.enable_ip_masquerade": "false" };
    const driver_opts = (await engine.identify()).podman ? undefined : options;
    model.networks = { ...model.networks, [key]: { name: `${model.name}_${key}`, driver_opts } };
    service.networks = { ...service.networks, [key]: null };
  }
}

/** Whether the engine publishes no port of a service's container, as that is on internal networks alone. */
export function isCutOff(model: Model, name: string, { NetworkSettings }: Inspection): boolean {
  const joined = Object.keys(NetworkSettings.Networks ?? {});
  return isInternal(model, name) && !joined.some((network) => network.endsWith(`_${PUBLISHING}-${name}`));
}

function isInternal({ services, networks }: Model, name: string): boolean {
  const keys = Object.keys(services[name]?.networks ?? {});
  return keys.length > 0 && keys.every((key) => networks?.[key]?.internal);
}
