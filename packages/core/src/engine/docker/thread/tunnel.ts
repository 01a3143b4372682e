// This machine's side of `hostPorts`. In this thread, connections are carried even while the test's own is blocked.
import { once } from "node:events";
import { connect, isIPv4, type Socket } from "node:net";
import { type Duplex, Writable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import type Docker from "dockerode";
import { childController } from "../../../base/time/abort.ts";
import { CARRY, CARRY_IN_PIECES, WATCH } from "../../relay-scripts.ts";
import { canHalfClose } from "./docker.ts";
import { startCommand } from "./exec.ts";
import { readFrames } from "./frames.ts";

export interface Ends {
  readonly relay: string;
  /** The one container that may use the relay. */
  readonly client: string;
  readonly ports: readonly number[];
}

export const tunnelOperations = {
  /** Yields once the relay listens, and carries its connections until the stream is closed. */
  async *tunnel(docker: Docker, ends: Ends, signal: AbortSignal): AsyncGenerator<void, void, unknown> {
    await new Promise<void>((listening, fail) => {
      watch(docker, ends, signal, listening)
        .then(() => Promise.reject(new Error("it ended before it listened")))
        .catch(fail)
        .then(() => watchAgain(docker, ends, signal));
    });
    yield;
  },
};

// After a cut stream or a restart of the engine. Connections wait in the relay meanwhile.
async function watchAgain(docker: Docker, ends: Ends, signal: AbortSignal): Promise<void> {
  for (let pause = 100; !signal.aborted; pause = Math.min(pause * 2, 5000)) {
    const reset = (): void => {
      pause = 100;
    };
    try {
      await delay(pause, undefined, { signal });
      await watch(docker, ends, signal, reset);
    } catch (error) {
      if ((error as { statusCode?: number }).statusCode === 404) return;
    }
  }
}

// A first byte is sent at once, so that the end of the input cannot be lost: see startCommand.
async function runInRelay(docker: Docker, { relay }: Ends, script: string[], signal: AbortSignal): Promise<Duplex> {
  const { socket } = await startCommand(docker, { id: relay, argv: ["sh", "-c", ...script] }, true, signal);
  socket.write("\n");
  return socket;
}

async function watch(docker: Docker, ends: Ends, signal: AbortSignal, listening: () => void): Promise<void> {
  const socket = await runInRelay(docker, ends, [WATCH, "watch", ...ends.ports.map(String)], signal);
  let rest = "";
  for await (const frames of readFrames(socket, false)) {
    const text = Buffer.concat(frames.filter(({ stream }) => stream === "stdout").map(({ data }) => data));
    const lines = `${rest}${text}`.split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) {
      if (line === "") listening();
      // A connection that fails is closed, which is how its maker learns of it.
      else carry(docker, ends, line, signal).catch(() => {});
    }
  }
}

async function carry(docker: Docker, ends: Ends, line: string, parent: AbortSignal): Promise<void> {
  const [id = "", port = "", peer = ""] = line.split(" ");
  const { controller, detach } = childController(parent);
  const { signal } = controller;
  const allowed = async (): Promise<boolean> =>
    ends.ports.includes(Number(port)) && isIPv4(peer) && (await addressesOf(docker, ends, signal)).includes(peer);
  let server: Socket | undefined;
  const dialling = allowed()
    .then((yes) => (yes ? connectToLoopback(Number(port), signal) : undefined))
    .catch(() => undefined);
  try {
    const whole = canHalfClose(docker);
    const socket = await runInRelay(docker, ends, [whole ? CARRY : CARRY_IN_PIECES, "carry", id], signal);
    const input = whole ? socket : inPieces(socket);
    server = await dialling;
    if (server) server.on("close", () => input.end()).pipe(input);
    else input.end();
    let count = "";
    let carried = 0;
    for await (const frames of readFrames(socket, false)) {
      for (const { stream, data } of frames) {
        if (stream === "stderr") count += Buffer.from(data);
        else {
          carried += data.length;
          await new Promise((written) => (server?.writable ? server.write(data, written) : written(undefined)));
        }
      }
      if (count.includes("\n") && carried >= Number.parseInt(count, 10)) server?.end();
    }
  } finally {
    detach();
    controller.abort();
  }
}

/** The input of `CARRY_IN_PIECES`, whose end leaves the socket open. */
function inPieces(socket: Duplex): Writable {
  return new Writable({
    write: (piece: Buffer, _, done) =>
      void socket.write(Buffer.concat([Buffer.from(`${piece.length}\n`), piece]), done),
    final: (done) => void socket.write("0\n", done),
  }).on("error", () => {});
}

// Asked each time, since a restart gives the container another address, and its old one to a stranger.
async function addressesOf(docker: Docker, { client, relay }: Ends, abortSignal: AbortSignal): Promise<string[]> {
  const inspect = (id: string) => docker.getContainer(id).inspect({ abortSignal });
  const { HostConfig, NetworkSettings } = await inspect(client);
  if (HostConfig.NetworkMode !== "host")
    return Object.values(NetworkSettings.Networks).map(({ IPAddress }) => IPAddress);
  return Object.values((await inspect(relay)).NetworkSettings.Networks).map(({ Gateway }) => Gateway);
}

// A server on "localhost" may have taken either family.
function connectToLoopback(port: number, signal: AbortSignal): Promise<Socket> {
  async function dial(host: string): Promise<Socket> {
    const socket = connect({ host, port, signal, allowHalfOpen: true, noDelay: true }).on("error", () => {});
    await once(socket, "connect");
    return socket;
  }
  return dial("127.0.0.1").catch(() => dial("::1"));
}
