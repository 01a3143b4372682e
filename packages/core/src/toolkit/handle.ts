import { abortable } from "../base/time/abort.ts";
import { after } from "../base/time/clock.ts";
import { type Control, controlOf } from "../container/control.ts";
import { openContainer } from "../container/handle.ts";
import type { Port } from "../container/ports.ts";
import type { Container, Inspection, Wait } from "../container/types.ts";
import type { Engine } from "../engine/engine.ts";
import type { Scope } from "../formula/types.ts";

/** How to handle a container that another program has started. */
export interface HandleOptions {
  /** When it is ready, and how many ms that may take after a restart. */
  readonly wait: Wait;
  readonly timeout: number;
  /** The ports that it publishes. Default: those that it was created with. */
  readonly ports?: readonly Port[];
  /** Its grace at a halt or restart, in ms. Default: `FORMULAS_STOP_TIMEOUT`. */
  readonly stopTimeout?: number;
  /** Its host name for other containers. */
  readonly alias?: string;
  /** Why it must not be restarted or paused, if it must not. */
  readonly refusal?: string;
}

/** A running container, with the controls that its user does not get. */
export interface ContainerHandle {
  readonly container: Container;
  /** Whether the engine starts it again when it crashes. `container.port()` follows such restarts. */
  readonly restartsItself: boolean;
  /** What the engine said of it when it was last asked. */
  inspection(): Inspection;
  /** The host port for each published port, under keys like `80/tcp`. */
  ports(): Readonly<Record<string, number>>;
  /** Asks the engine again. */
  refresh(signal?: AbortSignal): Promise<void>;
  /** Runs its wait, for at most `timeout` ms. */
  ready(timeout?: number, signal?: AbortSignal): Promise<void>;
  /** Its exit code, if it ends within `ms`. */
  exitWithin(ms: number, signal: AbortSignal): Promise<number | undefined>;
  /** Stops it and keeps its files. */
  halt(): Promise<void>;
  /** Starts it again and runs its wait. */
  resume(): Promise<void>;
  /** Sends it a signal. After `SIGKILL` it has ended. */
  kill(signal: string): Promise<void>;
}

export async function openHandle(
  scope: Scope,
  engine: Engine,
  id: string,
  { refusal, ...options }: HandleOptions,
): Promise<ContainerHandle> {
  const settings = { ...options, refusals: { restart: refusal, pause: refusal, commit: refusal } };
  const container = await openContainer(engine, id, settings, scope.signal);
  const control = controlOf(container);
  const { inspection, ports, refresh, halt, resume } = control;
  const { restartsItself } = control.state();
  if (restartsItself) followRestarts(scope, control);
  return {
    container,
    restartsItself,
    inspection,
    ports,
    refresh,
    halt,
    resume,
    async ready(timeout = options.timeout, signal = undefined) {
      settings.timeout = timeout;
      try {
        await control.ready(signal);
      } finally {
        settings.timeout = options.timeout;
      }
    },
    exitWithin(ms, signal) {
      const watching = new AbortController();
      const cancel = after(ms, () => watching.abort());
      const exit = engine.containers.waitForExit(id, { signal: watching.signal });
      return abortable(
        exit.catch(() => undefined),
        signal,
      ).finally(() => {
        cancel();
        watching.abort();
      });
    },
    async kill(signal) {
      await engine.containers.signal(id, signal);
      if (signal === "SIGKILL") await engine.containers.waitForExit(id, { idleTimeout: 60_000 });
      await refresh();
    },
  };
}

// A restart changes the host ports. This holds no process alive, and ends with the scope, the container or the engine.
function followRestarts(scope: Scope, { engine, state: known, refresh }: Control): void {
  const watching = new AbortController();
  const options = { signal: watching.signal, background: true };
  const { id } = known();
  const stateNow = () => engine.containers.state(id, options);
  scope.defer(() => watching.abort());

  async function follow(): Promise<void> {
    for (;;) {
      // The limit catches a restart that came between two looks.
      await engine.containers.waitForExit(id, { ...options, idleTimeout: 2000 }).catch(() => {});
      let state = await stateNow();
      while (!state.running || state.restarting) {
        await new Promise<void>((resolve) => after(state.running ? 20 : 500, resolve));
        state = await stateNow();
      }
      if (state.startedAt !== known().startedAt) await refresh(watching.signal);
    }
  }
  follow().catch(() => {});
}
