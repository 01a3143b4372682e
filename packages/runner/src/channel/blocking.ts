// Methods such as `container.port()` must answer at once, although their object is in the host. A thread makes such a
// call while this one waits. It is started by the first of them, so most workers have none.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Packed, Reply, Request } from "./messages.ts";
import { programPath } from "./programs.ts";

/** What the thread is started with. */
export interface ThreadData {
  readonly path: string;
  readonly port: MessagePort;
  /** The thread sets its one cell to 1 when a reply lies on the port. */
  readonly answered: Int32Array;
}

interface BlockingCaller {
  /** The reply, or `undefined` if the host has gone. */
  call(target: number, args: readonly Packed[]): Reply | undefined;
  close(): void;
}

const LIMIT = 60_000;

export function blockingCaller(path: string): BlockingCaller {
  const answered = new Int32Array(new SharedArrayBuffer(4));
  let running: { thread: Worker; port: MessagePort } | undefined;

  function start(): NonNullable<typeof running> {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { path, port: port2, answered };
    // Without the test's flags and variables, which may name modules to preload.
    const options = { workerData, transferList: [port2], execArgv: [], env: {} };
    const thread = new Worker(programPath("blocking-thread.cjs"), options);
    thread.unref();
    return { thread, port: port1 };
  }

  function close(): void {
    void running?.thread.terminate();
    running = undefined;
  }

  return {
    call(target, args) {
      running ??= start();
      Atomics.store(answered, 0, 0);
      running.port.postMessage({ id: 0, target, args, blocking: true } satisfies Request);
      Atomics.wait(answered, 0, 0, LIMIT);
      const reply = receiveMessageOnPort(running.port)?.message as Reply | undefined;
      // A late reply must not be taken for that of the next call.
      if (!reply) close();
      return reply;
    },
    close,
  };
}
