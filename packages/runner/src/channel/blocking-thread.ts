// The thread that makes blocking calls. See blocking.ts.
import { connect } from "node:net";
import { workerData } from "node:worker_threads";
import type { ThreadData } from "./blocking.ts";
import { type Reply, type Request, receive, send } from "./messages.ts";

const { path, port, answered } = workerData as ThreadData;

function answer(reply: Reply | undefined): void {
  port.postMessage(reply);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

const socket = connect(path)
  .on("error", () => {})
  .on("close", () => answer(undefined));
receive<Reply>(socket, (reply) => reply.id === undefined || answer(reply));
port.on("message", (request: Request) => (socket.destroyed ? answer(undefined) : send(socket, request)));
