// Core creates a container, adds to it, and then starts it. A pod cannot be added to, so until its start it is a draft.
import type { Upload } from "@formulas/core/engine";
import type { Cluster } from "../cluster/api.ts";
import type { Labels } from "../cluster/labels.ts";
import { DNS_LABEL, newToken } from "../cluster/names.ts";
import { type Order, OUR_NAMES } from "../order.ts";

/** A network that a pod is on, and its host names there. */
export interface Attachment {
  readonly name: string;
  readonly aliases: readonly string[];
}

/** A pod that this process is to make, or has made. */
export interface Draft {
  readonly id: string;
  readonly order: Order;
  readonly labels: Labels;
  readonly uploads: Upload[];
  readonly networks: Attachment[];
  /** Set from its start on. It settles when no request to create anything is under way. */
  creating?: Promise<unknown>;
  /** What has been asked for, and so may have to be deleted. */
  hasSecret?: boolean;
  uid?: string;
}

export const drafts = new Map<string, Draft>();

/** What we know of the pods that we have made or joined. The cluster would not tell: we may not read their Secrets. */
export const orders = new Map<string, Order>();

export function remember(id: string, order: Order): void {
  orders.set(id, order);
}

/** Notes a pod to make, and gives its id. */
export async function draft(_: Cluster, { order, labels }: { order: Order; labels: Labels }): Promise<string> {
  const token = newToken();
  const { name = `${OUR_NAMES}${token}`, network } = order;
  // A name that core has made up holds part of the image's, which may have dots and underscores.
  const fitting = DNS_LABEL.test(name)
    ? name
    : `${name
        .toLowerCase()
        .replace(/[^a-z0-9]/g, "-")
        .slice(0, 46)}-${token}`;
  const id = `${fitting}:${token}`;
  // Docker's default network is the one that every pod is on.
  const networks = network && network.name !== "bridge" ? [network] : [];
  drafts.set(id, { id, order, labels: { ...order.labels, ...labels }, uploads: [], networks });
  remember(id, order);
  return id;
}
