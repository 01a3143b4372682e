import { currentSettings, findEngine } from "@formulas/core/toolkit";
import type { Invocation } from "../arguments.ts";
import { Failure } from "../failure.ts";
import { findSelection } from "../project/select.ts";
import type { Selection, WantedImage } from "../project/selection.ts";
import { type Check, check } from "./check.ts";

/** The check of this user's state folder and variables. */
export function settingsCheck(): Promise<Check> {
  return check("settings", () => {
    const { home, pull } = currentSettings();
    const set = Object.keys(process.env).filter((name) => name.startsWith("FORMULAS_"));
    return `state in ${home}; pull policy "${pull}"${set.length > 0 ? `; set: ${set.sort().join(", ")}` : ""}`;
  });
}

/** The checks of the project in the working directory. */
export async function* projectChecks(invocation: Invocation): AsyncGenerator<Check> {
  let selection: Selection | undefined;
  yield await check("project", async () => {
    selection = await findSelection(invocation);
    if (!selection) return "no configuration or compose file here, so `run` and `up` need the formulas' names";
    const keys = selection.candidates.map(({ key }) => key);
    return keys.length > 0 ? `${selection.source}: ${keys.join(", ")}` : selection.source;
  });
  const { images = [] } = selection ?? {};
  const engine = images.length > 0 ? await findEngine().catch(() => undefined) : undefined;
  if (!engine || engine.cluster) return;
  yield check(
    "images",
    () => presentImages(images),
    () => "warning",
  );
}

async function presentImages(images: readonly WantedImage[]): Promise<string> {
  const engine = await findEngine();
  const absent = new Set<string>();
  for (const { image, platform } of images) {
    await engine.ensureImage(image, { pull: "never", platform }).catch(() => absent.add(image));
  }
  if (absent.size === 0) return [...new Set(images.map(({ image }) => image))].join(", ");
  throw new Failure(
    `The engine does not have ${[...absent].join(", ")}.\nRun \`formulas pull\`, or the first start will wait for it.`,
  );
}
