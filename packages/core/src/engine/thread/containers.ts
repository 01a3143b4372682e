import type Docker from "dockerode";
import type { CreateOptions, Inspection } from "../../container/types.ts";
import { getStream } from "./docker.ts";
import { unreachable } from "./failure.ts";
import { type Frame, readFrames } from "./frames.ts";

export interface Target {
  readonly id: string;
}

export interface LogQuery extends Target {
  readonly tty: boolean;
  readonly follow?: boolean;
  readonly tail?: number;
  readonly timestamps?: boolean;
  /** Seconds since the epoch, with a fraction. */
  readonly since?: string;
}

export const containerOperations = {
  async createContainer(
    docker: Docker,
    { body, ...query }: { name: string; platform?: string; body: CreateOptions },
    abortSignal: AbortSignal,
  ): Promise<string> {
    // Without _query and _body, the whole body, secrets included, would be repeated in the URL.
    const request = { _query: query, _body: body, abortSignal };
    return (await docker.createContainer(request)).id;
  },

  async startContainer(docker: Docker, { id }: Target, abortSignal: AbortSignal): Promise<void> {
    await docker.getContainer(id).start({ abortSignal }).catch(ifUnchanged);
  },

  async stopContainer(
    docker: Docker,
    { id, seconds }: Target & { seconds: number },
    abortSignal: AbortSignal,
  ): Promise<void> {
    await docker.getContainer(id).stop({ t: seconds, abortSignal }).catch(ifUnchanged);
  },

  async signalContainer(
    docker: Docker,
    { id, signal }: Target & { signal: string },
    abortSignal: AbortSignal,
  ): Promise<void> {
    await docker.getContainer(id).kill({ signal, abortSignal });
  },

  async pauseContainer(
    docker: Docker,
    { id, paused }: Target & { paused: boolean },
    abortSignal: AbortSignal,
  ): Promise<void> {
    await docker.getContainer(id)[paused ? "pause" : "unpause"]({ abortSignal });
  },

  async removeContainer(docker: Docker, { id }: Target, abortSignal: AbortSignal): Promise<void> {
    const request = { force: true, v: true, abortSignal };
    await docker.getContainer(id).remove(request);
  },

  async inspectContainer(docker: Docker, { id }: Target, abortSignal: AbortSignal): Promise<Inspection> {
    return (await docker.getContainer(id).inspect({ abortSignal })) as unknown as Inspection;
  },

  /** Resolves with the exit code once the container does not run. */
  async waitContainer(docker: Docker, { id }: Target, abortSignal: AbortSignal): Promise<number> {
    const answer = await docker.getContainer(id).wait({ abortSignal });
    // An engine that shuts down ends the response without a body.
    if (typeof answer?.StatusCode !== "number") throw unreachable("the connection was cut");
    return answer.StatusCode;
  },

  async *logs(docker: Docker, { id, tty, ...query }: LogQuery, signal: AbortSignal): AsyncGenerator<Frame[]> {
    const given = Object.fromEntries(Object.entries(query).filter(([, value]) => value !== undefined));
    yield* readFrames(
      await getStream(docker, `/containers/${id}/logs`, { stdout: true, stderr: true, ...given }, signal),
      tty,
    );
  },
};

function ifUnchanged(error: { statusCode?: number }): void {
  if (error.statusCode !== 304) throw error;
}
