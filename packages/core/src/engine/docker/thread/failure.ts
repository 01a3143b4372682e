import { reasonOf } from "../../../base/errors/wrapping.ts";
import type { Failure } from "./protocol.ts";

/** An error that says that the engine did not answer, or that the connection to it broke. */
export function unreachable(message: string, code?: string): Error {
  return Object.assign(new Error(message), { unreachable: true, code });
}

/** Names an error of a connection to the engine as such. */
export function broken(error: unknown): Error {
  const { code: given, reason } = error as { code?: unknown; reason?: string };
  const code = typeof given === "string" ? given : undefined;
  if (code === "ECONNRESET" || code === "EPIPE") return unreachable("the connection was cut", code);
  if (code?.startsWith("HPE_")) return unreachable("what answers there is not a container engine", code);
  return unreachable(code?.startsWith("ERR_SSL") ? `TLS failed: ${reason ?? code}` : reasonOf(error), code);
}

/** An error as it crosses to the main thread. */
export function toFailure(error: unknown): Failure {
  const cut = ["ECONNRESET", "EPIPE"].includes((error as NodeJS.ErrnoException | undefined)?.code ?? "");
  const facts = ((cut ? broken(error) : error) ?? {}) as { statusCode?: number; code?: string; unreachable?: boolean };
  return {
    message: reasonOf(facts),
    status: facts.statusCode,
    code: facts.code,
    unreachable: facts.unreachable === true,
  };
}
