import { type Cluster, remove } from "../cluster/api.ts";
import { ifGone, toFailure } from "../cluster/failures.ts";
import { releaseLease } from "../cluster/leases.ts";
import { unpublish } from "../ports/publishing.ts";
import { drafts, orders } from "./drafts.ts";
import { partsOf } from "./ids.ts";
import { readPod, waitForExit } from "./watch.ts";

/** The uid of our pod with this id. Another's pod may have the same name, and must not be touched. */
async function uidOf(cluster: Cluster, id: string): Promise<string | undefined> {
  const draft = drafts.get(id);
  if (draft && !draft.creating) return undefined;
  await draft?.creating;
  return draft?.uid ?? (await readPod(cluster, id).catch(ifGone))?.metadata?.uid;
}

/** Asks a container to stop, and has it killed after `grace` ms. Its pod goes with it. */
export async function stop(cluster: Cluster, { id, grace }: { id: string; grace: number }): Promise<void> {
  const uid = await uidOf(cluster, id);
  if (!uid) return;
  // With no grace, the pod would be gone before its last lines could be read.
  const seconds = Math.max(Math.ceil(grace / 1000), 1);
  await remove(cluster, "pods", partsOf(id).name, { uid, seconds });
  await waitForExit(cluster, { id }, AbortSignal.timeout((seconds + 10) * 1000)).catch(ifGone);
}

/** Removes a pod with its Secret and its forwards. The node kills its container within about two seconds. */
export async function removePod(cluster: Cluster, id: string): Promise<void> {
  const { name, secret } = partsOf(id);
  const draft = drafts.get(id);
  try {
    const uid = await uidOf(cluster, id).catch((error) => {
      // Without the right to look, there was none to create either.
      if (!draft || toFailure(error).status !== 403) throw error;
      return undefined;
    });
    const hasSecret = !draft || draft.hasSecret;
    await Promise.all([uid && remove(cluster, "pods", name, { uid }), hasSecret && remove(cluster, "secrets", secret)]);
  } finally {
    // Even so: a lease that is no longer renewed is how the cluster comes to remove what we could not.
    drafts.delete(id);
    orders.delete(id);
    await unpublish(id);
    await releaseLease(id);
  }
}
