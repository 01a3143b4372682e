// All talk with the cluster goes through a worker thread. A test's HTTP interceptors and fake timers cannot reach into
// it, and forwards and leases go on there while the test blocks or rests at a breakpoint.
import { MessageChannel, Worker } from "node:worker_threads";
import { FormulaError, programEnv, reasonOf } from "@formulas/core/engine";
import { besideUs } from "../beside-us.ts";
import type { Failure } from "../cluster/failures.ts";
import type { Place } from "../cluster/login.ts";
import type { Choice, Settings } from "../settings.ts";
import type { Answer, Call } from "./messages.ts";
import type { Operations } from "./operations.ts";

type Input<Name extends keyof Operations> = Parameters<Operations[Name]>[1];
type Output<Name extends keyof Operations> = ReturnType<Operations[Name]>;

interface Options {
  readonly signal?: AbortSignal;
  readonly background?: boolean;
}

/** Requests to one cluster. */
export interface Caller {
  call<Name extends keyof Operations>(
    name: Name,
    input: Input<Name>,
    options?: Options,
  ): Promise<Awaited<Output<Name>>>;
  stream<Name extends keyof Operations>(name: Name, input: Input<Name>, options?: Options): Output<Name>;
}

let thread: { readonly worker: Worker; readonly waiting: Set<(error: Error) => void> } | undefined;

function startThread(): NonNullable<typeof thread> {
  const worker = new Worker(besideUs("thread.mjs"), { execArgv: [], env: programEnv() });
  const started = { worker, waiting: new Set<(error: Error) => void>() };
  const end = (cause: unknown): void => {
    if (thread === started) thread = undefined;
    const message = `The thread that talks to the cluster ended: ${reasonOf(cause)}`;
    for (const fail of started.waiting) fail(new FormulaError("ENGINE_UNAVAILABLE", message, { cause }));
  };
  // The port of each call keeps the process alive instead, while an answer is due.
  worker.on("error", end).on("exit", end).unref();
  return started;
}

async function* answers(call: Omit<Call, "port">, { signal, background }: Options = {}): AsyncGenerator<unknown> {
  signal?.throwIfAborted();
  thread ??= startThread();
  const { worker, waiting } = thread;
  const { port1: port, port2 } = new MessageChannel();
  worker.postMessage({ ...call, port: port2 } satisfies Call, [port2]);
  try {
    for (;;) {
      let fail = (_error: unknown): void => {};
      const abort = (): void => fail(signal?.reason);
      const answer = await new Promise<Answer>((resolve, reject) => {
        signal?.throwIfAborted();
        if (thread?.worker !== worker) throw new Error("the thread that talks to the cluster has ended");
        fail = reject;
        waiting.add(fail);
        signal?.addEventListener("abort", abort);
        port.once("message", resolve).postMessage("next");
        if (background) port.unref();
      }).finally(() => {
        waiting.delete(fail);
        signal?.removeEventListener("abort", abort);
      });
      if ("failure" in answer) throw toError(answer.failure);
      if (answer.done) return answer.value;
      yield answer.value;
    }
  } finally {
    port.close();
  }
}

function toError({ message, code, refusal, image }: Failure): Error {
  const error = code ? new FormulaError(code, message, image ? { image } : {}) : new Error(message);
  return Object.assign(error, refusal && { refusal });
}

/** Reads the kubeconfig, and gives the chosen cluster once it has answered. */
export async function discover(choice: Choice): Promise<Place> {
  return (await answers({ operation: "discover", input: choice }).next()).value;
}

/** The requests to the cluster at `place`. */
export function callerFor(place: Place, settings: Settings): Caller {
  const open = (operation: string, input: unknown, options?: Options): AsyncGenerator<unknown> =>
    answers({ operation, input, cluster: { place, settings } }, options);
  return {
    call: async (name, input, options) => (await open(name, input, options).next()).value,
    stream: open as Caller["stream"],
  };
}
