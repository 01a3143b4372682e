import type { Endpoint } from "../../engine.ts";

/** A message to the engine's thread. A stream sends one value for its request, and one more for each `next`. */
export type Request =
  | {
      readonly type: "call";
      readonly id: number;
      readonly endpoint: Endpoint;
      readonly operation: string;
      readonly input: unknown;
      readonly idleTimeout: number;
    }
  | { readonly type: "next" | "cancel"; readonly id: number };

/** A failure as it crosses threads. */
export interface Failure {
  readonly message: string;
  /** The HTTP status, if the engine answered. */
  readonly status?: number;
  /** The system's code, such as `ECONNREFUSED`. */
  readonly code?: string;
  /** Set when the engine did not answer, or the connection to it broke. */
  readonly unreachable: boolean;
}

/** A message from the engine's thread. */
export type Reply =
  | { readonly id: number; readonly value: unknown; readonly done: boolean }
  | { readonly id: number; readonly failure: Failure };
