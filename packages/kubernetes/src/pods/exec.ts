import { Readable } from "node:stream";
import type { Frame } from "@formulas/core/engine";
import type { V1Status } from "@kubernetes/client-node";
import type { WebSocket } from "ws";
import type { Cluster } from "../cluster/api.ts";
import { failure } from "../cluster/failures.ts";
import { openSocket, sendOn } from "../cluster/sockets.ts";
import { MAIN, partsOf } from "./ids.ts";
import { PRELUDE, preludeLine } from "./prelude.ts";
import { endOf, readPod } from "./watch.ts";

/** A command's input. */
interface Input {
  readonly size: number;
  readonly pieces: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

/** A program to run in a pod. */
export interface Command {
  readonly id: string;
  readonly container?: string;
  readonly argv: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly workdir?: string;
  readonly stdin?: string | Uint8Array | Input;
}

/** A run's output, and then its exit code, or the runtime's words for a program that it cannot run. */
type Run = AsyncGenerator<Frame[], number | string>;

const [STDIN, STDOUT, STDERR, STATUS, CLOSE] = [0, 1, 2, 3, 255];
const PIECE = 32_768;

function toInput(stdin: Command["stdin"] = ""): Input {
  const bytes = typeof stdin === "string" ? Buffer.from(stdin) : stdin;
  return ArrayBuffer.isView(bytes) ? { size: bytes.byteLength, pieces: [bytes] } : bytes;
}

async function feed(socket: WebSocket, { pieces }: Input): Promise<void> {
  for await (const bytes of pieces) {
    for (let at = 0; at < bytes.length && socket.readyState === socket.OPEN; at += PIECE)
      await sendOn(socket, STDIN, bytes.subarray(at, at + PIECE));
  }
}

/** A socket's messages, taken no faster than they are read. */
function messagesOf(socket: WebSocket): AsyncIterable<Buffer> {
  const messages = new Readable({ objectMode: true, read: () => socket.resume() });
  socket.on("message", (message) => messages.push(message) || socket.pause()).on("close", () => messages.push(null));
  return messages;
}

/** Runs a command once: behind the prelude if there is a `line` for that, and otherwise as it is. */
async function* runOnce(cluster: Cluster, command: Command, line: string | undefined, signal: AbortSignal): Run {
  const { id, container = MAIN, argv } = command;
  const input = toInput(command.stdin);
  const stdin = line !== undefined || input.size > 0;
  const query = { container, command: line ? [...PRELUDE, ...argv] : argv, stdin, stdout: true, stderr: true };
  const explain = async (error: unknown): Promise<never> => {
    signal.throwIfAborted();
    const end = endOf(await readPod(cluster, id, signal));
    throw end ? failure(`the container has exited with code ${end.exitCode}`, { refusal: "other" }) : error;
  };
  // Only version 5 can end the input. But the API server translates that, and reports a broken stream as a success.
  const version = stdin && !line ? 5 : 4;
  const socket = await openSocket(cluster, partsOf(id).name, { action: "exec", query, version }, signal).catch(explain);
  let problem: unknown = failure("the connection was cut while the command still ran");
  async function sendInput(): Promise<void> {
    try {
      if (line) await feed(socket, toInput(line));
      await feed(socket, input);
      if (!line) await sendOn(socket, CLOSE, Buffer.of(STDIN));
    } catch (error) {
      problem = error;
      socket.terminate();
    }
  }
  try {
    if (version === 5) void sendInput();
    let awaitsPrelude = line !== undefined;
    for await (const message of messagesOf(socket)) {
      const channel = message[0];
      const isGreeting = awaitsPrelude && channel === STDOUT && message.length > 1;
      if (isGreeting) {
        awaitsPrelude = false;
        void sendInput();
      }
      // A copy: a view would take its whole buffer with it to the other thread.
      const data = new Uint8Array(message.subarray(isGreeting ? 2 : 1));
      if (data.length === 0) continue;
      if (channel === STDOUT || channel === STDERR) yield [{ stream: channel === STDOUT ? "stdout" : "stderr", data }];
      if (channel !== STATUS) continue;
      const { status, message: words = "", details }: V1Status = JSON.parse(Buffer.from(data).toString());
      const code = status === "Success" ? "0" : details?.causes?.find(({ reason }) => reason === "ExitCode")?.message;
      if (code !== undefined) return Number(code);
      return /exec: ".*|chdir to cwd.*/.exec(words)?.[0] ?? (await explain(failure(words, { refusal: "other" })));
    }
    return await explain(problem);
  } finally {
    socket.terminate();
  }
}

/** Streams a command's output, and last of all its exit code. */
export async function* exec(cluster: Cluster, command: Command, signal: AbortSignal): AsyncGenerator<Frame[] | number> {
  const { env = {}, workdir } = command;
  const { size } = toInput(command.stdin);
  const needsShell = Object.keys(env).length > 0 || workdir !== undefined;
  const line = needsShell || size > 0 ? preludeLine(env, workdir, size) : undefined;
  let end = yield* runOnce(cluster, command, line, signal);
  if (typeof end === "string" && needsShell) throw failure("on a cluster, `env` and `workdir` need `sh` in the image");
  if (typeof end === "string" && line) end = yield* runOnce(cluster, command, undefined, signal);
  // As on Docker, a program that cannot be run is a result.
  if (typeof end === "string") yield [{ stream: "stderr", data: new TextEncoder().encode(`${end}\n`) }];
  yield typeof end === "string" ? 126 : end;
}

/** Runs a command to its end, and gives the last of its output. */
export async function run(
  cluster: Cluster,
  command: Command,
  signal: AbortSignal,
): Promise<{ exitCode: number; output: string }> {
  const result = { exitCode: 0, output: "" };
  for await (const item of exec(cluster, command, signal)) {
    if (typeof item === "number") result.exitCode = item;
    else result.output = (result.output + Buffer.concat(item.map(({ data }) => data))).slice(-4096);
  }
  return result;
}
