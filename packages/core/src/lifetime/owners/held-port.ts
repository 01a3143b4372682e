// Without /proc, a process id that is in use again looks like the process that had it before. So there, a process also
// binds a UDP port on the loopback. The system frees that when the process ends, and never while it is busy or paused.
import type { Socket } from "node:dgram";
import { once } from "node:events";

let held: Promise<number | undefined> | undefined;

/** A port that this process keeps until it ends, or `undefined` if it may not bind one. Nothing is read from it. */
export function heldPort(): Promise<number | undefined> {
  held ??= bind(0).then((socket) => socket?.unref().address().port);
  return held;
}

/** Whether nobody has this port, which proves that the process that held it has ended. */
export async function isPortFree(port: number): Promise<boolean> {
  const socket = await bind(port);
  socket?.close();
  return socket !== undefined;
}

async function bind(port: number): Promise<Socket | undefined> {
  const socket = (await import("node:dgram")).createSocket("udp4");
  try {
    const listening = once(socket, "listening");
    socket.bind({ port, address: "127.0.0.1", exclusive: true });
    await listening;
    return socket.on("error", () => {});
  } catch {
    socket.close();
    return undefined;
  }
}
