import { createHash, randomBytes } from "node:crypto";

/** What the name of a namespace, or a pod's host name, must be. */
export const DNS_LABEL = /^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/;

export const LOOPBACK = "127.0.0.1";

/** Text that can stand in any name or label, in place of `text`. */
export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}

/** The end of a name that nothing else has. */
export function newToken(): string {
  return randomBytes(8).toString("hex");
}
