import { FormulaError } from "../base/errors/formula-error.ts";
import { toFormulaError } from "../base/errors/wrapping.ts";
import { defaultPullPolicy } from "../base/settings.ts";
import { abortable } from "../base/time/abort.ts";
import type { Engine, ImageFacts } from "../engine/engine.ts";
import { requireFeatures } from "../engine/features.ts";
import { mirroredNames, nameToPull } from "../engine/image-names/mirror.ts";
import { formatReference, parseReference } from "../engine/image-names/reference.ts";
import { exclusively } from "../lifetime/locks/lock.ts";
import type { PullPolicy } from "./types.ts";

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

/** Makes sure that the engine has an image, pulling it as the policy says, from the mirror if there is one. */
export async function ensureImage(engine: Engine, reference: string, wanted: Wanted = {}): Promise<LocalImage> {
  requireFeatures(engine, `The image ${reference}`, ["a store of images"]);
  const { platform, signal } = wanted;
  const parts = reference.startsWith("sha256:") ? undefined : parseReference(reference);
  const policy = parts ? (wanted.pull ?? defaultPullPolicy()) : "never";
  // A digest makes the tag beside it a comment, which not every engine takes.
  const exact = parts?.digest ? { ...parts, tag: undefined } : parts;
  const own = exact?.digest ? formatReference(exact) : reference;
  const mirrored = exact ? mirroredNames(exact) : [];

  async function present(abort?: AbortSignal): Promise<LocalImage | undefined> {
    // Its own name comes first: an image that was built here is in no mirror.
    for (const name of policy === "always" ? [] : [own, ...mirrored]) {
      const image = await inspect(engine, name, platform, abort);
      if (image && (!platform || fits(image.platform, platform))) return image;
    }
    return undefined;
  }

  const local = await present(signal);
  if (local) return local;
  if (policy === "never") {
    const problem = `The engine has no image ${reference}${platform ? ` for ${platform}` : ""}, and the pull policy is "never".`;
    throw new FormulaError("PULL_FAILED", `${problem}\nPull or build it first, or set pull: "missing".`, {
      image: reference,
    });
  }
  const names = mirrored.length > 0 ? mirrored : [own];
  return once(JSON.stringify([engine.endpoint, names, platform, policy]), signal, async (abort) => {
    const name = (await present(abort))?.reference ?? (await engine.images.pull(names, platform, abort));
    const image = await inspect(engine, name, platform, abort);
    if (image) return image;
    const message = `The pull of ${name} ended without an error, but the engine does not have the image.\nTry it with \`docker pull\`.`;
    throw new FormulaError("PULL_FAILED", message, { image: name });
  });
}

/** Stands for an image that the engine pulls as part of the start, and of which only the name is known. */
export function unseenImage(image: string): LocalImage {
  const reference = nameToPull(image);
  return { reference, id: reference, platform: "", tags: [], entrypoint: [], command: [], user: "" };
}

async function inspect(
  engine: Engine,
  reference: string,
  platform?: string,
  signal?: AbortSignal,
): Promise<LocalImage | undefined> {
  try {
    const facts = await engine.images.find(reference, platform, { signal });
    return facts && { ...facts, reference };
  } catch (error) {
    signal?.throwIfAborted();
    throw toFormulaError(error, "PULL_FAILED", `Could not look up the image ${reference}`);
  }
}

/** Whether an image of one platform serves for another. A variant counts only if both state one. */
function fits(actual: string, wanted: string): boolean {
  const parts = (text: string): string[] =>
    text.toLowerCase().replace("x86_64", "amd64").replace("aarch64", "arm64").split("/");
  const has = parts(actual);
  return parts(wanted).every((part, at) => part === (has[at] ?? part));
}

type Work = (signal: AbortSignal) => Promise<LocalImage>;
const pulls = new Map<string, { done: Promise<LocalImage>; controller: AbortController; waiters: number }>();

// Starts that need the same image wait for one pull, which ends when the last of them gives up.
async function once(key: string, signal: AbortSignal | undefined, work: Work): Promise<LocalImage> {
  const controller = new AbortController();
  const running = pulls.get(key) ?? { done: inTurn(key, work, controller.signal), controller, waiters: 0 };
  pulls.set(key, running);
  running.waiters++;
  try {
    return await abortable(running.done, signal);
  } finally {
    if (--running.waiters === 0) {
      pulls.delete(key);
      running.controller.abort();
    }
  }
}

// Processes take turns, so the later ones find the image there. Without a state folder for the lock, each pulls.
async function inTurn(key: string, work: Work, signal: AbortSignal): Promise<LocalImage> {
  let result: Promise<LocalImage> | undefined;
  try {
    await exclusively(["pull", key], () => (result = work(signal)), signal);
  } catch {
    signal.throwIfAborted();
  }
  return result ?? work(signal);
}
