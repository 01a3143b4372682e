import { createServer, type Socket } from "node:net";
import { isFormulaError } from "@formulas/core";
import { connectionFacts, debug, mask, reasonOf } from "@formulas/core/toolkit";
import { ENTRANCE, type Failure, type Packed, type Reply, type Request, receive, send } from "./messages.ts";
import { asyncDispose, pack, unpack } from "./packing.ts";

type Callable = (...args: never[]) => unknown;

/** One connected process, as an operation sees it. */
export interface Peer {
  /** Calls `listener` as soon as it has gone. `cleaned` settles once its forks and checkpoints have gone too. */
  onLeave(listener: (cleaned: Promise<void>) => void): void;
}

/** What a worker can ask for by name. */
export type Operations = Readonly<Record<string, (peer: Peer, ...args: never[]) => unknown>>;

/** A channel that is open. */
export interface Listener {
  /** Takes no more connections, and ends those that are open once their replies are written. */
  close(): void;
}

/** Methods of ours that return a promise without being declared `async`. */
const WAITING = ["reset", "checkpoint", "restore", "discard", "fork", "stop"];
const PRINT_INTERVAL = 200;

/** Answers calls on a socket. `printed` gives what this process has printed since it was last asked. */
export async function listen(path: string, operations: Operations, printed?: () => string): Promise<Listener> {
  const functions = new Map<number, Callable>();
  const sockets = new Set<Socket>();
  let lastId = ENTRANCE;

  function serve(socket: Socket): void {
    const releases: (() => unknown)[] = [];
    const answering = new Set<Promise<void>>();
    const listeners: Parameters<Peer["onLeave"]>[0][] = [];
    let cleaned: Promise<void> | undefined;
    const peer: Peer = { onLeave: (listener) => void (cleaned ? listener(cleaned) : listeners.push(listener)) };
    const handedOut: number[] = [];

    function handOut(fn: Callable): number {
      functions.set(++lastId, fn);
      handedOut.push(lastId);
      return lastId;
    }

    function packOther(value: object, key: string, holder: object | undefined): Packed {
      if (value instanceof Promise) {
        value.catch(() => {});
        return { kind: "promise", id: handOut(() => value) };
      }
      if (typeof value !== "function") return { kind: "opaque", what: `an instance of ${value.constructor?.name}` };
      const facts = key === "connect" && connectionFacts(holder);
      if (facts) return { kind: "connect", facts };
      const waits = WAITING.includes(key) || value.constructor.name === "AsyncFunction";
      return { kind: "function", id: handOut(value.bind(holder)), waits };
    }

    async function clean(): Promise<void> {
      await Promise.all(answering);
      for (const id of handedOut) functions.delete(id);
      for (const release of releases.reverse()) {
        await (async () => release())().catch((error) => debug(`could not clean up after a worker: ${error}`));
      }
    }

    function leave(): void {
      if (cleaned) return;
      for (const id of handedOut.splice(0)) functions.delete(id);
      cleaned = clean();
      for (const listener of listeners) listener(cleaned);
    }

    function enter(name: string, ...args: never[]): unknown {
      if (name === "leave") return leave();
      if (!Object.hasOwn(operations, name)) throw new Error(`These services' host has no operation "${name}".`);
      return operations[name]?.(peer, ...args);
    }

    async function answer({ target, args, blocking }: Request): Promise<Reply> {
      try {
        const fn: Callable | undefined = target === ENTRANCE ? enter : functions.get(target);
        if (!fn) throw new Error("These services have been given back: they belonged to a test file that has ended.");
        const returned = fn(...(args.map((arg) => unpack(arg, () => undefined)) as never[]));
        const value = blocking ? returned : await returned;
        // A fork or checkpoint goes with the process that asked for it.
        const dispose = (value as Partial<AsyncDisposable> | undefined)?.[asyncDispose];
        if (dispose) releases.push(() => dispose.call(value));
        return { value: pack(value, packOther) };
      } catch (error) {
        return { failure: failureOf(error) };
      }
    }

    receive<Request>(socket, (request) => {
      // A start can take minutes, and says meanwhile what it is doing.
      const timer = printed && setInterval(() => print(socket, printed()), PRINT_INTERVAL);
      const mine = answer(request).then((reply) => {
        clearInterval(timer);
        answering.delete(mine);
        if (socket.writable) send(socket, { id: request.id, ...reply, printed: printed?.() || undefined });
      });
      answering.add(mine);
    });
    sockets.add(socket);
    socket.on("error", () => {});
    socket.on("close", () => {
      sockets.delete(socket);
      leave();
    });
  }

  const server = createServer(serve);
  await new Promise<void>((resolve, reject) => server.on("error", reject).listen(path, resolve));
  return {
    close() {
      server.close();
      for (const socket of sockets) socket.end().unref();
    },
  };
}

function print(socket: Socket, printed: string): void {
  if (printed) send(socket, { printed });
}

function failureOf(error: unknown): Failure {
  if (!isFormulaError(error)) return { message: mask(reasonOf(error)) };
  return { message: error.message, code: error.code, details: error.details };
}
