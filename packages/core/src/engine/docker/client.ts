// Talk with the engine goes through a worker thread. A test's HTTP interceptors and fake timers cannot reach into it,
// and dockerode loads there while the driver loads here. direct.ts is the one exception.

import { Worker } from "node:worker_threads";
import { debug } from "../../base/debug.ts";
import { FormulaError } from "../../base/errors/formula-error.ts";
import { programEnv, programPath } from "../../base/programs.ts";
import type { CallOptions, Endpoint } from "../engine.ts";
import type { Refusal } from "../errors.ts";
import type { Operations } from "./thread/operations.ts";
import type { Failure, Reply, Request } from "./thread/protocol.ts";

type Input<Name extends keyof Operations> = Parameters<Operations[Name]>[1];
type Result<Name extends keyof Operations> = ReturnType<Operations[Name]>;
type Item<Name extends keyof Operations> = Result<Name> extends AsyncIterable<infer T> ? T : never;

/** Requests to one engine. By default, it may stay silent for a minute over a call, and for ever in a stream. */
export interface Client {
  call<Name extends keyof Operations>(
    name: Name,
    input: Input<Name>,
    options?: CallOptions,
  ): Promise<Awaited<Result<Name>>>;
  stream<Name extends keyof Operations>(
    name: Name,
    input: Input<Name>,
    options?: CallOptions,
  ): AsyncGenerator<Item<Name>>;
}

/** The `code` of an error that is the fault of our own thread. */
export const THREAD_ENDED = "FORMULAS_THREAD_ENDED";

const waiting = new Map<number, { settle(reply: Reply): void; background: boolean }>();
let thread: Worker | undefined;
let lastId = 0;
let putsOffThread = false;

/** Says that this process may need nothing but a few look-ups, so that the thread starts only for other requests. */
export function putOffThread(): void {
  putsOffThread = true;
}

async function withoutThread(
  endpoint: Endpoint,
  name: string,
  input: unknown,
): Promise<{ value: unknown } | undefined> {
  if (!endpoint.url.startsWith("unix://")) return undefined;
  return (await import("./direct.ts")).askDirectly(endpoint.url.slice("unix://".length), name, input);
}

function startThread(): Worker {
  debug("engine: its thread starts");
  const worker = new Worker(programPath("engine-thread.cjs"), { execArgv: [], env: programEnv() });
  const failAll = (error: unknown): void => {
    if (thread !== worker) return;
    thread = undefined;
    const failure = {
      message: `the thread that talks to the engine ended: ${error}`,
      code: THREAD_ENDED,
      unreachable: false,
    };
    for (const [id, { settle }] of waiting) settle({ id, failure });
  };
  worker.on("message", (reply: Reply) => waiting.get(reply.id)?.settle(reply));
  worker.on("error", failAll).on("exit", failAll);
  return worker;
}

function holdProcessIfNeeded(): void {
  if ([...waiting.values()].some(({ background }) => !background)) thread?.ref();
  else thread?.unref();
}

function exchange(request: Request, { signal, background = false }: CallOptions): Promise<Reply> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const finish = (): void => {
      waiting.delete(request.id);
      signal?.removeEventListener("abort", abort);
      holdProcessIfNeeded();
    };
    const abort = (): void => {
      finish();
      reject(signal?.reason);
    };
    const settle = (reply: Reply): void => {
      finish();
      resolve(reply);
    };
    thread ??= startThread();
    thread.postMessage(request);
    waiting.set(request.id, { settle, background });
    signal?.addEventListener("abort", abort);
    holdProcessIfNeeded();
  });
}

/** A client for the engine at `endpoint`. It connects with its first request. */
export function clientFor(endpoint: Endpoint): Client {
  async function* replies(operation: string, input: unknown, options: CallOptions): AsyncGenerator<unknown, unknown> {
    const id = ++lastId;
    let request: Request = { type: "call", id, endpoint, operation, input, idleTimeout: options.idleTimeout ?? 0 };
    let open = true;
    try {
      for (;;) {
        const reply = await exchange(request, options);
        open = "done" in reply && !reply.done;
        if ("failure" in reply) throw toError(endpoint, reply.failure);
        if (reply.done) return reply.value;
        yield reply.value;
        request = { type: "next", id };
      }
    } finally {
      if (open) thread?.postMessage({ type: "cancel", id } satisfies Request);
    }
  }
  return {
    async call(name, input, options) {
      const direct = putsOffThread && !thread ? await withoutThread(endpoint, name, input) : undefined;
      options?.signal?.throwIfAborted();
      return (direct ?? (await replies(name, input, { idleTimeout: 60_000, ...options }).next())).value as never;
    },
    stream: (name, input, options = {}) => replies(name, input, options) as never,
  };
}

function toError(endpoint: Endpoint, { message, unreachable, ...facts }: Failure): Error {
  const cause = Object.assign(new Error(message), facts, { refusal: toRefusal({ message, ...facts }) });
  if (!unreachable) return cause;
  const remedy = "Check that it is running, for example with `docker info`.";
  return new FormulaError(
    "ENGINE_UNAVAILABLE",
    `The engine at ${endpoint.url} does not answer: ${message}\n${remedy}`,
    { cause },
  );
}

function toRefusal({ status, message }: Pick<Failure, "status" | "message">): Refusal | undefined {
  if (status === undefined) return undefined;
  if (status === 404) return /no such container/i.test(message) ? "no such container" : "not found";
  // Podman answers so if the thing is removed while it works on the request.
  const gone = status === 500 ? /: no such (container|volume|network)$/.exec(message.trim())?.[1] : undefined;
  if (gone) return gone === "container" ? "no such container" : "not found";
  if (/already (exists|connected)/.test(message)) return "exists already";
  return status === 409 ? "in use" : status === 501 ? "not supported" : "other";
}
