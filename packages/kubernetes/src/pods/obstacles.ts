// Why a pod will not start, in the cluster's own words. Kubernetes itself would keep trying for ever.
import { setTimeout as delay } from "node:timers/promises";
import type { V1ContainerStatus, V1Pod } from "@kubernetes/client-node";
import { type Cluster, list } from "../cluster/api.ts";
import { failure } from "../cluster/failures.ts";
import { COPIER, UNPACKER } from "./files.ts";
import { MAIN } from "./ids.ts";

/** A pod whose latest event is a warning at two looks, this many ms apart, is stuck. */
const BETWEEN_LOOKS = 15_000;

/** Long enough for the pull of a large image. */
const LONGEST_START = 15 * 60_000;

/** The kubelet's own limits, which pass. */
const PASSING = /pull QPS exceeded|failed to sync \w+ cache|context deadline exceeded|name .* is reserved/;

const stopped = (message: string): Error => failure(message, { refusal: "other" });

function pullFailed({ name, image, state }: V1ContainerStatus): Error {
  const { reason, message } = state?.waiting ?? {};
  const remedy =
    reason === "ErrImageNeverPull"
      ? 'Put the image on the nodes first, or set pull: "missing".'
      : "Check its name, and that the nodes reach its registry. For a private one, name a Secret in FORMULAS_KUBERNETES_PULL_SECRETS; for a mirror of Docker Hub, set FORMULAS_REGISTRY_PREFIX.";
  const purpose = name === UNPACKER ? ", which unpacks `files`" : "";
  const facts = { code: "PULL_FAILED", refusal: "other", image } as const;
  return failure(`The cluster could not pull ${image}${purpose}: ${reason}: ${message}\n${remedy}`, facts);
}

function obstacleOf(status: V1ContainerStatus, isInit: boolean): Error | undefined {
  const { waiting, terminated } = status.state ?? {};
  const { reason = "", message = "" } = waiting ?? terminated ?? {};
  if (waiting && PASSING.test(message)) return undefined;
  if (waiting && /Image|Registry|Signature/.test(reason)) return pullFailed(status);
  const cannotRun = waiting ? /Error$/.test(reason) : /StartError|ContainerCannotRun/.test(reason);
  if (!cannotRun && !(isInit && terminated?.exitCode)) return undefined;
  const words = message || `exit code ${terminated?.exitCode}`;
  if (status.name === COPIER) {
    const need =
      "On a cluster, links, empty folders, folders with an owner and over 64 files need `sh` and `cp` in the image.";
    return failure(`Could not copy \`files\` in: ${words}\n${need}`, { code: "COPY_FAILED", refusal: "other" });
  }
  if (status.name === UNPACKER)
    return failure(`Could not copy \`files\` in: ${words}`, { code: "COPY_FAILED", refusal: "other" });
  const remedy = /executable file .*not found|exec: .*no such file/i.test(message)
    ? "\nCheck `command` and `entrypoint`: each is an array whose first item is a program in the image."
    : "";
  return stopped(`${status.name === MAIN ? "" : `its container ${status.name}: `}${reason}: ${words}${remedy}`);
}

/** The error for a pod whose status says that it will not start. */
export function obstacleIn({ status = {} }: V1Pod): Error | undefined {
  const { initContainerStatuses = [], containerStatuses = [], phase, reason, message } = status;
  // The node has turned it away, or put it out.
  if (phase === "Failed" && reason) return stopped(`${reason}: ${message}`);
  const inits = initContainerStatuses.map((one) => obstacleOf(one, true));
  return [...inits, ...containerStatuses.map((one) => obstacleOf(one, false))].find(Boolean);
}

/** Rejects once a pod, as `latest` gives it, has waited too long for a node or is stuck on one. It never resolves. */
export async function failWhenStuck(cluster: Cluster, latest: () => V1Pod, signal: AbortSignal): Promise<never> {
  const began = Date.now();
  let lookedAt = began;
  let wasWarned = false;
  for (;;) {
    await delay(250, undefined, { signal });
    const { metadata, spec, status } = latest();
    const waited = Date.now() - began;
    const refusal = status?.conditions?.find(
      ({ type, reason }) => type === "PodScheduled" && reason === "Unschedulable",
    );
    if (refusal && waited >= cluster.settings.schedulingTimeout) {
      throw stopped(
        `no node can take its pod: ${refusal.message}\nLower FORMULAS_KUBERNETES_REQUESTS, run fewer tests at once, or check the hook's node selector. On a cluster that adds nodes, raise FORMULAS_KUBERNETES_SCHEDULING_TIMEOUT.`,
      );
    }
    if (refusal) continue;
    const isLate = waited > LONGEST_START + cluster.settings.schedulingTimeout;
    if (!isLate && (!spec?.nodeName || Date.now() - lookedAt < BETWEEN_LOOKS)) continue;
    const event = await latestEvent(cluster, metadata?.uid, signal);
    const isWarned =
      event?.type === "Warning" && event.reason !== "FailedScheduling" && !PASSING.test(event.message ?? "");
    if (isLate || (isWarned && wasWarned)) {
      const words = event ? `${event.reason}: ${event.message}` : "The cluster gives no reason.";
      throw stopped(`its pod is stuck after ${Math.round(waited / 1000)} s. ${words}`);
    }
    [wasWarned, lookedAt] = [isWarned, Date.now()];
  }
}

async function latestEvent(cluster: Cluster, uid: string | undefined, signal: AbortSignal) {
  const listing = list(cluster, "events", { fieldSelector: `involvedObject.uid=${uid}` }, signal, 0);
  const events = (await listing.catch(() => undefined))?.items ?? [];
  const timeOf = (event: (typeof events)[number]): number =>
    new Date(event.lastTimestamp ?? event.eventTime ?? 0).getTime();
  // Times have whole seconds only, and within one, the names are in order.
  return events.sort((a, b) => timeOf(a) - timeOf(b)).at(-1);
}
