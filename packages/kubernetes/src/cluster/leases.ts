// How the cluster itself cleans up. All that an owner makes belongs to one Job, which runs no pod. A live owner keeps
// putting off the Job's deadline. Once that passes, the cluster deletes the Job, and with it all that it owns.
import { setTimeout as delay } from "node:timers/promises";
import type { V1Job, V1OwnerReference } from "@kubernetes/client-node";
import { resourcesFor } from "../pods/resources.ts";
import { type Cluster, clusterTime, create, pathOf, remove, send } from "./api.ts";
import { failure, ifStatus, toFailure } from "./failures.ts";
import { type Described, type Labels, labelsOf, metadataFor, OWNER } from "./labels.ts";
import { hashOf } from "./names.ts";

/** A lease is renewed this many times within its own length. */
const RENEWALS = 6;

interface Lease {
  readonly cluster: Cluster;
  readonly name: string;
  /** The things that this process has made under it. */
  readonly users: Set<string>;
  /** For a share: how much longer it lasts, in ms. */
  linger: number;
  job?: V1Job;
  /** Until when the Job is sure to be there, by our own clock. */
  safeUntil: number;
  timer?: NodeJS.Timeout;
  /** Creation, renewal and deletion take turns. */
  turn: Promise<unknown>;
}

const leases = new Map<string, Lease>();
const renewable = new Set<string>();

const nameFor = (owner: string): string => `formulas-lease-${hashOf(owner)}`;
const keyOf = ({ place }: Cluster, name: string): string => [place.server, place.namespace, name].join(" ");

function leaseOf(cluster: Cluster, owner: string): Lease {
  const name = nameFor(owner);
  const fresh = { cluster, name, users: new Set<string>(), linger: 0, safeUntil: 0, turn: Promise.resolve() };
  const lease = leases.get(keyOf(cluster, name)) ?? fresh;
  leases.set(keyOf(cluster, name), lease);
  return lease;
}

function inTurn<T>(lease: Lease, work: () => Promise<T>): Promise<T> {
  const result = lease.turn.then(work);
  lease.turn = result.catch(() => {});
  return result;
}

/** How far ahead the deadline is put, in ms. An outage may begin just before a renewal, and must still be outlasted. */
function termOf({ cluster: { settings }, linger }: Lease): number {
  return settings.lease + settings.lease / RENEWALS + linger;
}

function jobFor(lease: Lease, labels: Labels): V1Job {
  const { settings } = lease.cluster;
  // It never runs, but a Job must have one, and policies may look at it.
  const container = { name: "none", image: settings.helperImage, resources: resourcesFor(settings) };
  return {
    metadata: metadataFor(lease.name, labels),
    spec: {
      // Not `suspend`, which would stop the clock.
      parallelism: 0,
      completions: 1,
      activeDeadlineSeconds: Math.ceil(termOf(lease) / 1000) + 1,
      ttlSecondsAfterFinished: 0,
      template: { spec: { restartPolicy: "Never", containers: [container] } },
    },
  };
}

function adopt(lease: Lease, job: V1Job | undefined, askedAt: number): void {
  const isOver = job?.metadata?.deletionTimestamp || job?.status?.conditions?.some(({ type }) => /^Fail/.test(type));
  lease.job = isOver ? undefined : job;
  lease.safeUntil = askedAt + lease.cluster.settings.lease;
  renewIn(lease, lease.cluster.settings.lease / RENEWALS);
}

function renewIn(lease: Lease, ms: number): void {
  clearTimeout(lease.timer);
  const renewal = (): Promise<void> => (lease.job ? renew(lease, 0) : Promise.resolve());
  // However long the outage, only the cluster can say that the lease is over.
  if (lease.job) lease.timer = setTimeout(() => inTurn(lease, renewal).catch(() => renewIn(lease, 500)), ms);
}

// The deadline counts from the Job's start, by the cluster's clock. Ours may be wrong, or have stood still in a sleep.
async function renew(lease: Lease, patience?: number): Promise<void> {
  const { cluster, name } = lease;
  const askedAt = Date.now();
  const patch = (body: object): Promise<V1Job | undefined> =>
    send<V1Job>(cluster, { method: "PATCH", path: pathOf(cluster, "jobs", name), body, silence: 5000 }, patience).catch(
      ifStatus(404),
    );
  // An empty patch reads it, so that no right to do so is needed.
  const job = lease.job ?? (await patch({}));
  if (!job) return;
  const age = clusterTime(cluster.place) - new Date(job.metadata?.creationTimestamp ?? 0).getTime();
  const activeDeadlineSeconds = Math.ceil((Math.max(age, 0) + termOf(lease)) / 1000) + 1;
  adopt(lease, await patch({ spec: { activeDeadlineSeconds } }), askedAt);
}

async function establish(lease: Lease, labels: Labels): Promise<V1Job> {
  if (lease.job && Date.now() > lease.safeUntil) await renew(lease);
  for (const began = Date.now(); !lease.job; ) {
    const askedAt = Date.now();
    try {
      adopt(lease, await create(lease.cluster, "jobs", jobFor(lease, labels)), askedAt);
    } catch (error) {
      // The answer to an earlier try was lost, or the cluster is still removing a lease that has run out.
      if (toFailure(error).refusal !== "exists already") throw error;
      if (askedAt - began > 60_000)
        throw failure(`the Job ${lease.name} has run out, and the cluster does not remove it`);
      await renew(lease);
      if (!lease.job) await delay(250);
    }
  }
  const { job } = lease;
  // Once, and now: without the right to renew, nothing would fail until the pods vanish in the middle of a test.
  const place = JSON.stringify(lease.cluster.place);
  if (!renewable.has(place)) await renew(lease);
  renewable.add(place);
  return job;
}

/** Puts the thing called `user` under its owner's lease, and gives the reference that does so. What is kept has none. */
export async function takeLease(cluster: Cluster, labels: Labels, user: string): Promise<V1OwnerReference | undefined> {
  const owner = labels[OWNER];
  if (!owner) return undefined;
  const lease = leaseOf(cluster, owner);
  lease.users.add(user);
  const own = Object.fromEntries(Object.entries(labels).filter(([key]) => key.startsWith("formulas.")));
  const { metadata } = await inTurn(lease, () => establish(lease, own));
  return { apiVersion: "batch/v1", kind: "Job", name: lease.name, uid: metadata?.uid ?? "" };
}

/** Says that the thing called `user` has gone. With the last that this process made, the lease goes too. */
export async function releaseLease(user: string): Promise<void> {
  for (const lease of [...leases.values()].filter(({ users }) => users.delete(user)))
    await inTurn(lease, async () => lease.users.size === 0 && lease.job && drop(lease));
}

async function drop(lease: Lease): Promise<void> {
  adopt(lease, undefined, 0);
  await remove(lease.cluster, "jobs", lease.name);
}

/** Renews the lease of a shared thing from now on, until it or this process ends. */
export async function holdLease(cluster: Cluster, held: Described, linger: number): Promise<void> {
  const owner = labelsOf(held)[OWNER];
  if (!owner) return;
  const lease = leaseOf(cluster, owner);
  const isRenewed = lease.job && lease.linger >= linger;
  lease.linger = Math.max(lease.linger, linger);
  if (!isRenewed) await inTurn(lease, () => renew(lease));
}

/** Deletes an owner's lease, whichever process has made it. */
export async function endLease(cluster: Cluster, { owner }: { owner: string }): Promise<void> {
  const lease = leaseOf(cluster, owner);
  lease.users.clear();
  await inTurn(lease, () => drop(lease));
}
