import { FormulaError } from "../base/errors/formula-error.ts";
import { invalidOption, readOption, readOptions, rule } from "../base/options/rules.ts";
import { defaultStopTimeout } from "../base/state/settings.ts";
import { now, sleep } from "../base/time/clock.ts";
import type { Engine } from "../engine/find.ts";
import { aborted } from "../formula/scope.ts";
import { boundPorts, defaultInternalHost, requestedPorts, usesHostNetwork } from "./bindings.ts";
import { type Control, controlKey } from "./control.ts";
import { copyFrom, copyTo } from "./copy.ts";
import { exec } from "./exec.ts";
import { callFailed } from "./failure.ts";
import { followLines, readLog } from "./logs.ts";
import type { LogFeed } from "./on-log.ts";
import { type Port, portKey, portRule } from "./ports.ts";
import type { Container, ContainerOptions, Inspection } from "./types.ts";
import { waitUntilReady } from "./wait/ready.ts";

/** How a container that exists is to be handled. */
export interface Handling extends Pick<ContainerOptions, "ports" | "wait" | "timeout" | "beforeReady" | "stopTimeout"> {
  /** Its host name for other containers. */
  readonly alias?: string;
  /** Why it cannot be restarted or paused, if it cannot. */
  readonly refusals?: { readonly restart?: string; readonly pause?: string };
  readonly feed?: LogFeed;
}

/** The running container with this id. It does not wait, and nothing is removed on its account. */
export async function openContainer(
  engine: Engine,
  id: string,
  handling: Handling = {},
  signal?: AbortSignal,
): Promise<Container> {
  let inspection: Inspection;
  let since: string | undefined;
  const declared = (): string[] => handling.ports?.map(portKey) ?? requestedPorts(inspection);

  const control: Control = {
    engine,
    inspection: () => inspection,
    ports: () => boundPorts(inspection, declared(), engine.host),
    internalHost: () => handling.alias ?? defaultInternalHost(inspection),
    logsSince: () => since,
    async refresh(abort) {
      // Some engines fill in the bindings a moment after the start.
      for (const deadline = now() + 5000; ; await sleep(10, abort)) {
        inspection = await engine.call("inspectContainer", { id }, { signal: abort });
        const bound = control.ports();
        const down = !inspection.State.Running || inspection.State.Status === "restarting";
        if (down || declared().every((key) => key in bound) || now() > deadline) return;
      }
    },
    ready: (abort) => waitUntilReady(container, declared(), handling, abort),
    async halt() {
      await stopContainer(engine, id, handling.stopTimeout ?? defaultStopTimeout());
      inspection = await engine.call("inspectContainer", { id });
    },
    async resume() {
      // Not the time of the log's last line, which Podman gives in whole seconds only.
      since = await engine.call("engineTime", {});
      await engine.call("startContainer", { id });
      await control.refresh();
      handling.feed?.follow(control);
      await control.ready();
    },
  };
  await control.refresh(signal);
  const { Id, Name, Config } = control.inspection();

  async function attempt<T>(action: string, work: () => Promise<T>, refusal?: string): Promise<T> {
    if (refusal) throw invalidOption(`Cannot ${action} the container of ${Config.Image}:`, refusal);
    try {
      return await work();
    } catch (error) {
      throw callFailed(error, "CONTAINER_FAILED", `Could not ${action} the container of ${Config.Image}`);
    }
  }

  const container: Container = {
    id: Id,
    name: Name.replace(/^\//, ""),
    host: engine.host,
    port: (port) => hostPort(control, readOption(portRule, port, "port(): the port")),
    exec: (argv, options) => exec(control, argv, options),
    logs: (options = {}) =>
      attempt("read the log of", () => readLog(control, readOptions("logs", { tail: rule.integer() }, options))),
    async *follow({ signal: abort } = {}) {
      try {
        for await (const lines of followLines(control, undefined, { signal: abort })) yield* lines;
      } catch (error) {
        if (abort?.aborted) throw aborted("Following the log", abort);
        throw callFailed(error, "CONTAINER_FAILED", `Could not follow the log of the container of ${Config.Image}`);
      }
    },
    copyTo: (files) => copyTo(control, files),
    copyFrom: ((path: string, target?: string) => copyFrom(control, path, target)) as Container["copyFrom"],
    restart: () => attempt("restart", () => control.halt().then(control.resume), handling.refusals?.restart),
    pause: () => attempt("pause", () => engine.call("pauseContainer", { id, paused: true }), handling.refusals?.pause),
    unpause: () => attempt("unpause", () => engine.call("pauseContainer", { id, paused: false })),
    inspect: () => attempt("inspect", () => engine.call("inspectContainer", { id })),
  };
  handling.feed?.follow(control);
  return Object.defineProperty(container, controlKey, { value: control });
}

/** Asks a container to stop, and kills it after `grace` ms. The engine counts in whole seconds. */
export function stopContainer(engine: Engine, id: string, grace: number): Promise<void> {
  return engine.call("stopContainer", { id, seconds: Math.ceil(grace / 1000) }, { patience: grace + 60_000 });
}

function hostPort(control: Control, port: Port): number {
  const inspection = control.inspection();
  const ports = control.ports();
  const found = usesHostNetwork(inspection) ? Number.parseInt(String(port), 10) : ports[portKey(port)];
  if (found) return found;
  const { Image: image } = inspection.Config;
  const reason = inspection.State.Running
    ? `It publishes ${Object.keys(ports).join(", ") || "none"}.\nport() takes the port inside the container. If ${JSON.stringify(port)} is one, add it to its \`ports\`.`
    : "It is not running.";
  throw new FormulaError("PORT_NOT_PUBLISHED", `The container of ${image} does not publish port ${port}. ${reason}`, {
    image,
  });
}
