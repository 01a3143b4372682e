import { debug } from "../base/debug.ts";
import type { Engine } from "../engine/engine.ts";
import { refusalOf } from "../engine/errors.ts";
import { contextOf } from "../formula/context.ts";
import type { Scope } from "../formula/types.ts";
import { createOwned } from "../lifetime/creation.ts";
import type { Removal } from "../lifetime/owners/owner.ts";
import { registerCleanup } from "../lifetime/owners/owner.ts";
import { processStatus } from "../lifetime/owners/status.ts";
import { remove, removeWith } from "../lifetime/removal.ts";

/**
 * Whether the process with this stamp has `"ended"` or is `"running"`; `"unknown"` for another machine's or container's.
 * `nearby` says that the stamp was found on this machine, so that another boot can only be an earlier one.
 */
export function fateOf(stamp: string, nearby = true): "ended" | "running" | "unknown" {
  return processStatus(stamp, nearby);
}

/**
 * The clean-up of what the `docker` command is about to do. It happens when `scope` stops, or through the guard if the
 * owner ends first. `cancel` takes it back.
 */
export interface Ownership {
  /** Removes a name of an image, and with its last name the image. `around` is given the removal to call. */
  ownImage(scope: Scope, image: string, around?: (remove: () => Promise<void>) => Promise<void>): { cancel(): void };
  /**
   * Removes all that has this label, after `first`. If that gives `false`, more may still appear, and the guard looks
   * again when the owner ends. `labels` are the owner's, by which `formulas ps` and a later sweep know the things.
   */
  ownLabelled(
    scope: Scope,
    label: string,
    value: string,
    first?: () => Promise<boolean>,
  ): Promise<{ readonly labels: Readonly<Record<string, string>>; cancel(): void }>;
  /** Stops these containers again, which are someone else's, with time to save their data. */
  stopAfterwards(scope: Scope, ids: readonly string[]): { cancel(): void };
}

export function ownership(engine: Engine): Ownership {
  const { endpoint } = engine;
  return {
    ownImage(scope, image, around = (work) => work()) {
      const { owner } = contextOf(scope);
      const removal: Removal = { kind: "image", endpoint, image };
      const unregister = registerCleanup(owner, removal);
      let due = !owner.keeps;
      scope.defer(async () => {
        try {
          if (due) await around(() => remove(removal));
          unregister();
        } catch (error) {
          if (refusalOf(error) !== "in use") throw error;
          debug(`${image}: a container still runs it, so the guard removes it later`);
        }
      });
      return {
        cancel() {
          due = false;
          unregister();
        },
      };
    },

    async ownLabelled(scope, label, value, first = async () => true) {
      scope.signal.throwIfAborted();
      const removal: Removal = { kind: "labelled", endpoint, label, owner: value };
      const unregister = registerCleanup(contextOf(scope).owner, removal);
      let due = true;
      async function removeAll(): Promise<boolean> {
        const complete = !due || (await first().finally(() => remove(removal)));
        if (complete) unregister();
        return complete;
      }
      return {
        labels: await createOwned(scope, engine, async (labels) => labels, removeAll),
        cancel() {
          due = false;
          unregister();
        },
      };
    },

    stopAfterwards: (scope, ids) => ({
      cancel: ids.length > 0 ? removeWith(scope, { kind: "woken", endpoint, ids }) : () => {},
    }),
  };
}
