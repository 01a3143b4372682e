import { FormulaError, type Inspection, isFormulaError, type Scope } from "@formulas/core";
import { abortable, after, controlOf, type Engine, now, reasonOf, sleep } from "@formulas/core/toolkit";
import type { Plan } from "../plan.ts";
import type { Replica } from "../project/replicas.ts";
import { restartsItself } from "../project/restarts.ts";
import { endingOf, inService, serviceFailed } from "./failure.ts";

/** How long a container with nothing to wait for is watched for an early exit, in ms. */
const SETTLE = 300;

/** How often a container with a restart policy may still crash once all the others are ready. */
const CRASHES = 3;

/** Waits for all containers side by side. The first to fail names its service, and shows its log. */
export async function untilReady(
  scope: Scope,
  plan: Plan,
  replicas: readonly Replica[],
  deadline: number,
): Promise<void> {
  const { engine, settings } = plan;
  const { signal } = scope;
  const starting = new Set(replicas);

  async function waitFor(replica: Replica): Promise<void> {
    const control = controlOf(replica.container);
    for (let crashes = 0; ; ) {
      const { StartedAt } = control.inspection().State;
      try {
        await replica.ready(Math.max(Math.ceil(deadline - now()), 1), signal);
        if (replica.unproven) await settle(engine, replica, signal);
        starting.delete(replica);
        return;
      } catch (error) {
        starting.delete(replica);
        if (!isFormulaError(error, "CONTAINER_EXITED") || !restartsItself(control.inspection()))
          throw named(replica, error, settings.timeout);
        // Many files let a service crash and come back until its database is there.
        if (starting.size === 0) crashes++;
        let inspection = await replica.container.inspect();
        if (!inspection.State.Running && inspection.State.StartedAt === StartedAt)
          throw named(replica, error, settings.timeout);
        if (crashes > CRASHES || now() > deadline) {
          throw await serviceFailed(
            engine,
            "CONTAINER_EXITED",
            { ...replica, inspection },
            "keeps crashing and being restarted",
          );
        }
        for (; inspection.State.Status === "restarting" && now() < deadline; await sleep(20, signal))
          inspection = await replica.container.inspect();
        await control.refresh(signal);
      }
    }
  }

  await Promise.all(replicas.map(waitFor));
  await refuseCrashed(plan, replicas);
}

function named({ service, container }: Replica, error: unknown, timeout: number): FormulaError {
  if (isFormulaError(error) && error.details.member === service) return error;
  if (!isFormulaError(error, "WAIT_TIMEOUT")) return inService(service, error);
  const remedy = controlOf(container).inspection().State.Running
    ? `\nTo wait for something else, set \`wait: { ${JSON.stringify(service)}: … }\`.`
    : "";
  const message = error.message.replace(/after \d+ ms/, `after ${timeout} ms`) + remedy;
  return inService(service, new FormulaError(error.code, message, { ...error.details, cause: error.cause }));
}

async function settle(engine: Engine, replica: Replica, signal: AbortSignal): Promise<void> {
  const watching = new AbortController();
  const cancel = after(SETTLE, () => watching.abort());
  const exit = engine.call("waitContainer", { id: replica.container.id }, { signal: watching.signal, patience: 0 });
  const exitCode = await abortable(
    exit.catch(() => 0),
    signal,
  ).finally(cancel);
  const inspection = await replica.container.inspect();
  if (exitCode !== 0 || inspection.State.ExitCode !== 0) throw await crashed(engine, replica, inspection);
}

function crashed(engine: Engine, { service }: Replica, inspection: Inspection): Promise<FormulaError> {
  return serviceFailed(engine, "CONTAINER_EXITED", { service, inspection }, endingOf(inspection));
}

// A container that was ready early may have died while the others started.
async function refuseCrashed({ engine }: Plan, replicas: readonly Replica[]): Promise<void> {
  await Promise.all(
    replicas.map(async (replica) => {
      const inspection = await replica.container.inspect();
      const { Running, ExitCode } = inspection.State;
      if (Running) return;
      if (ExitCode !== 0 && !replica.awaitsExitCode(ExitCode)) throw await crashed(engine, replica, inspection);
      await controlOf(replica.container).refresh();
    }),
  );
}

/** Retries the user's check of the whole until it passes, a service crashes, or the time is up. */
export async function untilChecked(
  scope: Scope,
  plan: Plan,
  replicas: readonly Replica[],
  deadline: number,
  check: () => unknown,
): Promise<void> {
  const timer = new AbortController();
  const cancel = after(deadline - now(), () => timer.abort());
  let cause: unknown = new Error("it has not returned");
  try {
    for (let pause = 10; !timer.signal.aborted; pause = Math.min(pause * 2, 200)) {
      try {
        if ((await abortable(Promise.resolve(check()), timer.signal)) !== false) return;
        cause = new Error("it returned false");
      } catch (error) {
        if (error !== timer.signal.reason) cause = error;
      }
      await refuseCrashed(plan, replicas);
      await sleep(pause, scope.signal);
    }
  } finally {
    cancel();
  }
  const { path, settings } = plan;
  const problem = `The project of ${path} was not ready after ${settings.timeout} ms.\nWaiting for \`ready\`: ${reasonOf(cause)}`;
  throw new FormulaError("WAIT_TIMEOUT", `${problem}\nSet \`logs\` to a folder to see what the services said.`, {
    path,
    cause,
  });
}
