import type { MessagePort } from "node:worker_threads";
import type { Failure } from "../cluster/failures.ts";
import type { Place } from "../cluster/login.ts";
import type { Settings } from "../settings.ts";

/** One call to the thread. Each message on its port asks for the next `Answer`, and closing the port cancels it. */
export interface Call {
  readonly operation: string;
  readonly input: unknown;
  /** Missing only for the call that finds the cluster. */
  readonly cluster?: { readonly place: Place; readonly settings: Settings };
  readonly port: MessagePort;
}

/** An item of a stream, the result, or a failure. */
export type Answer = IteratorResult<unknown, unknown> | { readonly failure: Failure };
