import { reasonOf } from "../../base/errors/wrapping.ts";
import { invalidOption, readOption, readOptions, rule } from "../../base/options/rules.ts";
import { abortable, childController } from "../../base/time/abort.ts";
import { after } from "../../base/time/clock.ts";
import { controlOf } from "../control.ts";
import { argvRule } from "../options.ts";
import { type Port, portKey, portRule } from "../ports.ts";
import type { Container, Wait } from "../types.ts";
import { CheckFailure, condition, DIED, meet, polling, TimeIsUp, type Watch, waitRule } from "./condition.ts";
import { answering, type HttpWaitOptions, httpRules } from "./http.ts";
import { logged } from "./log.ts";
import { patternRule } from "./matching.ts";
import { listening } from "./port.ts";

type TcpPort = number | `${number}/tcp`;

const tcpPortRule = rule.refine(
  portRule,
  (port: Port) => portKey(port).endsWith("/udp") && "must be a TCP port. For UDP, use wait.log or wait.until.",
);

const healthy = polling("its health check", [], null, async (container) => {
  const { health } = await controlOf(container).engine.containers.checkHealth(container.id);
  if (health?.status === "healthy") return;
  if (!health?.last?.exitCode) throw new Error(`it is ${health?.status}, and the check has not run to its end yet`);
  throw new CheckFailure(`its health check \`${health.command.join(" ")}\``, health.last.exitCode, health.last.output);
});

/** Conditions for readiness. All share the container's `timeout`, need no shell, and end at once if it dies. */
export const wait = {
  /** A line of the log holds this text or matches this pattern, `times` times. After a restart, only new lines count. */
  log(pattern: string | RegExp, options: { readonly times?: number } = {}): Wait<never> {
    const { times = 1 } = readOptions("wait.log", { times: rule.integer(1) }, options);
    return logged(readOption(patternRule, pattern, "wait.log(): the pattern"), times);
  },

  /** A published TCP port really listens. */
  port<const P extends TcpPort>(port: P): Wait<P> {
    return listening(readOption(tcpPortRule, port, "wait.port(): the port"));
  },

  /** A published port answers an HTTP request. */
  http<const P extends TcpPort>(port: P, options: HttpWaitOptions = {}): Wait<P> {
    return answering(
      readOption(tcpPortRule, port, "wait.http(): the port"),
      readOptions("wait.http", httpRules, options),
    );
  },

  /** The image's health check, or the `healthcheck` option's, passes. */
  health(): Wait<never> {
    return condition("good health", [], null, (watch) => {
      const { health, running, image } = controlOf(watch.container).state();
      if (health || !running) return meet(healthy, watch);
      throw invalidOption(
        "wait.health():",
        `${image} has no health check. Give one with \`healthcheck\`, or use another wait.`,
      );
    });
  },

  /** A program in the container exits with 0. */
  command(argv: readonly string[]): Wait<never> {
    const command = readOption(argvRule, argv, "wait.command(): the command");
    return polling(`the command ${command.join(" ")}`, [], command, async (container, signal) => {
      const { exitCode, stdout, stderr } = await container.exec(command, { signal });
      if (exitCode !== 0) throw new CheckFailure(`the command \`${command.join(" ")}\``, exitCode, stderr || stdout);
    });
  },

  /** The container has exited with this code, as a one-shot job does. */
  exit(code = 0): Wait<never> {
    readOption(rule.integer(0, 255), code, "wait.exit(): the code");
    return condition(`exit code ${code}`, [], null, async (watch, note) => {
      note("it is still running");
      const actual = await watch.exited;
      note(`it was ${actual ?? "removed first"}`);
      if (actual !== code) throw DIED;
    });
  },

  /** Your own check, which is retried while it throws, or returns `false`, `null`, `0` or `""`. `giveUp` ends the wait. */
  until(
    check: (container: Container, signal: AbortSignal, giveUp: (reason: string | Error) => never) => unknown,
  ): Wait<never> {
    readOption(rule.callback(), check, "wait.until(): the check");
    return condition("your check", [], check, (watch) =>
      // Not by the exception alone, which the check's own `catch` may swallow.
      endedEarly(watch, (end) => {
        const giveUp = (reason: string | Error): never => {
          const error = new Error(`your check gave up: ${reasonOf(reason)}`, { cause: reason });
          end(error);
          throw error;
        };
        return polling("your check", [], check, async (container, signal) => {
          const result = await check(container, signal, giveUp);
          if (!result && result !== undefined) throw new Error(`it returned ${result === "" ? '""' : result}`);
        });
      }),
    );
  },

  /** Another wait, which fails if it is not met within `ms`. The container's `timeout` still applies. */
  within<const P extends Port = never>(ms: number, one: Wait<P>): Wait<P> {
    readOption(rule.integer(1), ms, "wait.within(): the time");
    readOption(waitRule, one, "wait.within(): the wait");
    return condition(`${one.description} within ${ms} ms`, one.ports, one, (watch) => {
      let cancel = (): void => {};
      return endedEarly(watch, (end) => {
        cancel = after(ms, () => end(new TimeIsUp(ms)));
        return one;
      }).finally(cancel);
    });
  },

  /** All of these, which are tried side by side. */
  all<const Waits extends readonly Wait[]>(...waits: Waits): Wait<Waits[number]["ports"][number]> {
    return combined("all", waits, (attempts) => Promise.all(attempts));
  },

  /** The first of these to be met. */
  any<const Waits extends readonly [Wait, ...Wait[]]>(...waits: Waits): Wait<Waits[number]["ports"][number]> {
    if (waits.length === 0) throw invalidOption("wait.any():", "give at least one wait.");
    return combined("any", waits, (attempts) =>
      Promise.any(attempts).catch(({ errors }) => Promise.reject(errors.at(-1))),
    );
  },

  /** Nothing: it is ready once it has started. */
  none(): Wait<never> {
    return condition("nothing", [], null, async () => {});
  },
} as const;

/** Meets the wait that `make` gives, unless `end` is called first. It then fails with that error. */
async function endedEarly(watch: Watch, make: (end: (error: Error) => void) => Wait): Promise<void> {
  const { controller, detach } = childController(watch.signal);
  const { signal } = controller;
  try {
    await abortable(
      meet(
        make((error) => controller.abort(error)),
        { ...watch, signal },
      ),
      signal,
    );
  } finally {
    detach();
  }
}

function combined(
  kind: string,
  waits: readonly Wait[],
  settle: (attempts: Promise<void>[]) => Promise<unknown>,
): Wait<never> {
  readOption(rule.list(waitRule), waits, `wait.${kind}(): arguments`);
  const description = `${kind} of ${waits.map((one) => one.description).join(", ")}`;
  const ports = waits.flatMap((one) => one.ports) as never[];
  return condition(description, ports, waits, (watch) => settle(waits.map((one) => meet(one, watch))));
}
