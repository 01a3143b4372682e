import { debug, notice } from "../../../base/debug.ts";
import { FormulaError, isFormulaError } from "../../../base/errors/formula-error.ts";
import { reasonOf } from "../../../base/errors/wrapping.ts";
import { sleep } from "../../../base/time/clock.ts";
import { parseReference, repositoryOf } from "../../image-names/reference.ts";
import type { Client } from "../client.ts";
import type { RegistryLogin } from "../thread/images.ts";
import { credentialsFor } from "./credentials.ts";
import { classify, remedyFor } from "./failures.ts";
import { pullProgress } from "./progress.ts";

/** The pauses before each further try, in ms. Each is stretched by up to a half, so that CI jobs drift apart. */
const BACKOFF = [250, 1000, 3000];

/** Pulls the first of these names that their registry has, and gives that name. */
export async function pull(
  client: Client,
  names: readonly string[],
  platform: string | undefined,
  signal: AbortSignal,
): Promise<string> {
  const registry = parseReference(names[0] ?? "")?.registry ?? "docker.io";
  const { login, explanation } = await credentialsFor(registry, signal);
  debug(`pull: ${explanation}`);
  const problems: string[] = [];
  for (let at = 0, retries = 0; ; ) {
    const image = names[at] ?? "";
    try {
      await pullOne(client, image, { platform, login }, signal);
      return image;
    } catch (cause) {
      signal.throwIfAborted();
      const engineFailed = isFormulaError(cause);
      const failure = classify(reasonOf(cause), repositoryOf(image));
      const pause = (engineFailed ? cause.message.includes("was cut") : failure === "passing") && BACKOFF[retries++];
      if (pause) {
        notice(`trying ${image} again: ${reasonOf(cause).split("\n")[0]}`);
        await sleep(pause * (1 + Math.random() / 2), signal);
        continue;
      }
      if (engineFailed) throw cause;
      problems.push(`Could not pull ${image}: ${reasonOf(cause)}`);
      // Some registries answer "denied" for a name that they do not have. A wrong password gets other words.
      if ((failure === "absent" || /denied/i.test(reasonOf(cause))) && ++at < names.length) continue;
      throw new FormulaError("PULL_FAILED", [...problems, remedyFor(failure, registry, explanation)].join("\n"), {
        image,
        cause,
      });
    }
  }
}

async function pullOne(
  client: Client,
  image: string,
  options: { platform?: string; login?: RegistryLogin },
  signal: AbortSignal,
): Promise<void> {
  const { tag = "latest", digest } = parseReference(image) ?? {};
  const request = { ...options, repository: repositoryOf(image), tag: digest ?? tag };
  const progress = pullProgress(image);
  let pulled = false;
  try {
    for await (const event of client.stream("pull", request, { signal, idleTimeout: 600_000 })) {
      const failure = event.errorDetail?.message ?? event.error;
      if (failure) throw new Error(failure);
      progress.update(event);
    }
    pulled = true;
  } finally {
    progress.end(pulled);
  }
}
