import { createInterface } from "node:readline";
import type Docker from "dockerode";

/** What we read of an image. */
export interface ImageFacts {
  readonly id: string;
  readonly platform: string;
  readonly tags: readonly string[];
  readonly entrypoint: readonly string[];
  readonly command: readonly string[];
}

/** One message of a pull. A failure arrives as one of these, inside a response with status 200. */
export interface PullEvent {
  readonly id?: string;
  readonly status?: string;
  readonly progressDetail?: { readonly current?: number; readonly total?: number };
  readonly error?: string;
  readonly errorDetail?: { readonly message?: string };
}

export const imageOperations = {
  async inspectImage(docker: Docker, { image }: { image: string }): Promise<ImageFacts> {
    const { Id, Os, Architecture, RepoTags, Config } = await docker.getImage(image).inspect();
    const entrypoint = [Config?.Entrypoint ?? []].flat();
    return { id: Id, platform: `${Os}/${Architecture}`, tags: RepoTags ?? [], entrypoint, command: Config?.Cmd ?? [] };
  },

  async removeImage(docker: Docker, { image }: { image: string }, abortSignal: AbortSignal): Promise<void> {
    const request = { force: false, abortSignal };
    await docker.getImage(image).remove(request);
  },

  async *pull(
    docker: Docker,
    { repository, tag, platform }: { repository: string; tag: string; platform?: string },
    abortSignal: AbortSignal,
  ): AsyncGenerator<PullEvent> {
    const input = await docker.createImage({ fromImage: repository, tag, platform, abortSignal });
    for await (const line of createInterface({ input })) if (line.trim()) yield JSON.parse(line);
  },
};
