// A double: a proxy in front of the real engine, for faults that an engine does not make on request.
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { connect, createServer } from "node:net";
import { dirname, join } from "node:path";
import { findEngine } from "@formulas/core/toolkit";
import { onTestFinished } from "vitest";
import { folder, noEngine } from "../../../../tools/testing/index.ts";

const real = noEngine ? undefined : /^unix:\/\/(.*)/.exec((await findEngine()).url)?.[1];

/** The real engine's socket. */
export const realSocket = real;

/** Why there can be no double, if there cannot. */
export const noDouble = noEngine ?? (real ? undefined : "the engine is not on a Unix socket");

/**
 * Listens at `path`, or on a loopback port with `tcp`, until the test ends. Set `intercept(line, { client, engine })`
 * to see each request's first line: it may give another line, or `false` to keep the request from the engine.
 * With `pipe` it stands for a pipe of Windows, which Node closes both ways 50 ms after the end of its writing.
 */
export async function engineDouble({ path = join(folder(), "e.sock"), tcp = false, pipe = false } = {}) {
  const sockets = new Set();
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const engine = connect({ path: real, allowHalfOpen: true });
    for (const socket of [client, engine]) {
      sockets.add(socket);
      socket.on("error", () => client.destroy()).on("close", () => sockets.delete(socket));
    }
    engine.pipe(client);
    if (pipe) client.on("end", () => setTimeout(() => client.destroy(), 50));
    client.on("end", () => engine.end()).on("close", () => engine.destroy());
    client.on("data", (chunk) => {
      const line = /^[A-Z]+ \/\S*(?= HTTP\/1\.1\r\n)/.exec(chunk.toString("latin1"))?.[0];
      if (line) double.requests.push(line);
      const verdict = line && double.intercept?.(line, { client, engine });
      if (verdict === false) client.removeAllListeners("data").removeAllListeners("end");
      else engine.write(verdict ? Buffer.concat([Buffer.from(verdict), chunk.subarray(line.length)]) : chunk);
    });
  });
  const double = {
    path,
    url: `${pipe ? "npipe" : "unix"}://${path}`,
    requests: [],
    intercept: undefined,
    cutAll() {
      for (const socket of sockets) socket.destroy();
    },
    async down() {
      const closed = new Promise((resolve) => server.close(resolve));
      double.cutAll();
      await closed;
    },
    async up() {
      mkdirSync(dirname(path), { recursive: true });
      await once(tcp ? server.listen(0, "127.0.0.1") : server.listen(path), "listening");
      if (tcp) double.url = `tcp://127.0.0.1:${server.address().port}`;
    },
  };
  await double.up();
  onTestFinished(double.down);
  return double;
}

/** Answers a request in the engine's place. */
export function answer(client, status, body, headers = "") {
  const text = JSON.stringify(body);
  client.end(
    `HTTP/1.1 ${status} Double\r\n${headers}Connection: close\r\nContent-Length: ${text.length}\r\n\r\n${text}`,
  );
  return false;
}
