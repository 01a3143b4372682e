import type Docker from "dockerode";
import type { CreateOptions, Inspection } from "../../docker-api.ts";
import type { Frame } from "../../pieces.ts";
import { getStream, identityOf } from "./docker.ts";
import { unreachable } from "./failure.ts";
import { readFrames } from "./frames.ts";

export interface Target {
  readonly id: string;
}

export interface LogQuery extends Target {
  readonly tty: boolean;
  readonly follow?: boolean;
  readonly tail?: number;
  /** Seconds since the epoch, with a fraction. */
  readonly since?: string;
}

export const containerOperations = {
  async createContainer(
    docker: Docker,
    { body, ...query }: { name?: string; platform?: string; body: CreateOptions },
    abortSignal: AbortSignal,
  ): Promise<string> {
    // Without _query and _body, the whole body, secrets included, would be repeated in the URL.
    const request = {
      _query: query,
      _body: identityOf(docker).podman ? withWholeCheck(withEmptyTmpfs(body)) : body,
      abortSignal,
    };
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

  async commitContainer(
    docker: Docker,
    { id, blankLabels, ...name }: Target & { repo: string; tag?: string; blankLabels: readonly string[] },
    abortSignal: AbortSignal,
  ): Promise<void> {
    // Podman wants a body, and reads only `changes`.
    const changes = blankLabels.map((label) => `LABEL ${label}=""`).join("\n");
    const request = { _query: { container: id, ...name, pause: true, changes }, _body: { Labels: {} }, abortSignal };
    await docker.getContainer(id).commit(request);
  },

  async removeContainer(docker: Docker, { id }: Target, abortSignal: AbortSignal): Promise<void> {
    // Podman's forced removal first waits ten seconds for a stop.
    if (identityOf(docker).podman)
      await docker
        .getContainer(id)
        .kill({ abortSignal })
        .catch(() => {});
    const request = { force: true, v: true, abortSignal };
    await docker.getContainer(id).remove(request);
  },

  async inspectContainer(docker: Docker, { id }: Target, abortSignal: AbortSignal): Promise<Inspection> {
    return (await docker.getContainer(id).inspect({ abortSignal })) as unknown as Inspection;
  },

  /** Has Podman run the health check once. It leaves the schedule to systemd, which a CI machine may lack. */
  async promptHealthcheck(docker: Docker, { id }: Target, signal: AbortSignal): Promise<void> {
    if (!identityOf(docker).podman) return;
    await getStream(docker, `/libpod/containers/${id}/healthcheck`, {}, signal).then(
      (answer) => answer.toArray(),
      () => {},
    );
  },

  /** Resolves with the exit code once the container does not run. */
  async waitContainer(docker: Docker, { id }: Target, abortSignal: AbortSignal): Promise<number> {
    const answer = await docker.getContainer(id).wait({ abortSignal });
    // An engine that shuts down ends the response without a body.
    if (typeof answer?.StatusCode !== "number") throw unreachable("the connection was cut");
    return answer.StatusCode;
  },

  async *logs(
    docker: Docker,
    { id, tty, ...query }: LogQuery,
    signal: AbortSignal,
  ): AsyncGenerator<Frame[], void, unknown> {
    const given = Object.fromEntries(Object.entries(query).filter(([, value]) => value !== undefined));
    const read = async (changes: object): Promise<AsyncIterable<Frame[]>> => {
      const options = { stdout: true, stderr: true, ...given, ...changes };
      return readFrames(await getStream(docker, `/containers/${id}/logs`, options, signal), tty);
    };
    if (!query.follow || query.tail !== undefined || !identityOf(docker).podman) return yield* await read({});

    // Podman stops following when the container ends, wherever it is in the log. The rest is in a second reading.
    const sent = { stdout: 0, stderr: 0 };
    for await (const frames of await read({})) {
      for (const { stream, data } of frames) sent[stream] += data.length;
      yield frames;
    }
    for await (const frames of await read({ follow: false }).catch(ifGone)) {
      const rest = frames.flatMap(({ stream, data }) => {
        const known = Math.min(sent[stream], data.length);
        sent[stream] -= known;
        return known < data.length ? [{ stream, data: data.subarray(known) }] : [];
      });
      if (rest.length > 0) yield rest;
    }
  },
};

// Podman would fill each with what the image has there, which Docker never does.
function withEmptyTmpfs(body: CreateOptions): CreateOptions {
  const mounts = Object.entries((body.HostConfig.Tmpfs ?? {}) as Record<string, string>).map(([target, flags]) => [
    target,
    flags.includes("tmpcopyup") ? flags : [flags, "notmpcopyup"].filter(Boolean).join(","),
  ]);
  return { ...body, HostConfig: { ...body.HostConfig, Tmpfs: Object.fromEntries(mounts) } };
}

// Podman 4 splits a health check's arguments again at their spaces, so `sh -c "test -e x"` would run only `test`.
function withWholeCheck(body: CreateOptions): CreateOptions {
  const check = body.Healthcheck as { Test?: string[] } | undefined;
  const [kind, ...argv] = check?.Test ?? [];
  if (kind !== "CMD" || argv.every((word) => /^\S+$/.test(word))) return body;
  const isScript = argv.length === 3 && /^(\/bin\/)?sh$/.test(argv[0] ?? "") && argv[1] === "-c";
  const line = isScript ? argv[2] : argv.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  return { ...body, Healthcheck: { ...check, Test: ["CMD-SHELL", line] } };
}

function ifGone(error: { statusCode?: number }): never[] {
  if (error.statusCode === undefined) throw error;
  return [];
}

function ifUnchanged(error: { statusCode?: number }): void {
  if (error.statusCode !== 304) throw error;
}
