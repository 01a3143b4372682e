import { isFormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { defaultTimeout } from "../../base/settings.ts";
import { abortable, childController } from "../../base/time/abort.ts";
import { after } from "../../base/time/clock.ts";
import { explainIfSlow } from "../../base/time/long-wait.ts";
import { ifMissing } from "../../engine/errors.ts";
import { controlOf } from "../control.ts";
import { containerFailed, howItEnded } from "../errors.ts";
import type { Container, ContainerOptions, Wait } from "../types.ts";
import { CheckFailure, DIED, meet, openReasons, TimeIsUp, type Watch, whileAlive } from "./condition.ts";
import { wait } from "./wait.ts";

const UNANSWERED = /nothing listens|ECONNREFUSED|ECONNRESET|hang up|terminated unexpectedly|closed/i;

type Readiness = Pick<ContainerOptions, "wait" | "timeout" | "beforeReady">;

/** Runs `beforeReady` and the wait under one deadline. With no wait given, each of the TCP `ports` must listen. */
export async function waitUntilReady(
  container: Container,
  ports: readonly string[],
  readiness: Readiness,
  signal?: AbortSignal,
): Promise<void> {
  const control = controlOf(container);
  const { timeout = defaultTimeout(), beforeReady } = readiness;
  const { controller, detach } = childController(signal);
  const cancel = after(timeout, () => controller.abort(new TimeIsUp(timeout)));
  const exited = control.engine.containers.waitForExit(container.id, { signal: controller.signal }).catch(ifMissing);
  exited.catch(() => {});
  const watch: Watch = { container, signal: controller.signal, exited, reasons: new Map() };

  async function run(): Promise<void> {
    if (beforeReady) {
      watch.reasons.set("beforeReady", "it has not returned");
      await whileAlive(watch, () => beforeReady(container));
      watch.reasons.clear();
    }
    const { running, exitCode } = control.state();
    if (!readiness.wait && !running && exitCode !== 0) throw DIED;
    await meet(readiness.wait ?? everyPort(ports), watch);
  }

  try {
    const waitingFor = (): string => `the container ${container.name} to be ready.${openReasons(watch)}`;
    await explainIfSlow(abortable(run(), controller.signal), waitingFor);
  } catch (error) {
    controller.abort();
    throw signal?.aborted ? error : await explain(watch, error, timeout);
  } finally {
    controller.abort();
    cancel();
    detach();
  }
}

function everyPort(ports: readonly string[]): Wait {
  return wait.all(...ports.filter((key) => key.endsWith("/tcp")).map((key) => wait.port(Number.parseInt(key, 10))));
}

async function explain(watch: Watch, error: unknown, timeout: number): Promise<unknown> {
  const control = controlOf(watch.container);
  const cause = [...watch.reasons.values()].findLast((reason) => typeof reason === "object");
  if (error === DIED) {
    const problem = `${await howItEnded(control)} before it was ready.${openReasons(watch)}`;
    const oneShot = problem.startsWith("exited with code 0");
    const remedy = oneShot
      ? "If it is meant to finish, use `wait: wait.exit()`."
      : "Check its `env` and `command` against that. FORMULAS_KEEP=1 keeps it for a look.";
    return containerFailed(control, "CONTAINER_EXITED", { problem, remedy, cause });
  }
  const failing = [...watch.reasons].find(([, reason]) => reason instanceof CheckFailure);
  if (error instanceof TimeIsUp && failing) {
    const [description, failure] = failing as [string, CheckFailure];
    watch.reasons.delete(description);
    const problem = `keeps failing ${failure.check}: ${failure.message}\nIt was not ready after ${error.ms} ms.${openReasons(watch)}`;
    const remedy = "Mend the check, or what it reports. FORMULAS_KEEP=1 keeps the container, to try the check by hand.";
    return containerFailed(control, "WAIT_TIMEOUT", { problem, remedy, cause: failure });
  }
  if (error instanceof TimeIsUp) {
    const problem = `was not ready after ${error.ms} ms.${openReasons(watch)}`;
    const address = UNANSWERED.test(problem) ? " A server must listen on 0.0.0.0, not on 127.0.0.1." : "";
    const limit = error.ms === timeout ? "`timeout`, or set FORMULAS_TIMEOUT" : "the time in `wait.within`";
    const remedy = `If it is only slow, raise ${limit}.${address} FORMULAS_KEEP=1 keeps it for a look.`;
    return containerFailed(control, "WAIT_TIMEOUT", { problem, remedy, cause });
  }
  if (isFormulaError(error)) return error;
  const step = watch.reasons.has("beforeReady") ? "beforeReady" : "the wait";
  return containerFailed(control, "START_FAILED", {
    problem: `did not start, as ${step} failed: ${reasonOf(error)}`,
    cause: error,
  });
}
