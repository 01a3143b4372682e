import { connect } from "node:net";
import { blockingCaller } from "./blocking.ts";
import { type Packed, type Reply, receive, send } from "./messages.ts";

/** A worker's end of the channel. It keeps the process alive only while it waits for a reply. */
export interface Channel {
  /** Calls a function of the host's. */
  call(target: number, args: readonly Packed[]): Promise<Reply>;
  /** The same, for a function that may not return a promise. The thread stands still meanwhile. */
  callBlocking(target: number, args: readonly Packed[]): Reply;
  close(): void;
}

/** The message of a call that the host did not live to answer. */
export const HOST_ENDED = "The process that holds the services has ended.";

/** Connects to a host. Rejects with the system's error if none listens there. */
export async function openChannel(path: string): Promise<Channel> {
  const socket = connect(path);
  await new Promise((resolve, reject) => socket.once("connect", resolve).on("error", reject));
  const waiting = new Map<number, (reply: Reply) => void>();
  const ended: Reply = { failure: { code: "CONNECT_FAILED", message: HOST_ENDED } };
  const blocking = blockingCaller(path);
  let lastId = 0;

  function show(reply: Reply): Reply {
    if (reply.printed) process.stderr.write(reply.printed);
    return reply;
  }

  receive<Reply>(socket, (reply) => {
    show(reply);
    if (reply.id === undefined) return;
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
    if (waiting.size === 0) socket.unref();
  });
  socket.unref().on("close", () => {
    for (const settle of waiting.values()) settle(ended);
    blocking.close();
  });

  return {
    call: (target, args) =>
      new Promise((resolve) => {
        if (!socket.writable) return resolve(ended);
        waiting.set(++lastId, resolve);
        send(socket.ref(), { id: lastId, target, args });
      }),
    callBlocking: (target, args) => show((socket.writable && blocking.call(target, args)) || ended),
    close: () => void socket.destroy(),
  };
}
