import { addAbortSignal, type Duplex } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import type Docker from "dockerode";
import type { Frame } from "../../pieces.ts";
import { canHalfClose } from "./docker.ts";
import { unreachable } from "./failure.ts";
import { readFrames } from "./frames.ts";

export interface Command {
  readonly id: string;
  readonly argv: readonly string[];
  readonly env?: readonly string[];
  readonly user?: string;
  readonly workdir?: string;
  readonly stdin?: string | Uint8Array;
}

/** How long after the end of its output a command may still count as running, in ms of pauses between asking. */
const EXIT_LAG = 4000;

/**
 * Starts a command. What is written to the socket is its input, and the frames of its output are read from it.
 * Ask for input only to send some: a busy Docker can lose the end of one that had no byte, and the command then hangs.
 */
export async function startCommand(
  docker: Docker,
  command: Omit<Command, "stdin">,
  withInput: boolean,
  abortSignal: AbortSignal,
): Promise<{ exec: Docker.Exec; socket: Duplex }> {
  const exec = await docker.getContainer(command.id).exec({
    Cmd: [...command.argv],
    Env: command.env && [...command.env],
    User: command.user,
    WorkingDir: command.workdir,
    AttachStdin: withInput,
    AttachStdout: true,
    AttachStderr: true,
    abortSignal,
  });
  return { exec, socket: addAbortSignal(abortSignal, await exec.start({ hijack: true, abortSignal })) };
}

export const execOperations = {
  /** Streams a command's output, and last of all its exit code. */
  async *exec(
    docker: Docker,
    command: Command,
    abortSignal: AbortSignal,
  ): AsyncGenerator<Frame[] | number, void, unknown> {
    const { stdin = "" } = command;
    const input = typeof stdin === "string" ? Buffer.from(stdin) : stdin;
    const withInput = input.byteLength > 0;
    const counted = withInput && !canHalfClose(docker);
    const argv = counted ? await withCountedInput(docker, command, input.byteLength, abortSignal) : command.argv;
    const { exec, socket } = await startCommand(docker, { ...command, argv }, withInput, abortSignal);
    if (withInput) feed(socket, input, counted ? () => {} : () => socket.end());
    try {
      yield* readFrames(socket, false);
    } catch (error) {
      // A command that ends without reading all of its input breaks the pipe.
      if (!withInput || !["EPIPE", "ECONNRESET"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    }
    // The output can end a moment before the engine has the exit code. Any longer, and the rest of it is lost.
    for (let pause = 1, waited = 0; waited < EXIT_LAG; waited += pause, pause = Math.min(pause * 2, 200)) {
      const { Running, ExitCode } = await exec.inspect({ abortSignal });
      if (!Running && ExitCode !== null) {
        yield ExitCode;
        return;
      }
      await delay(pause, undefined, { signal: abortSignal });
    }
    throw unreachable("the connection was cut while the command still ran");
  },
};

/** The command behind a program in the container that ends its input after `size` bytes, as we cannot. */
async function withCountedInput(
  docker: Docker,
  { id, user, argv }: Command,
  size: number,
  signal: AbortSignal,
): Promise<string[]> {
  let exitCode: unknown;
  for await (const item of execOperations.exec(docker, { id, user, argv: ["sh", "-c", "command -v head"] }, signal))
    exitCode = item;
  if (exitCode === 0) return ["sh", "-c", 'head -c "$0" | exec "$@"', String(size), ...argv];
  throw new Error(
    "over a pipe of Windows, `stdin` needs `sh` and `head` in the image. Put the input in a file with copyTo() instead.",
  );
}

// In small pieces with a turn of the loop between them: one failed write would discard the output that is still unread.
function feed(socket: Duplex, input: Uint8Array, end: () => void, at = 0): void {
  if (!socket.writable || socket.readableEnded) return;
  if (at >= input.length) end();
  else
    socket.write(
      input.subarray(at, at + 32_768),
      (error) => error || setImmediate(feed, socket, input, end, at + 32_768),
    );
}
