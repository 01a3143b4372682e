import { addAbortSignal, type Duplex } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import type Docker from "dockerode";
import type { CreateOptions, Inspection } from "../../container/types.ts";
import { getStream } from "./docker.ts";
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

export interface Command extends Target {
  readonly argv: readonly string[];
  readonly env?: readonly string[];
  readonly user?: string;
  readonly workdir?: string;
  readonly stdin?: string | Uint8Array;
}

export const containerOperations = {
  async createContainer(
    docker: Docker,
    { body, ...query }: { name: string; platform?: string; body: CreateOptions },
    abortSignal: AbortSignal,
  ): Promise<string> {
    // Without _query and _body, dockerode would repeat the whole body, secrets included, in the URL.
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
    return (await docker.getContainer(id).wait({ abortSignal })).StatusCode;
  },

  async *logs(docker: Docker, { id, tty, ...query }: LogQuery, signal: AbortSignal): AsyncGenerator<Frame[]> {
    const given = Object.fromEntries(Object.entries(query).filter(([, value]) => value !== undefined));
    yield* readFrames(
      await getStream(docker, `/containers/${id}/logs`, { stdout: true, stderr: true, ...given }, signal),
      tty,
    );
  },

  /** Streams a command's output, and last of all its exit code. */
  async *exec(docker: Docker, command: Command, abortSignal: AbortSignal): AsyncGenerator<Frame[] | number> {
    const { stdin } = command;
    const exec = await docker.getContainer(command.id).exec({
      Cmd: [...command.argv],
      Env: command.env && [...command.env],
      User: command.user,
      WorkingDir: command.workdir,
      AttachStdin: stdin !== undefined,
      AttachStdout: true,
      AttachStderr: true,
      abortSignal,
    });
    const socket: Duplex = addAbortSignal(abortSignal, await exec.start({ hijack: true, abortSignal }));
    if (stdin !== undefined) feed(socket, typeof stdin === "string" ? Buffer.from(stdin) : stdin);
    try {
      yield* readFrames(socket, false);
    } catch (error) {
      // A command that ends without reading all of its input breaks the pipe.
      if (stdin === undefined || !["EPIPE", "ECONNRESET"].includes((error as NodeJS.ErrnoException).code ?? ""))
        throw error;
    }
    // The output can end a moment before the engine has the exit code.
    for (let pause = 1; ; pause = Math.min(pause * 2, 200)) {
      const { Running, ExitCode } = await exec.inspect({ abortSignal });
      if (!Running && ExitCode !== null) return yield ExitCode;
      await delay(pause, undefined, { signal: abortSignal });
    }
  },
};

// In small pieces with a turn of the loop between them: one failed write would discard the output that is still unread.
function feed(socket: Duplex, input: Uint8Array, at = 0): void {
  if (!socket.writable || socket.readableEnded) return;
  if (at >= input.length) socket.end();
  else
    socket.write(input.subarray(at, at + 32_768), (error) => error || setImmediate(feed, socket, input, at + 32_768));
}

function ifUnchanged(error: { statusCode?: number }): void {
  if (error.statusCode !== 304) throw error;
}
