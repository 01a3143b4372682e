// An app's pool, queue worker and poller outlive the test file that imported them. They would keep the process alive,
// and where it goes on to another file, take that file's jobs and write to its data.
import { syncBuiltinESMExports } from "node:module";
import { Socket } from "node:net";
import timers from "node:timers";
import timersPromises from "node:timers/promises";

/** What a test file has left running. */
export interface Leftovers {
  /**
   * Clears its timers, and closes its connections to these ports. The app hears of neither, so it does not fail or
   * connect again: it stands still, as if its process had ended.
   */
  end(ports: readonly number[]): void;
}

type Timers = Pick<typeof globalThis, "setTimeout" | "setInterval">;
type Call = (...args: unknown[]) => unknown;

const ownTimers = { setTimeout: timers.setTimeout, setInterval: timers.setInterval };
const ownPause = timersPromises.setTimeout;
const never = (): Promise<never> => new Promise(() => {});

/** Hears of each connection: it is the newest file's, also after that file's end. */
let onConnect: ((socket: Socket, port: number) => boolean) | undefined;

/** Follows the timers and connections that are made from now on. `global` is the test file's global object. */
export function trackLeftovers(global: Timers): Leftovers {
  const running = new Set<NodeJS.Timeout>();
  const sockets = new Map<Socket, number>();
  const pauses = new Set<() => void>();
  let closedPorts: readonly number[] | undefined;
  let pruneAt = 1000;

  function track(timer: NodeJS.Timeout): void {
    if (closedPorts) timers.clearTimeout(timer);
    else running.add(timer);
    if (running.size < pruneAt) return;
    for (const one of running) if ((one as { _destroyed?: boolean })._destroyed) running.delete(one);
    pruneAt = 1000 + 2 * running.size;
  }

  function following(start: Call): Call {
    function wrapper(...args: unknown[]): unknown {
      const timer = start(...args);
      // In a sandbox, a callback of this realm is the runner's own.
      if (global === globalThis || !(args[0] instanceof Function)) track(timer as NodeJS.Timeout);
      return timer;
    }
    return Object.defineProperties(wrapper, {
      name: { value: start.name },
      ...(start === ownTimers.setTimeout && { [Symbol.for("nodejs.util.promisify.custom")]: { value: pause } }),
    });
  }

  function pause(delay?: number, value?: unknown, options: { signal?: AbortSignal } = {}): Promise<unknown> {
    if (closedPorts) return never();
    const ending = new AbortController();
    const end = (): void => ending.abort();
    pauses.add(end);
    const signal = options.signal ? AbortSignal.any([options.signal, ending.signal]) : ending.signal;
    return ownPause(delay, value, { ...options, signal })
      .finally(() => pauses.delete(end))
      .catch((error: unknown) => (ending.signal.aborted ? never() : Promise.reject(error)));
  }

  for (const name of ["setTimeout", "setInterval"] as const) {
    const wrapper = following(ownTimers[name] as Call);
    for (const holder of [global, timers]) Reflect.set(holder, name, wrapper);
  }
  Reflect.set(timersPromises, "setTimeout", pause);
  syncBuiltinESMExports();
  watchSockets((socket, port) => {
    if (closedPorts) return !closedPorts.includes(port);
    sockets.set(socket, port);
    socket.once("close", () => sockets.delete(socket));
    return true;
  });

  return {
    end(ports) {
      if (closedPorts) return;
      closedPorts = ports;
      Object.assign(timers, ownTimers);
      Reflect.set(timersPromises, "setTimeout", ownPause);
      syncBuiltinESMExports();
      for (const timer of running) timers.clearTimeout(timer);
      for (const end of pauses) end();
      for (const [socket, port] of sockets) if (ports.includes(port)) closeSilently(socket);
      running.clear();
      sockets.clear();
    },
  };
}

/** Has `listener` asked before each connection whether it may be made. */
function watchSockets(listener: NonNullable<typeof onConnect>): void {
  const isFirst = !onConnect;
  onConnect = listener;
  if (!isFirst) return;
  const connect = Socket.prototype.connect as Call;
  Socket.prototype.connect = function (this: Socket, ...args: unknown[]): Socket {
    // The first argument is a port, options, or from `net.connect`, a list that begins with the options.
    const [first] = args.flat();
    const port = Number((first as { port?: unknown } | undefined)?.port ?? first);
    if (onConnect?.(this, port)) connect.apply(this, args);
    else closeSilently(this);
    return this;
  };
}

function closeSilently(socket: Socket): void {
  Object.assign(socket, { emit: () => false, write: () => true, end: () => socket });
  socket.destroy();
}
