// The engine's thread: runs the operations that ../client.ts asks for.
import { setMaxListeners } from "node:events";
import { parentPort } from "node:worker_threads";
import type Docker from "dockerode";
import { abortable } from "../../../base/time/abort.ts";
import type { Endpoint } from "../../engine.ts";
import { probeOperations } from "../../probing.ts";
import { dockerFor, forgetVersion } from "./docker.ts";
import { toFailure, unreachable } from "./failure.ts";
import { operations } from "./operations.ts";
import type { Reply, Request } from "./protocol.ts";
import { heardFrom, watchForHang } from "./watchdog.ts";

type Operation = (docker: unknown, input: unknown, signal: AbortSignal) => Promise<unknown> | AsyncGenerator<unknown>;

interface Open {
  readonly steps: AsyncGenerator<unknown, unknown>;
  readonly controller: AbortController;
  readonly idleTimeout: number;
  /** Missing for an operation that does not use the engine. */
  readonly endpoint?: Endpoint;
}

const open = new Map<number, Open>();

parentPort?.on("message", (request: Request) => {
  if (request.type === "call") {
    const { operation, input, idleTimeout } = request;
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    const endpoint = operation in probeOperations ? undefined : request.endpoint;
    open.set(request.id, {
      steps: run(operation, endpoint, input, controller.signal),
      controller,
      idleTimeout,
      endpoint,
    });
  }
  if (request.type === "cancel") close(request.id);
  else void step(request.id);
});

async function* run(
  name: string,
  endpoint: Endpoint | undefined,
  input: unknown,
  signal: AbortSignal,
): AsyncGenerator<unknown, unknown> {
  const docker: Docker | undefined = endpoint && (await dockerFor(endpoint, signal));
  const result = (operations[name as keyof typeof operations] as Operation)(docker, input, signal);
  return Symbol.asyncIterator in result ? yield* result : await result;
}

async function step(id: number): Promise<void> {
  const call = open.get(id);
  if (!call) return reply({ id, failure: { message: "the stream was closed", unreachable: false } });
  const { steps, controller, idleTimeout, endpoint } = call;
  const giveUp = (): void => controller.abort(unreachable(`no answer in ${idleTimeout} ms`, "ETIMEDOUT"));
  const timer = idleTimeout > 0 ? setTimeout(giveUp, idleTimeout) : undefined;
  const unwatch = endpoint && watchForHang(endpoint, (error) => controller.abort(error));
  try {
    const { value, done = false } = await abortable(steps.next(), controller.signal);
    if (endpoint) heardFrom(endpoint);
    if (done) open.delete(id);
    reply({ id, value, done });
  } catch (error) {
    const failure = toFailure(error);
    if (endpoint && failure.unreachable) forgetVersion(endpoint);
    if (endpoint && failure.status) heardFrom(endpoint);
    close(id);
    reply({ id, failure });
  } finally {
    clearTimeout(timer);
    unwatch?.();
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
