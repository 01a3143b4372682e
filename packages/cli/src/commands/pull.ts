import { type Engine, findEngine, mask, notice, reasonOf } from "@formulas/core/toolkit";
import type { Invocation } from "../arguments.ts";
import { select } from "../project/select.ts";
import type { WantedImage } from "../project/selection.ts";
import { paint, print, printJson, table } from "../terminal.ts";

interface Outcome extends WantedImage {
  readonly status: "present" | "pulled" | "failed";
  readonly error?: string;
}

/** `formulas pull`. One failure does not keep the other images from being pulled. */
export async function pull(invocation: Invocation): Promise<number> {
  const { source, images } = await select(invocation);
  const distinct = new Map(images.map((wanted) => [JSON.stringify(wanted), wanted]));
  if (distinct.size === 0) notice(`${source} names no image that is known before the start`);
  const outcomes: Outcome[] = [];
  // One by one: each pull draws its own line of progress, and fetches its layers side by side.
  for (const wanted of distinct.values()) outcomes.push(await pullOne(await findEngine(), wanted, invocation));

  for (const { error } of outcomes) if (error) notice(error);
  const rows = outcomes.map(({ status, image }) => [paint(status === "failed" ? "red" : "green", status), image]);
  if (invocation.options.json) printJson(outcomes);
  else if (rows.length > 0) print(table(rows));
  return outcomes.some(({ error }) => error) ? 1 : 0;
}

// The policy is ours, so that this also works where FORMULAS_PULL=never is set for the tests.
async function pullOne(engine: Engine, wanted: WantedImage, { options }: Invocation): Promise<Outcome> {
  const ensure = (policy: "never" | "always"): Promise<unknown> =>
    engine.ensureImage(wanted.image, { pull: policy, platform: wanted.platform });
  if (!options.always && (await ensure("never").catch(() => false))) return { ...wanted, status: "present" };
  try {
    await ensure("always");
    return { ...wanted, status: "pulled" };
  } catch (error) {
    return { ...wanted, status: "failed", error: mask(reasonOf(error)) };
  }
}
