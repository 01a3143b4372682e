// All that the thread can do. Each operation takes and gives plain data; a generator is a stream.
import { type EngineClient, probeOperations } from "@formulas/core/engine";
import { type Cluster, list, version } from "../cluster/api.ts";
import { labelsOf, selectorFor } from "../cluster/labels.ts";
import { endLease, holdLease } from "../cluster/leases.ts";
import { createNetwork, findNetwork, removeNetwork } from "../cluster/networks.ts";
import { checkRights } from "../cluster/rights.ts";
import type { Order } from "../order.ts";
import { download, upload } from "../pods/copies.ts";
import { draft, remember } from "../pods/drafts.ts";
import { exec } from "../pods/exec.ts";
import { checkHealth } from "../pods/health.ts";
import { join } from "../pods/host-names.ts";
import { idOf } from "../pods/ids.ts";
import { logs } from "../pods/logs.ts";
import { removePod, stop } from "../pods/removal.ts";
import { start } from "../pods/start.ts";
import { state } from "../pods/state.ts";
import { readPod, waitForExit } from "../pods/watch.ts";
import { keepPublished, probePort } from "../ports/publishing.ts";

type Resource = Awaited<ReturnType<EngineClient["list"]>>[number];
type Named = Pick<Resource, "kind" | "id">;

export const operations = {
  ...{ draft, start, stop, state, checkHealth, waitForExit, exec, logs, upload, download },
  ...{ createNetwork, join, probePort, endLease, checkRights },
  probeHttp: probeOperations.probeHttp,
  version: ({ place }: Cluster, _: object): Promise<string> => version(place),

  async hasNetwork(cluster: Cluster, { name }: { name: string }): Promise<boolean> {
    return (await findNetwork(cluster, name)) !== undefined;
  },

  async hold(cluster: Cluster, { kind, id, linger, order }: Named & { linger: number; order?: Order }): Promise<void> {
    const held = kind === "container" ? await readPod(cluster, id) : await findNetwork(cluster, id);
    if (order) remember(id, order);
    await Promise.all([held && holdLease(cluster, held, linger), held && order && keepPublished(cluster, held)]);
  },

  async list(cluster: Cluster, { label, value }: { label: string; value?: string }): Promise<Resource[]> {
    const query = { labelSelector: selectorFor(label, value) };
    const [pods, services] = await Promise.all([list(cluster, "pods", query), list(cluster, "services", query)]);
    const all = [
      ...pods.items.map((pod) => ({ kind: "container" as const, id: idOf(pod), object: pod })),
      ...services.items.map((object) => ({ kind: "network" as const, id: object.metadata?.name ?? "", object })),
    ];
    return all
      .map(({ object, ...rest }) => ({ ...rest, name: object.metadata?.name ?? "", labels: labelsOf(object) }))
      .filter(({ labels }) => label in labels && (value === undefined || labels[label] === value));
  },

  async remove(cluster: Cluster, { kind, id }: Named): Promise<void> {
    if (kind === "container") await removePod(cluster, id);
    if (kind === "network") await removeNetwork(cluster, id);
  },
};

export type Operations = typeof operations;
