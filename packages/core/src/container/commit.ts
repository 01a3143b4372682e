import { notice } from "../base/debug.ts";
import { toFormulaError } from "../base/errors/wrapping.ts";
import { invalidOption, readOptions, rule } from "../base/options/rules.ts";
import { refusalOf } from "../engine/errors.ts";
import { parseReference } from "../engine/image-names/reference.ts";
import { contextOf } from "../formula/context.ts";
import { uniqueSuffix } from "../formula/identity.ts";
import type { Scope, Started } from "../formula/types.ts";
import { makeFormula } from "../lifetime/owned-formula.ts";
import { registerCleanup } from "../lifetime/owners/owner.ts";
import type { Control } from "./control.ts";
import { callFailed } from "./errors.ts";

/** Labels that say whose a container is. Each container of the image would inherit them, and be removed as ours. */
const OWNERSHIP = /^(formulas|com\.docker\.compose)\.[\w.-]+$/;

const tagRule = rule.text(
  'a name like "my-app:seeded"',
  (text) => !text.includes("@") && !text.startsWith("sha256:") && parseReference(text) !== undefined,
);

/** Saves a container's files as an image. That belongs to this process, so it can outlive the container. */
export function commit(
  control: Control,
  options: { readonly tag?: string },
): Promise<Started<{ readonly image: string }>> {
  const { tag } = readOptions("commit", { tag: tagRule }, options);
  const { containers } = control.engine;
  const { id, image, labels, volumes, uncopyable } = control.state();
  if (volumes.length + uncopyable.length > 0)
    notice(`commit() leaves out what the container of ${image} has in volumes and in memory mounts`);
  const name = tag ?? `formulas-commit:${uniqueSuffix()}`;
  const blankLabels = Object.keys(labels).filter((label) => OWNERSHIP.test(label));

  async function acquire(scope: Scope): Promise<{ image: string }> {
    if (!containers.commit) throw invalidOption("commit()", "cannot be used on this engine.");
    if (!tag) removeImageWith(scope, control, name);
    try {
      return { image: await containers.commit(id, name, blankLabels) };
    } catch (error) {
      throw callFailed(error, "CONTAINER_FAILED", `Could not commit the container of ${image}`);
    }
  }
  return makeFormula({ name: "commit", identity: [id, name], acquire }).start();
}

function removeImageWith(scope: Scope, { engine }: Control, image: string): void {
  const { owner } = contextOf(scope);
  if (owner.keeps) {
    notice(`keeping the image ${image}. Remove it with: docker rmi ${image}`);
    return;
  }
  const unregister = registerCleanup(owner, { kind: "image", endpoint: engine.endpoint, image });
  scope.defer(() =>
    engine.images.remove(image).then(unregister, (error) => {
      // A container of it still runs. The guard removes both when this process ends.
      if (refusalOf(error) !== "in use")
        throw toFormulaError(error, "STOP_FAILED", `Could not remove the image ${image}`);
    }),
  );
}
