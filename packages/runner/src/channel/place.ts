// Where a host listens: a socket in a folder that only this user can enter.
import { createHash, randomBytes } from "node:crypto";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

/** macOS allows 104 bytes for a socket's path, and ours adds 32 to the temporary folder's. */
const LONGEST_BASE = 70;

/** The folder of the host that `key` names, or without a key, of a new one. It is not made here. */
export function hostFolder(key: unknown = randomBytes(16)): string {
  const name = `formulas-${createHash("sha256").update(JSON.stringify(key)).digest("hex").slice(0, 16)}`;
  const fits = process.platform === "win32" || Buffer.byteLength(tmpdir()) <= LONGEST_BASE;
  return join(fits ? tmpdir() : "/tmp", name);
}

export function socketIn(folder: string): string {
  return process.platform === "win32" ? `\\\\.\\pipe\\${basename(folder)}` : join(folder, "sock");
}

/** The address of one set of services: its host's socket, and its number there. */
export function addressOf(socket: string, set: number): string {
  return `${socket}#${set}`;
}

export function readAddress(address: string): { socket: string; set: number } | undefined {
  const [, socket, set] = /^(.+)#(\d+)$/s.exec(address) ?? [];
  return socket ? { socket, set: Number(set) } : undefined;
}
