import type { Engine } from "../engine/engine.ts";
import { refusalOf } from "../engine/errors.ts";
import { contextOf } from "../formula/context.ts";
import type { Scope } from "../formula/types.ts";
import { jobLabels, makerLabels } from "./owners/labels.ts";
import { registerCleanup } from "./owners/owner.ts";
import { sweepOnce } from "./sweep.ts";

/**
 * Creates something on the engine, with the owner's labels, so that it cannot be left behind. The guard is told first.
 * After an abort, the stop waits for the engine's answer and then removes the thing. If `remove` gives `false`, the
 * thing is still there, and the guard tries again when the owner ends.
 */
export function createOwned<Made>(
  scope: Scope,
  engine: Engine,
  create: (labels: Record<string, string>) => Promise<Made>,
  remove: (made: Made) => Promise<unknown>,
): Promise<Made> {
  scope.signal.throwIfAborted();
  const { owner } = contextOf(scope);
  const { endpoint, job } = engine;
  const unregister = registerCleanup(owner, {
    kind: "labelled",
    endpoint,
    owner: owner.id,
    ...(job && { inJob: true }),
  });
  const creating = owner.keeps
    ? create({ ...owner.labels, ...makerLabels(engine, owner.id) })
    : sweepOnce(engine).then(() => create({ ...owner.labels, ...jobLabels(engine) }));
  scope.defer(() =>
    creating.then(
      async (made) => owner.keeps || (await remove(made)) === false || unregister(),
      // Without an answer from the engine, the thing may exist all the same.
      (error) => refusalOf(error) !== undefined && unregister(),
    ),
  );
  return creating;
}
