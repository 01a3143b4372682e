import type { Scope } from "@formulas/core";
import { contextOf, debug, type Engine, ifMissing, statusOf, uniqueSuffix } from "@formulas/core/toolkit";
import { inTurn } from "./turns.ts";

/**
 * A name by which one start holds an image, and which goes with `scope`. The engine removes an image with its last
 * name, so it does the counting for the starts of all processes and machines. `key` is that of the image's builds.
 */
export function temporaryTag(scope: Scope, engine: Engine, key: string, wasGiven: () => boolean): string {
  const { owner } = contextOf(scope);
  const image = `formulas-build:${uniqueSuffix()}`;
  const dismiss = owner.entrust({ kind: "image", endpoint: engine.endpoint, image });
  const remove = (): Promise<void> => engine.call("removeImage", { image }).catch(ifMissing);
  scope.defer(async () => {
    if (owner.keeps) return;
    try {
      // In turn, so that the image does not go while another start is naming it. A failed start waits for nobody.
      await (wasGiven() ? inTurn(key, remove) : remove());
      dismiss();
    } catch (error) {
      if (statusOf(error) !== 409) throw error;
      debug(`${image}: a container still runs it, so the guard removes it later`);
    }
  });
  return image;
}
