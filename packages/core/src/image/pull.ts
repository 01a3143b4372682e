import type { PullPolicy } from "../container/types.ts";
import { ifMissing } from "../engine/client.ts";
import type { Engine } from "../engine/engine.ts";
import type { ImageFacts } from "../engine/thread/images.ts";
import { FormulaError } from "../errors/formula-error.ts";
import { toFormulaError } from "../errors/wrapping.ts";
import { defaultPullPolicy } from "../state/settings.ts";
import { abortable } from "../time/abort.ts";
import { pullProgress } from "./progress.ts";
import { parseReference, repositoryOf } from "./reference.ts";

/** An image that is on the engine. */
export interface LocalImage extends ImageFacts {
  /** The name to create containers from. */
  readonly reference: string;
}

interface Wanted {
  readonly pull?: PullPolicy;
  readonly platform?: string;
  readonly signal?: AbortSignal;
}

/** Makes sure that the engine has an image, pulling it as the policy says. */
export async function ensureImage(engine: Engine, reference: string, wanted: Wanted = {}): Promise<LocalImage> {
  const { platform, signal } = wanted;
  const policy = reference.startsWith("sha256:") ? "never" : (wanted.pull ?? defaultPullPolicy());
  if (policy !== "always") {
    const local = await engine.call("inspectImage", { image: reference }, { signal }).catch(ifMissing);
    if (local && (!platform || platform.startsWith(local.platform))) return { ...local, reference };
  }
  if (policy === "never") {
    const message = `The engine has no image ${reference}, and the pull policy is "never".\nPull or build it first, or set pull: "missing".`;
    throw new FormulaError("PULL_FAILED", message, { image: reference });
  }
  await pullOnce(engine, reference, platform, signal);
  return { ...(await engine.call("inspectImage", { image: reference }, { signal })), reference };
}

const pulls = new Map<string, { done: Promise<void>; controller: AbortController; waiters: number }>();

// Starts that need the same image wait for one pull, which ends when the last of them gives up.
async function pullOnce(engine: Engine, reference: string, platform?: string, signal?: AbortSignal): Promise<void> {
  const key = JSON.stringify([engine.endpoint, reference, platform]);
  const controller = new AbortController();
  const running = pulls.get(key) ?? {
    done: pull(engine, reference, platform, controller.signal),
    controller,
    waiters: 0,
  };
  pulls.set(key, running);
  running.waiters++;
  try {
    await abortable(running.done, signal);
  } finally {
    if (--running.waiters === 0) {
      pulls.delete(key);
      running.controller.abort();
    }
  }
}

async function pull(
  engine: Engine,
  reference: string,
  platform: string | undefined,
  signal: AbortSignal,
): Promise<void> {
  const { tag = "latest", digest } = parseReference(reference) ?? {};
  const request = { repository: repositoryOf(reference), tag: digest ?? tag, platform };
  const progress = pullProgress(reference);
  try {
    for await (const event of engine.stream("pull", request, { signal, patience: 300_000 })) {
      const failure = event.errorDetail?.message ?? event.error;
      if (failure) throw new Error(failure);
      progress.update(event);
    }
    progress.end(true);
  } catch (error) {
    progress.end(false);
    const remedy =
      "Check its name and tag, and that the engine reaches the registry. A private image needs `docker login`.";
    throw toFormulaError(error, "PULL_FAILED", `Could not pull ${reference}`, remedy);
  }
}
