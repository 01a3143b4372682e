// A network is a headless Service: a domain in which its pods have their host names. It keeps no traffic apart.
import type { V1Service } from "@kubernetes/client-node";
import { type Cluster, createOnce, list, remove } from "./api.ts";
import { isOurs, type Labels, metadataFor } from "./labels.ts";
import { releaseLease, takeLease } from "./leases.ts";

/** The label by which a network's Service selects its pods. */
export const NETWORK_LABEL = "formulas.network";

/** Creates a network, whose name is also its id. */
export async function createNetwork(
  cluster: Cluster,
  { name, labels }: { name: string; labels: Labels },
): Promise<string> {
  try {
    await createOnce(cluster, "services", {
      metadata: metadataFor(name, labels, await takeLease(cluster, labels, name)),
      spec: { clusterIP: "None", publishNotReadyAddresses: true, selector: { [NETWORK_LABEL]: name } },
    });
    return name;
  } catch (error) {
    await releaseLease(name).catch(() => {});
    throw error;
  }
}

/** The Service with this name, whoever has made it. */
export async function findService(cluster: Cluster, name: string): Promise<V1Service | undefined> {
  if (!/^[a-z0-9-]+$/.test(name)) return undefined;
  return (await list(cluster, "services", { fieldSelector: `metadata.name=${name}` })).items[0];
}

/** Our network with this name. */
export async function findNetwork(cluster: Cluster, name: string): Promise<V1Service | undefined> {
  const service = await findService(cluster, name);
  return service && isOurs(service) ? service : undefined;
}

/** Removes a network that `createNetwork` or a listing has named. */
export async function removeNetwork(cluster: Cluster, name: string): Promise<void> {
  await remove(cluster, "services", name);
  await releaseLease(name);
}
