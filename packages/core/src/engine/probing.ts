// Probes of published ports. They do not use the engine, but need its thread's freedom from interceptors.

import type { IncomingMessage } from "node:http";
import { connect } from "node:net";
import { reasonOf } from "../base/errors/wrapping.ts";
import type { HttpProbe, PortProbe } from "./probes.ts";

const BODY_LIMIT = 1024 * 1024;
const ATTEMPT_LIMIT = 10_000;

/** The probes, as operations of an engine's thread. */
export const probeOperations = {
  /** Connects, and gives `undefined` if the peer speaks or keeps the connection for `grace` ms, or else the reason. */
  probePort(_: unknown, { host, port, grace }: PortProbe, signal: AbortSignal): Promise<string | undefined> {
    return new Promise((resolve) => {
      const socket = connect({ host, port, signal, timeout: ATTEMPT_LIMIT });
      const finish = (failure?: string): void => {
        socket.destroy();
        resolve(failure);
      };
      // setImmediate lets a close that came during a stall of this thread be seen first.
      socket.on("connect", () => (grace === 0 ? finish() : setTimeout(() => setImmediate(finish), grace)));
      socket.on("data", () => finish());
      socket.on("timeout", () => finish("no answer"));
      socket.on("error", (error) => finish(reasonOf(error)));
      socket.on("close", () => finish("nothing listens behind the published port"));
    });
  },

  /** Makes one request, and gives the answer or the reason for having none. */
  async probeHttp(
    _: unknown,
    probe: HttpProbe,
    signal: AbortSignal,
  ): Promise<{ status: number; body: string } | string> {
    const { tls, verify, readBody, ...target } = probe;
    const { request } = await (tls ? import("node:https") : import("node:http"));
    // A container's certificate is rarely one that this machine trusts.
    const trust = { ...verify, rejectUnauthorized: verify !== undefined };
    const call = request({ ...target, ...trust, signal, agent: false, timeout: ATTEMPT_LIMIT });
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        call
          .on("response", resolve)
          .on("error", reject)
          .on("timeout", () => call.destroy(new Error("no answer")))
          .end();
      });
      let body = "";
      if (readBody) {
        for await (const text of response.setEncoding("utf8")) {
          body += text;
          if (body.length > BODY_LIMIT) break;
        }
      }
      return { status: response.statusCode ?? 0, body };
    } catch (error) {
      return reasonOf(error);
    } finally {
      call.destroy();
    }
  },
};
