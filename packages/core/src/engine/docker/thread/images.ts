import type { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import type Docker from "dockerode";
import type { ImageFacts } from "../../engine.ts";
import { toImageFacts } from "../image-facts.ts";
import { getStream } from "./docker.ts";

/** One message of a pull. A failure arrives as one of these, inside a response with status 200. */
export interface PullEvent {
  readonly id?: string;
  readonly status?: string;
  readonly progressDetail?: { readonly current?: number; readonly total?: number };
  readonly error?: string;
  readonly errorDetail?: { readonly message?: string };
}

/** Credentials for a registry, as the engine takes them. */
export interface RegistryLogin {
  readonly serveraddress?: string;
  readonly username?: string;
  readonly password?: string;
  readonly identitytoken?: string;
  readonly registrytoken?: string;
}

export interface PullRequest {
  readonly repository: string;
  /** A tag or a digest. */
  readonly tag: string;
  readonly platform?: string;
  readonly login?: RegistryLogin;
}

export const imageOperations = {
  /** With containerd's store, one name can hold several platforms. An engine without it may ignore `platform`. */
  async inspectImage(
    docker: Docker,
    input: { image: string; platform?: string },
    signal: AbortSignal,
  ): Promise<ImageFacts> {
    const [os, architecture, variant] = input.platform?.split("/") ?? [];
    const query = os ? { platform: { os, architecture, variant } } : {};
    return toImageFacts(await json(await getStream(docker, `/images/${input.image}/json`, query, signal)));
  },

  async removeImage(docker: Docker, { image }: { image: string }, abortSignal: AbortSignal): Promise<void> {
    const request = { force: false, abortSignal };
    await docker.getImage(image).remove(request);
  },

  async *pull(
    docker: Docker,
    { repository, tag, platform, login = {} }: PullRequest,
    abortSignal: AbortSignal,
  ): AsyncGenerator<PullEvent, void, unknown> {
    const response = await docker.createImage({ fromImage: repository, tag, platform, authconfig: login, abortSignal });
    let rest = "";
    for await (const text of (response as Readable).setEncoding("utf8")) {
      const lines = `${rest}${text}`.split("\n");
      rest = lines.pop() ?? "";
      for (const line of lines) if (line.trim()) yield JSON.parse(line);
    }
    if (rest.trim()) yield JSON.parse(rest);
  },
};
