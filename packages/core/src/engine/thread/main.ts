// The engine's thread: runs the operations that engine/client.ts asks for.
import { parentPort } from "node:worker_threads";
import type Docker from "dockerode";
import { reasonOf } from "../../errors/wrapping.ts";
import { abortable } from "../../time/abort.ts";
import { dockerFor } from "./docker.ts";
import { operations } from "./operations.ts";
import type { Failure, Reply, Request } from "./protocol.ts";

type Operation = (docker: Docker, input: unknown, signal: AbortSignal) => Promise<unknown> | AsyncGenerator<unknown>;

interface Open {
  readonly steps: AsyncGenerator<unknown, unknown>;
  readonly controller: AbortController;
  readonly patience: number;
}

const open = new Map<number, Open>();

parentPort?.on("message", (request: Request) => {
  if (request.type === "call") {
    const controller = new AbortController();
    open.set(request.id, { steps: run(request, controller.signal), controller, patience: request.patience });
  }
  if (request.type === "cancel") close(request.id);
  else void step(request.id);
});

async function* run(request: Request & { type: "call" }, signal: AbortSignal): AsyncGenerator<unknown, unknown> {
  const operation = operations[request.operation as keyof typeof operations] as Operation;
  const result = operation(await dockerFor(request.endpoint, signal), request.input, signal);
  return Symbol.asyncIterator in result ? yield* result : await result;
}

async function step(id: number): Promise<void> {
  const call = open.get(id);
  if (!call) return reply({ id, failure: { message: "the stream was closed", unreachable: false } });
  const { steps, controller, patience } = call;
  const giveUp = (): void =>
    controller.abort(Object.assign(new Error(`no answer in ${patience} ms`), { code: "ETIMEDOUT" }));
  const timer = patience > 0 ? setTimeout(giveUp, patience) : undefined;
  try {
    const { value, done = false } = await abortable(steps.next(), controller.signal);
    if (done) open.delete(id);
    reply({ id, value, done });
  } catch (error) {
    close(id);
    reply({ id, failure: toFailure(error) });
  } finally {
    clearTimeout(timer);
  }
}

function close(id: number): void {
  const call = open.get(id);
  open.delete(id);
  call?.controller.abort();
  call?.steps.return(undefined).catch(() => {});
}

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

function toFailure(error: unknown): Failure {
  const { statusCode, code, syscall } = error as { statusCode?: number; code?: string; syscall?: string };
  // dockerode puts its own guess at the meaning of a status before the engine's words.
  const message = reasonOf(error)
    .replace(/^\(HTTP code \d+\) .*? - /, "")
    .trim();
  const unreachable = syscall === "connect" || ["ETIMEDOUT", "ECONNRESET", "EPIPE"].includes(code ?? "");
  return { message, status: statusCode, code, unreachable };
}
