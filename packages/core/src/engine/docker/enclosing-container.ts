// Tests that run in a container of the very engine that they use, as in CI jobs with the socket mounted.
import { existsSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { posix } from "node:path";
import type { Client } from "./client.ts";
import type { EnclosingContainer } from "./thread/machine.ts";

/**
 * The engine's container that this process runs in, known by its network interfaces. There is none for a container
 * with an engine of its own, nor for one on the host's network: both reach ports on their loopback.
 */
export async function enclosingContainer(client: Client): Promise<EnclosingContainer | undefined> {
  if (!["/.dockerenv", "/run/.containerenv"].some((file) => existsSync(file))) return undefined;
  const interfaces = Object.values(networkInterfaces())
    .flatMap((list = []) => list)
    .filter(({ internal, family }) => !internal && family === "IPv4")
    .map(({ address, mac }) => ({ address, mac }));
  return interfaces.length > 0 ? client.call("containerWithInterface", { interfaces }) : undefined;
}

/** The engine's path for a file of the enclosing container, if that file is in one of its mounts. */
export function pathOutside({ mounts }: EnclosingContainer, path: string): string | undefined {
  const [mount] = mounts
    .filter(({ target }) => `${path}/`.startsWith(posix.join(target, "/")))
    .sort((a, b) => b.target.length - a.target.length);
  return mount?.source ? posix.join(mount.source, posix.relative(mount.target, path)) : undefined;
}
