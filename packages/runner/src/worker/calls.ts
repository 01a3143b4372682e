// Calls of the host for the runners' own use. Loading core would slow every test file, so that waits for an error.
import type { ErrorCode } from "@formulas/core";
import type { Channel } from "../channel/client.ts";
import { ENTRANCE, type Packed } from "../channel/messages.ts";
import { pack, unpack } from "../channel/packing.ts";

/** Rejects with a `FormulaError`. */
export async function fail(code: ErrorCode, message: string, details?: object): Promise<never> {
  const { FormulaError } = await import("@formulas/core");
  throw new FormulaError(code, message, details);
}

async function callPacked(channel: Channel, target: number, args: readonly unknown[]): Promise<Packed> {
  const packed = args.map((arg) => pack(arg, () => ({ kind: "plain" })));
  const { value = { kind: "plain" }, failure } = await channel.call(target, packed);
  return failure ? fail((failure.code ?? "START_FAILED") as ErrorCode, failure.message, failure.details) : value;
}

/** Asks the host for an operation, and gives its result as it arrived. */
export function askPacked(channel: Channel, operation: string, ...args: readonly unknown[]): Promise<Packed> {
  return callPacked(channel, ENTRANCE, [operation, ...args]);
}

/** A result of the host's, in which each function is an asynchronous call of it. */
export function revive<T>(channel: Channel, packed: Packed): T {
  return unpack(packed, (other) =>
    other.kind === "function"
      ? async (...args: unknown[]) => revive(channel, await callPacked(channel, other.id, args))
      : undefined,
  ) as T;
}

/** Asks the host for an operation. */
export async function ask<T>(channel: Channel, operation: string, ...args: readonly unknown[]): Promise<T> {
  return revive(channel, await askPacked(channel, operation, ...args));
}
