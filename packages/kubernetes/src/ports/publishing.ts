// Where a pod's ports are reached: at its own address, or by forwards. That is settled first, and written on the pod.
import { probeOperations } from "@formulas/core/engine";
import type { Cluster } from "../cluster/api.ts";
import { ifGone, toFailure } from "../cluster/failures.ts";
import { annotated, type Described, OWNER } from "../cluster/labels.ts";
import { LOOPBACK } from "../cluster/names.ts";
import { openSocket } from "../cluster/sockets.ts";
import { isForwarded } from "../order.ts";
import type { Draft } from "../pods/drafts.ts";
import { idOf, partsOf } from "../pods/ids.ts";
import { readPod } from "../pods/watch.ts";
import { connectTo, type Forwards, openForwards, type Ports, type Target } from "./forwards.ts";
import { askKeeper } from "./keeper-client.ts";

export const PORTS_ANNOTATION = "formulas.ports";

/** How a pod's ports are reached. */
export interface Publication {
  readonly forwarded: boolean;
  readonly ports: Ports;
}

/** How often a holder looks whether a share's forwards are still there, in ms. */
const BETWEEN_CHECKS = 1000;

const own = new Map<string, Forwards>();
const inKeeper = new Set<string>();
const checks = new Map<string, NodeJS.Timeout>();

/** What each forwarded port of this process's pods leads to. */
const targets = new Map<number, Target>();

export function portsOf(pod: Described): Publication {
  return { forwarded: false, ports: {}, ...annotated(pod, PORTS_ANNOTATION) };
}

const permitted = new Set<string>();

// A forward that is refused can only close its connections, so we ask once beforehand. The pod is not there yet, and the
// right is looked at first.
async function checkRight(cluster: Cluster, id: string): Promise<void> {
  const key = JSON.stringify(cluster.place);
  if (permitted.has(key)) return;
  const asking = openSocket(
    cluster,
    partsOf(id).secret,
    { action: "portforward", query: { ports: 1 } },
    new AbortController().signal,
  );
  (await asking.catch(ifGone))?.terminate();
  permitted.add(key);
}

/** Opens the forwards of a pod that is about to be made, if it needs any. */
export async function publish(cluster: Cluster, { id, order, labels }: Draft): Promise<Publication> {
  const forwarded = isForwarded(order, cluster.settings.forwards);
  const wanted = Object.fromEntries(
    order.ports.map(({ key, hostPort }) => [key, forwarded ? (hostPort ?? 0) : Number.parseInt(key, 10)]),
  );
  if (!forwarded || order.ports.length === 0) return { forwarded, ports: wanted };
  await checkRight(cluster, id);
  // It outlives this process if it is kept, and so has no owner, or is a share's.
  if (labels[OWNER]?.startsWith("share-") === false) own.set(id, await openForwards(cluster, id, wanted));
  else inKeeper.add(id);
  const ports = own.get(id)?.ports ?? (await askKeeper({ order: "open", cluster, id, ports: wanted }));
  for (const [key, port] of Object.entries(ports)) targets.set(port, { cluster, id, port: Number.parseInt(key, 10) });
  return { forwarded, ports };
}

/** Says that the pod exists now, so that its end can be watched for. */
export function published(id: string): void {
  if (inKeeper.has(id)) askKeeper({ order: "watch", id }).catch(() => {});
}

/** Closes a pod's forwards, as far as this process has opened them. */
export async function unpublish(id: string): Promise<void> {
  own.get(id)?.close();
  own.delete(id);
  clearTimeout(checks.get(id));
  checks.delete(id);
  for (const [port, target] of targets) if (target.id === id) targets.delete(port);
  if (inKeeper.delete(id)) await askKeeper({ order: "close", id }).catch(() => {});
}

/** For a holder of a shared pod: opens its forwards again, on the same ports, whenever their keeper has been killed. */
export async function keepPublished(cluster: Cluster, pod: Described): Promise<void> {
  const id = idOf(pod);
  const { forwarded, ports } = portsOf(pod);
  if (!forwarded || Object.keys(ports).length === 0) return;

  async function check(): Promise<void> {
    const trial = await openForwards(cluster, id, ports).catch(() => undefined);
    trial?.close();
    try {
      if (trial) {
        await readPod(cluster, id);
        await askKeeper({ order: "open", cluster, id, ports });
        inKeeper.add(id);
        published(id);
      }
    } catch (error) {
      // Otherwise another holder was quicker, or the cluster is away.
      if (toFailure(error).refusal === "no such container") return unpublish(id);
    }
    clearTimeout(checks.get(id));
    checks.set(id, setTimeout(check, BETWEEN_CHECKS));
  }
  await check();
}

/**
 * Connects to a published port, and gives the reason if no server is behind it. A forward accepts at once, and the
 * refusal may be long on its way from a distant node. So the time counts from when the stream is open.
 */
export async function probePort(
  _: Cluster,
  probe: Parameters<typeof probeOperations.probePort>[1],
  signal: AbortSignal,
): Promise<string | undefined> {
  const target = probe.host === LOOPBACK ? targets.get(probe.port) : undefined;
  // Nothing stands between us and a pod's own address, so a connection there proves a server.
  if (!target) return probeOperations.probePort(_, probe.host === LOOPBACK ? probe : { ...probe, grace: 0 }, signal);
  let settle = (_reason: string | undefined): void => {};
  const outcome = new Promise<string | undefined>((resolve) => {
    settle = resolve;
  });
  const began = Date.now();
  const socket = await connectTo(target, signal, () => settle(undefined));
  socket.on("close", () => settle("nothing listens behind the forwarded port"));
  // setImmediate lets a close that came during a stall of this thread be seen first.
  const timer = setTimeout(() => setImmediate(settle, undefined), Math.max(probe.grace, 2 * (Date.now() - began)));
  return outcome.finally(() => {
    clearTimeout(timer);
    socket.terminate();
  });
}
