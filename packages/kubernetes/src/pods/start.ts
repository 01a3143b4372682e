// A start: the lease, the Secret and the pod are created in turn, and one watch sees the pod run.
import type { V1Pod } from "@kubernetes/client-node";
import { type Cluster, create, createOnce } from "../cluster/api.ts";
import { failure, toFailure } from "../cluster/failures.ts";
import { metadataFor, OWNER } from "../cluster/labels.ts";
import { takeLease } from "../cluster/leases.ts";
import { NETWORK_LABEL } from "../cluster/networks.ts";
import { PORTS_ANNOTATION, publish, published } from "../ports/publishing.ts";
import { sendFiles } from "./copies.ts";
import { type Draft, drafts, draft as makeDraft } from "./drafts.ts";
import { type FilePlan, planFiles, RECEIVE, UNPACKER } from "./files.ts";
import { addOtherNames, checkNetworks } from "./host-names.ts";
import { MAIN, partsOf, TOKEN_LABEL } from "./ids.ts";
import { logs } from "./logs.ts";
import { podFor, secretData, withHook } from "./manifest.ts";
import { failWhenStuck, obstacleIn } from "./obstacles.ts";
import { removePod } from "./removal.ts";
import { resolveUser } from "./users.ts";
import { endOf, readPod, waitForExit, watchPod } from "./watch.ts";

/** Creates a draft's pod, and resolves once its container runs or has run. */
export async function start(cluster: Cluster, { id }: { id: string }, signal: AbortSignal): Promise<void> {
  const draft = drafts.get(id);
  if (!draft || draft.creating) throw failure("a pod starts only once", { refusal: "other" });
  const creating = createAll(cluster, draft, signal);
  draft.creating = creating.catch(() => {});
  const { pod, files } = await creating.catch(async (error) => {
    // Core never removes what is to be kept, but without its pod nothing would lead to a Secret.
    if (!draft.labels[OWNER]) await removePod(cluster, id).catch(() => {});
    throw error;
  });
  draft.uploads.length = 0;

  const done = new AbortController();
  const either = AbortSignal.any([signal, done.signal]);
  let latest = pod;
  async function untilRunning(): Promise<void> {
    let unsent = files?.toSend;
    for await (const changed of watchPod(cluster, id, either, pod)) {
      latest = changed;
      const { podIP, containerStatuses, initContainerStatuses } = latest.status ?? {};
      const obstacle = obstacleIn(latest);
      if (obstacle) throw obstacle;
      if (endOf(latest) || (podIP && containerStatuses?.some(({ name, state }) => name === MAIN && state?.running)))
        return;
      if (unsent && initContainerStatuses?.some(({ name, state }) => name === UNPACKER && state?.running)) {
        await sendFiles(cluster, { id, container: UNPACKER, argv: RECEIVE }, unsent, either);
        unsent = undefined;
      }
    }
  }
  await Promise.race([untilRunning(), failWhenStuck(cluster, () => latest, either)]).finally(() => done.abort());
  await addOtherNames(cluster, draft, latest);
}

// Once sent, a request to create is never aborted: a removal waits for its answer, and so knows what there is.
async function createAll(
  cluster: Cluster,
  draft: Draft,
  signal: AbortSignal,
): Promise<{ pod: V1Pod; files?: FilePlan }> {
  const { id, order, labels, networks } = draft;
  const { name, token, secret } = partsOf(id);
  const steps = [
    takeLease(cluster, labels, id),
    planFiles(cluster, draft),
    publish(cluster, draft),
    resolveUser(order.image, order.user, () => readAccounts(cluster, draft, signal)),
    checkNetworks(cluster, draft),
  ] as const;
  await Promise.allSettled(steps);
  const [owner, files, ports, user] = await Promise.all(steps);

  const metadata = metadataFor(name, labels, owner);
  const wanted = await withHook(cluster, {
    metadata: {
      ...metadata,
      labels: { ...metadata.labels, [TOKEN_LABEL]: token, ...(networks[0] && { [NETWORK_LABEL]: networks[0].name }) },
      annotations: { ...metadata.annotations, [PORTS_ANNOTATION]: JSON.stringify(ports) },
    },
    spec: podFor(cluster, draft, user, files),
  });
  signal.throwIfAborted();
  const data = secretData(order, files);
  draft.hasSecret = Object.keys(data).length > 0;
  // Immutable, so that the kubelet does not watch it.
  if (draft.hasSecret)
    await createOnce(cluster, "secrets", { metadata: metadataFor(secret, labels, owner), immutable: true, data });
  const pod = await create(cluster, "pods", wanted).catch((error) => {
    // It is ours if the answer to an earlier try was lost.
    if (toFailure(error).refusal !== "exists already") throw error;
    return readPod(cluster, id).catch(() => Promise.reject(error));
  });
  draft.uid = pod.metadata?.uid;
  published(id);
  return { pod, files };
}

/** The image's /etc/passwd and /etc/group. */
async function readAccounts(cluster: Cluster, { order, labels }: Draft, signal: AbortSignal): Promise<string> {
  const { image, pull, platform } = order;
  const entrypoint = ["cat", "/etc/passwd", "/etc/group"];
  const reader = {
    image,
    pull,
    platform,
    entrypoint,
    env: {},
    secretWords: [],
    mounts: [],
    ports: [],
    bindAddress: "",
  };
  const id = await makeDraft(cluster, { order: reader, labels });
  try {
    await start(cluster, { id }, signal);
    await waitForExit(cluster, { id }, signal);
    const pieces: Uint8Array[] = [];
    for await (const frames of logs(cluster, { id }, signal)) pieces.push(...frames.map(({ data }) => data));
    return Buffer.concat(pieces).toString();
  } catch (error) {
    if (!/executable file .*not found/.test(toFailure(error).message)) throw error;
    const message = `container(): user "${order.user}" cannot be looked up on Kubernetes, as ${image} has no \`cat\`. Give it as a number.`;
    throw failure(message, { code: "INVALID_OPTION" });
  } finally {
    await removePod(cluster, id);
  }
}
