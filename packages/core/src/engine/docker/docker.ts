// Docker's Engine API, which Podman speaks too, as an engine.
import { now, sleep } from "../../base/time/clock.ts";
import type { Endpoint, EngineClient, Resource } from "../engine.ts";
import { ifMissing, isMissing, refusalOf } from "../errors.ts";
import { formatAddress, parseSubnet } from "../subnets.ts";
import { type Client, clientFor } from "./client.ts";
import { dockerContainers } from "./containers.ts";
import { toEndpointConfig } from "./create-request.ts";
import { remedyFor } from "./remedies.ts";

/** The Docker engine at `endpoint`. It connects with its first request. */
export function dockerAt(endpoint: Endpoint): EngineClient {
  const client = clientFor(endpoint);
  const { call, stream } = client;
  return {
    // The waits of version 0.1 make their requests through these, also to a container of ours.
    ...client,
    endpoint,
    containers: dockerContainers(client),
    images: {
      find: (image, platform, options) => call("inspectImage", { image, platform }, options).catch(ifMissing),
      // Most runs pull nothing, and need not load this.
      pull: async (names, platform, signal) => (await import("./pull/pull.ts")).pull(client, names, platform, signal),
      remove: (image) => call("removeImage", { image }).catch(ifMissing),
    },
    networks: {
      create: (name, labels, { subnet } = {}) =>
        call("createNetwork", { name, labels, addresses: subnet ? addressesIn(subnet) : undefined }),
      exists: async (network) => (await call("networkMembers", { network }).catch(ifMissing)) !== undefined,
      join: (network, id, aliases, { address, ...options } = {}) =>
        call("joinNetwork", { network, id, config: toEndpointConfig({ aliases, address }) }, options),
      leave: (network, id) => call("leaveNetwork", { network, id }),
    },
    volumes: {
      create: (name, labels) => call("createVolume", { name, labels }),
      labels: (name) => call("volumeLabels", { name }).catch(ifMissing),
    },
    ports: {
      probe: (probe, options) => call("probePort", probe, options),
      probeHttp: (probe, options) => call("probeHttp", probe, { idleTimeout: 0, ...options }),
      tunnel: (ends, options) => stream("tunnel", ends, { idleTimeout: 60_000, ...options }),
    },
    list: (label, value, options) => call("listLabelled", { label, value }, options),
    remove: (resource) => remove(client, resource),
    async version() {
      const { apiVersion, podman } = await call("ping", {});
      return { product: podman ? "podman" : "docker", apiVersion };
    },
    remedyFor,
  };
}

function addressesIn(subnet: string): { Subnet: string; Gateway: string; IPRange: string } {
  const { first, size, prefix } = parseSubnet(subnet);
  return {
    Subnet: subnet,
    Gateway: formatAddress(first + 1),
    IPRange: `${formatAddress(first + size / 2)}/${prefix + 1}`,
  };
}

async function remove(client: Client, { kind, id }: Pick<Resource, "kind" | "id">): Promise<void> {
  if (kind === "volume") return client.call("removeVolume", { name: id }).catch(ifMissing);
  // Someone else may be removing the container, or one on the network, at this moment.
  const deadline = now() + 20_000;
  for (;;) {
    try {
      return await (kind === "container" ? client.call("removeContainer", { id }) : removeNetwork(client, id));
    } catch (error) {
      if (isMissing(error)) return;
      if (!refusalOf(error) || now() > deadline) throw error;
      await sleep(50);
    }
  }
}

// Docker refuses while any container is on it, such as a shared one that has joined it for a time.
async function removeNetwork({ call }: Client, network: string): Promise<void> {
  for (const id of await call("networkMembers", { network }))
    await call("leaveNetwork", { network, id }).catch(() => {});
  await call("removeNetwork", { network });
}
