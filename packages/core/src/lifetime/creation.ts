import { debug } from "../base/debug.ts";
import { statusOf } from "../engine/docker/client.ts";
import type { Engine } from "../engine/find.ts";
import { contextOf } from "../formula/context.ts";
import type { Scope } from "../formula/types.ts";
import { handToGuard } from "./guard-client.ts";
import { OWNER_LABEL } from "./owners/owner.ts";
import { fateOf } from "./owners/stamp.ts";

/**
 * Creates something on the engine, with the owner's labels, so that it cannot be left behind: the guard knows of it
 * first, and the stop waits for a creation that an abort has overtaken. If `remove` gives `false`, the guard keeps watch.
 */
export function createOwned<Made>(
  scope: Scope,
  engine: Engine,
  create: (labels: Record<string, string>) => Promise<Made>,
  remove: (made: Made) => Promise<unknown>,
): Promise<Made> {
  scope.signal.throwIfAborted();
  const { owner } = contextOf(scope);
  const dismiss = owner.entrust({ kind: "labelled", endpoint: engine.endpoint, owner: owner.id });
  const creating = create({ ...owner.labels });
  scope.defer(() =>
    creating.then(
      async (made) => owner.keeps || (await remove(made)) === false || dismiss(),
      // Without an answer from the engine, the thing may exist all the same.
      (error) => statusOf(error) !== undefined && dismiss(),
    ),
  );
  if (!owner.keeps) sweepOnce(engine);
  return creating;
}

const swept = new Set<string>();

// For owners whose guard died with them. It runs beside the start, and the guard does the removing.
function sweepOnce(engine: Engine): void {
  const { endpoint } = engine;
  if (swept.has(endpoint.url)) return;
  swept.add(endpoint.url);
  engine.call("listLabelled", { label: OWNER_LABEL }, { background: true }).then(
    (found) => {
      for (const owner of new Set(found.map(({ labels }) => labels[OWNER_LABEL] ?? ""))) {
        if (fateOf(owner, !engine.remote) !== "ended") continue;
        debug(`sweeping up after ${owner}`);
        handToGuard({ kind: "labelled", endpoint, owner });
      }
    },
    () => swept.delete(endpoint.url),
  );
}
