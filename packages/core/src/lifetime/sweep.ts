// Clean-up after owners whose guard ended with them: a process that was killed with its guard, or a job's container.
import { debug } from "../base/debug.ts";
import type { Engine } from "../engine/engine.ts";
import { runInGuard } from "./guard-client.ts";
import { OWNER_LABEL } from "./owners/labels.ts";
import { ownerStatus } from "./owners/status.ts";
import { removeResources } from "./removal.ts";

const sweeps = new Map<string, Promise<void>>();

/**
 * Removes what ended owners have left on an engine, once in each process. It never fails.
 * A job waits for that, as it may end before a guard is done. Any other process goes on, and its guard does the removing.
 */
export async function sweepOnce(engine: Engine): Promise<void> {
  // Such an engine sweeps by itself, and a listing by each of its many clients would be a burden.
  if (engine.leases) return;
  const { url } = engine.endpoint;
  const sweeping = sweeps.get(url) ?? sweep(engine).catch(() => void sweeps.delete(url));
  sweeps.set(url, sweeping);
  if (engine.job) await sweeping;
}

async function sweep(engine: Engine): Promise<void> {
  const options = { background: !engine.job };
  const found = await engine.list(OWNER_LABEL, undefined, options);
  const owners = new Map(found.map(({ labels }) => [labels[OWNER_LABEL] ?? "", labels]));
  const ended = new Set<string | undefined>();
  await Promise.all(
    [...owners].map(async ([owner, labels]) => {
      if ((await ownerStatus(engine, labels, options)) !== "ended") return;
      debug(`sweeping up after ${owner}`);
      ended.add(owner);
      if (!engine.job) runInGuard({ kind: "labelled", endpoint: engine.endpoint, owner });
    }),
  );
  const orphans = found.filter(({ labels }) => ended.has(labels[OWNER_LABEL]));
  // What will not go now is left for the next job, and must not hold up each start of this one.
  if (engine.job) await removeResources(engine, orphans).catch((error) => debug(`the sweep failed: ${error}`));
}
