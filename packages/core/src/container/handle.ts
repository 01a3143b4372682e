import { FormulaError } from "../base/errors/formula-error.ts";
import { invalidOption, readOption, readOptions, rule } from "../base/options/rules.ts";
import { defaultStopTimeout } from "../base/settings.ts";
import { now, sleep } from "../base/time/clock.ts";
import type { Engine } from "../engine/engine.ts";
import type { ContainerState } from "../engine/state.ts";
import { aborted } from "../formula/scope.ts";
import { boundPorts } from "./bindings.ts";
import { commit } from "./commit.ts";
import { type Control, controlKey } from "./control.ts";
import { archive, copyFrom, copyTo } from "./copy.ts";
import { callFailed } from "./errors.ts";
import { exec } from "./exec.ts";
import { dateRule, readLog, sinceDate } from "./logs.ts";
import type { LogFeed } from "./on-log.ts";
import { toLines } from "./output.ts";
import { type Port, portKey, portRule } from "./ports.ts";
import type { Container, ContainerOptions } from "./types.ts";
import { waitUntilReady } from "./wait/ready.ts";

/** What the handle of an existing container needs to know, to wait for it, restart it and follow its log. */
export interface HandleSettings
  extends Pick<ContainerOptions, "ports" | "wait" | "timeout" | "beforeReady" | "stopTimeout"> {
  /** Its host name for other containers. */
  readonly alias?: string;
  /** Why it cannot be restarted, paused or committed, if it cannot. */
  readonly refusals?: { readonly restart?: string; readonly pause?: string; readonly commit?: string };
  readonly feed?: LogFeed;
}

/** The running container with this id. It does not wait, and nothing is removed on its account. */
export async function openContainer(
  engine: Engine,
  id: string,
  settings: HandleSettings = {},
  signal?: AbortSignal,
): Promise<Container> {
  const { containers, unsupported } = engine;
  let state: ContainerState;
  let since: string | undefined;
  const declared = (): readonly string[] => settings.ports?.map(portKey) ?? state.requestedPorts;

  const control: Control = {
    engine,
    state: () => state,
    inspection: () => state.inspection,
    ports: () => boundPorts(state, declared(), engine.host),
    internalHost: () => settings.alias ?? state.internalHost,
    logsSince: () => since,
    async refresh(abort) {
      // Some engines fill in the bindings a moment after the start.
      for (const deadline = now() + 5000; ; await sleep(10, abort)) {
        state = await containers.state(id, { signal: abort });
        const bound = control.ports();
        const down = !state.running || state.restarting;
        if (down || declared().every((key) => key in bound) || now() > deadline) return;
      }
    },
    ready: (abort) => waitUntilReady(container, declared(), settings, abort),
    async halt() {
      await containers.stop(id, settings.stopTimeout ?? defaultStopTimeout());
      state = await containers.state(id);
    },
    async resume() {
      since = await containers.logPosition();
      await containers.start(id);
      await control.refresh();
      settings.feed?.follow(control);
      await control.ready();
    },
  };
  await control.refresh(signal);
  const { id: fullId, name, image } = control.state();
  const refusals = {
    restart: unsupported.restart ?? settings.refusals?.restart,
    pause: unsupported.pause ?? settings.refusals?.pause,
    commit: unsupported.commit ?? settings.refusals?.commit,
  };

  async function attempt<T>(action: string, work: () => Promise<T>, refusal?: string): Promise<T> {
    if (refusal) throw invalidOption(`Cannot ${action} the container of ${image}:`, refusal);
    try {
      return await work();
    } catch (error) {
      throw callFailed(error, "CONTAINER_FAILED", `Could not ${action} the container of ${image}`);
    }
  }

  async function resume(): Promise<void> {
    await control.refresh();
    if (!state.running) return attempt("resume", control.resume, refusals.restart);
    if (state.paused) await container.unpause();
    await control.refresh();
    await control.ready();
  }

  const container: Container = {
    id: fullId,
    name,
    host: control.state().host ?? engine.host,
    port: (port) => hostPort(control, readOption(portRule, port, "port(): the port")),
    exec: (argv, options) => exec(control, argv, options),
    logs: (options = {}) =>
      attempt("read the log of", () => {
        const { tail, since: from } = readOptions("logs", { tail: rule.integer(), since: dateRule }, options);
        return readLog(control, { tail, ...sinceDate(control, "logs()", from) });
      }),
    async *follow({ signal: abort, since: from } = {}) {
      const query = { follow: true, ...sinceDate(control, "follow()", from) };
      try {
        for await (const lines of toLines(containers.logs(state, query, { signal: abort }))) yield* lines;
      } catch (error) {
        if (abort?.aborted) throw aborted("Following the log", abort);
        throw callFailed(error, "CONTAINER_FAILED", `Could not follow the log of the container of ${image}`);
      }
    },
    copyTo: (files) => copyTo(control, files),
    copyFrom: ((path: string, target?: string) => copyFrom(control, path, target)) as Container["copyFrom"],
    archive: (path) => archive(control, path),
    commit: (options = {}) => attempt("commit", () => commit(control, options), refusals.commit),
    halt: () => attempt("halt", control.halt, refusals.restart),
    resume: () => attempt("resume", resume),
    restart: () => attempt("restart", () => control.halt().then(control.resume), refusals.restart),
    pause: () => attempt("pause", () => containers.setPaused(id, true), refusals.pause),
    unpause: () => attempt("unpause", () => containers.setPaused(id, false)),
    inspect: () => attempt("inspect", async () => (await containers.state(id)).inspection),
  };
  settings.feed?.follow(control);
  return Object.defineProperty(container, controlKey, { value: control });
}

function hostPort(control: Control, port: Port): number {
  const { hostNetwork, image, running } = control.state();
  const ports = control.ports();
  const found = hostNetwork ? Number.parseInt(String(port), 10) : ports[portKey(port)];
  if (found) return found;
  const reason = running
    ? `It publishes ${Object.keys(ports).join(", ") || "none"}.\nport() takes the port inside the container. If ${JSON.stringify(port)} is one, add it to its \`ports\`.`
    : "It is not running.";
  throw new FormulaError("PORT_NOT_PUBLISHED", `The container of ${image} does not publish port ${port}. ${reason}`, {
    image,
  });
}
