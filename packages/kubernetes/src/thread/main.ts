// The thread: runs the operations that client.ts asks for.
import { setMaxListeners } from "node:events";
import { parentPort } from "node:worker_threads";
import { version } from "../cluster/api.ts";
import { toFailure } from "../cluster/failures.ts";
import { findPlace } from "../cluster/login.ts";
import type { Choice } from "../settings.ts";
import type { Answer, Call } from "./messages.ts";
import { operations } from "./operations.ts";

type Operation = (cluster: unknown, input: unknown, signal: AbortSignal) => Promise<unknown> | AsyncGenerator<unknown>;

async function* run({ operation, input, cluster }: Call, signal: AbortSignal): AsyncGenerator<unknown, unknown> {
  if (!cluster) {
    const place = await findPlace(input as Choice);
    return version(place).then(() => place);
  }
  const result = (operations[operation as keyof typeof operations] as Operation)(cluster, input, signal);
  return Symbol.asyncIterator in result ? yield* result : await result;
}

parentPort?.on("message", (call: Call) => {
  const cancelled = new AbortController();
  setMaxListeners(0, cancelled.signal);
  const steps = run(call, cancelled.signal);
  call.port.on("message", async () => {
    const answer: Answer = await steps.next().catch((error) => ({ failure: toFailure(error) }));
    call.port.postMessage(answer);
  });
  call.port.on("close", () => {
    cancelled.abort();
    steps.return(undefined).catch(() => {});
  });
});
