// A pod's first host name is its own `hostname`, in the domain of its first network. Any other takes an EndpointSlice.
import { isIPv6 } from "node:net";
import type { V1Pod, V1PodSpec } from "@kubernetes/client-node";
import { type Cluster, createOnce } from "../cluster/api.ts";
import { failure } from "../cluster/failures.ts";
import { labelsOf, metadataFor, OWNER } from "../cluster/labels.ts";
import { hashOf } from "../cluster/names.ts";
import { findNetwork, findService } from "../cluster/networks.ts";
import { OUR_NAMES } from "../order.ts";
import { type Attachment, type Draft, drafts } from "./drafts.ts";
import { idOf, partsOf } from "./ids.ts";
import { readPod } from "./watch.ts";

/** The names by which a pod is known on one of its networks. As on Docker, a `name` that the user gave is one. */
function namesOn({ id }: Draft, { aliases }: Attachment): string[] {
  const { name } = partsOf(id);
  return [...new Set([...aliases, ...(name.startsWith(OUR_NAMES) ? [] : [name])].map((one) => one.toLowerCase()))];
}

/** The part of a pod's spec that gives it its name, and lets it find its neighbours by theirs. */
export function namingOf({ place, settings }: Cluster, draft: Draft): Partial<V1PodSpec> {
  const [first] = draft.networks;
  const hostname = draft.order.hostname?.toLowerCase();
  if (!first) return { hostname };
  return {
    hostname: hostname ?? namesOn(draft, first)[0] ?? partsOf(draft.id).name,
    subdomain: first.name,
    dnsConfig: { searches: draft.networks.map(({ name }) => `${name}.${place.namespace}.svc.${settings.domain}`) },
  };
}

async function requireNetwork(cluster: Cluster, { name, aliases }: Attachment) {
  const [network, ...rivals] = await Promise.all([
    findNetwork(cluster, name),
    ...aliases.map((alias) => findService(cluster, alias.toLowerCase())),
  ]);
  if (!network)
    throw failure(`there is no network ${name} in this namespace.\nStart one with network() first.`, {
      refusal: "other",
    });
  // A pod looks a name up among its namespace's Services first, and would reach somebody's real server.
  const rival = rivals.find(Boolean)?.metadata?.name;
  if (!rival) return network;
  throw failure(
    `The stack's key or alias "${rival}" cannot be used in the namespace ${cluster.place.namespace}, where that host name leads to a Service.\nChoose another, or give the tests a namespace of their own.`,
    { code: "INVALID_OPTION", refusal: "other" },
  );
}

/** Fails unless a draft's networks exist, and its host names are free there. */
export async function checkNetworks(cluster: Cluster, draft: Draft): Promise<void> {
  await Promise.all(draft.networks.map((one) => requireNetwork(cluster, { ...one, aliases: namesOn(draft, one) })));
}

/** Gives a pod that has its address the host names that its spec could not. */
export async function addOtherNames(cluster: Cluster, draft: Draft, pod: V1Pod): Promise<void> {
  const adding = draft.networks.map((one, at) => {
    const aliases = namesOn(draft, one).filter((name) => at > 0 || name !== pod.spec?.hostname);
    return addNames(cluster, pod, { name: one.name, aliases });
  });
  await Promise.all(adding);
}

async function addNames(cluster: Cluster, pod: V1Pod, attachment: Attachment): Promise<void> {
  const address = pod.status?.podIP;
  if (attachment.aliases.length === 0 || !address) return;
  const network = await requireNetwork(cluster, attachment);
  // The names go with the network, if the pod outlasts that, and otherwise with the pod.
  const isPassing = labelsOf(network)[OWNER] !== labelsOf(pod)[OWNER];
  const [kind, owner] = isPassing ? ["Service", network] : ["Pod", pod];
  const { name = "", uid = "" } = owner.metadata ?? {};
  const own = `${OUR_NAMES}${hashOf(JSON.stringify([idOf(pod), attachment]))}`;
  const metadata = metadataFor(own, labelsOf(owner), { apiVersion: "v1", kind, name, uid });
  const labels = {
    "kubernetes.io/service-name": attachment.name,
    "endpointslice.kubernetes.io/managed-by": "formulas",
  };
  await createOnce(cluster, "endpointslices", {
    metadata: { ...metadata, labels: { ...metadata.labels, ...labels } },
    addressType: isIPv6(address) ? "IPv6" : "IPv4",
    endpoints: attachment.aliases.map((alias) => ({
      addresses: [address],
      hostname: alias.toLowerCase(),
      conditions: { ready: true },
    })),
  });
}

/** Puts a container on a further network. One that runs already can be found there, but cannot look the others up. */
export async function join(
  cluster: Cluster,
  { network, id, aliases }: { network: string; id: string; aliases: readonly string[] },
): Promise<void> {
  const draft = drafts.get(id);
  if (draft && !draft.creating) draft.networks.push({ name: network, aliases });
  else await addNames(cluster, await readPod(cluster, id), { name: network, aliases });
}
