import { Readable } from "node:stream";
import type { Frame } from "@formulas/core/engine";
import type { V1Status } from "@kubernetes/client-node";
import type { WebSocket } from "ws";
import type { Cluster } from "../cluster/api.ts";
import { failure } from "../cluster/failures.ts";
import { openSocket, sendOn } from "../cluster/sockets.ts";
import { MAIN, partsOf } from "./ids.ts";
import { endOf, readPod } from "./watch.ts";

/** A program to run in a pod. */
export interface Command {
  readonly id: string;
  readonly container?: string;
  readonly argv: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly workdir?: string;
  readonly stdin?: string | Uint8Array | AsyncIterable<Uint8Array>;
}

const [STDIN, STDOUT, STDERR, STATUS, CLOSE] = [0, 1, 2, 3, 255];
const PIECE = 32_768;

// Kubernetes has no variables or folder for a command, and its arguments end up in audit logs. So a shell reads both
// from a first line of input.
const PRELUDE = ["sh", "-c", 'n="\n"; IFS= read -r line; eval "$line"', "sh"];

/** Text as one word of a shell's, on one line. */
export const quote = (text: string): string => `'${text.replaceAll("'", "'\\''").replaceAll("\n", `'"$n"'`)}'`;

function preludeLine({ env = {}, workdir }: Command): string | undefined {
  const pairs = Object.entries(env).map((pair) => quote(pair.join("=")));
  if (pairs.length === 0 && !workdir) return undefined;
  return `${workdir ? `cd ${quote(workdir)} || exit 126; ` : ""}exec ${pairs.length > 0 ? "env -- " : ""}${pairs.join(" ")} "$@"\n`;
}

async function feed(socket: WebSocket, inputs: readonly NonNullable<Command["stdin"]>[]): Promise<void> {
  for (const input of inputs) {
    for await (const bytes of typeof input === "string"
      ? [Buffer.from(input)]
      : ArrayBuffer.isView(input)
        ? [input]
        : input) {
      for (let at = 0; at < bytes.length && socket.readyState === socket.OPEN; at += PIECE)
        await sendOn(socket, STDIN, bytes.subarray(at, at + PIECE));
    }
  }
  await sendOn(socket, CLOSE, Buffer.of(STDIN));
}

/** A socket's messages, taken no faster than they are read. */
function messagesOf(socket: WebSocket): AsyncIterable<Buffer> {
  const messages = new Readable({ objectMode: true, read: () => socket.resume() });
  socket.on("message", (message) => messages.push(message) || socket.pause()).on("close", () => messages.push(null));
  return messages;
}

/** Streams a command's output, and last of all its exit code. */
export async function* exec(cluster: Cluster, command: Command, signal: AbortSignal): AsyncGenerator<Frame[] | number> {
  const { id, container = MAIN, argv, stdin = "" } = command;
  const line = preludeLine(command);
  const inputs = [line ?? "", stdin].filter(
    (input) => !(typeof input === "string" || ArrayBuffer.isView(input)) || input.length > 0,
  );
  const query = {
    container,
    command: line ? [...PRELUDE, ...argv] : argv,
    stdin: inputs.length > 0,
    stdout: true,
    stderr: true,
  };
  const explain = async (error: unknown): Promise<never> => {
    signal.throwIfAborted();
    const end = endOf(await readPod(cluster, id, signal));
    throw end ? failure(`the container has exited with code ${end.exitCode}`, { refusal: "other" }) : error;
  };
  const socket = await openSocket(cluster, partsOf(id).name, "exec", query, signal).catch(explain);
  try {
    if (inputs.length > 0 && !socket.protocol.startsWith("v5"))
      throw failure("the cluster cannot end a command's input, which takes Kubernetes 1.30 or later");
    let problem: unknown = failure("the connection was cut while the command still ran");
    if (inputs.length > 0) {
      feed(socket, inputs).catch((error) => {
        problem = error;
        socket.terminate();
      });
    }
    for await (const message of messagesOf(socket)) {
      // A copy: a view would take its whole buffer with it to the other thread.
      const [channel, data] = [message[0], new Uint8Array(message.subarray(1))];
      if (data.length === 0) continue;
      if (channel === STDOUT || channel === STDERR) yield [{ stream: channel === STDOUT ? "stdout" : "stderr", data }];
      if (channel !== STATUS) continue;
      const { status, message: words = "", details }: V1Status = JSON.parse(Buffer.from(data).toString());
      const code = status === "Success" ? "0" : details?.causes?.find(({ reason }) => reason === "ExitCode")?.message;
      const cannotRun = /exec: ".*|chdir to cwd.*/.exec(words)?.[0];
      if (code === undefined && !cannotRun) return await explain(failure(words, { refusal: "other" }));
      if (code === undefined && line) throw failure("on a cluster, `env` and `workdir` need `sh` in the image");
      // As on Docker, a program that cannot be run is a result.
      if (code === undefined) yield [{ stream: "stderr", data: new TextEncoder().encode(`${cannotRun}\n`) }];
      yield Number(code ?? 126);
      return;
    }
    await explain(problem);
  } finally {
    socket.terminate();
  }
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
