// What crosses the channel between a host and its workers: calls of the host's methods, as lines of JSON.
import type { Socket } from "node:net";
import type { ConnectionFacts } from "@formulas/core/toolkit";

/** A value of the host's, in a form that JSON can carry. */
export type Packed =
  | { readonly kind: "plain"; readonly value?: string | number | boolean | null }
  | { readonly kind: "bytes"; readonly base64: string }
  | { readonly kind: "list"; readonly items: readonly Packed[] }
  | { readonly kind: "object"; readonly fields: Readonly<Record<string, Packed>> }
  /** `waits` is set if it is known to return a promise. */
  | { readonly kind: "function"; readonly id: number; readonly waits: boolean }
  /** A promise, as the id of a function that returns it. */
  | { readonly kind: "promise"; readonly id: number }
  /** A connection's `connect`. The worker does that itself, since a client cannot cross. */
  | { readonly kind: "connect"; readonly facts: ConnectionFacts }
  /** What cannot cross, such as an instance of a class. */
  | { readonly kind: "opaque"; readonly what: string };

/** Calls a function that the host has handed out. */
export interface Request {
  readonly id: number;
  readonly target: number;
  readonly args: readonly Packed[];
  /** Asks for an answer at once. A promise is then handed out, and not waited for. */
  readonly blocking?: boolean;
}

/** An error, with what is needed to throw it again. */
export interface Failure {
  readonly message: string;
  readonly code?: string;
  readonly details?: object;
}

/** The answer to a request, or without `id`, only something to print. */
export interface Reply {
  readonly id?: number;
  readonly value?: Packed;
  readonly failure?: Failure;
  /** What the host has printed since the last reply. */
  readonly printed?: string;
}

/** The target of the one function that needs no handing out. It takes the name of an operation and its arguments. */
export const ENTRANCE = 0;

export function send(socket: Socket, message: Request | Reply): void {
  if (socket.writable) socket.write(`${JSON.stringify(message)}\n`);
}

/** Calls `handle` with each message that arrives. Anything else ends the connection. */
export function receive<Message>(socket: Socket, handle: (message: Message) => void): void {
  let rest = "";
  socket.setEncoding("utf8").on("data", (chunk: string) => {
    const lines = chunk.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const line of lines) {
      const message = parse(line);
      if (message) handle(message as Message);
      else socket.destroy();
    }
  });
}

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
