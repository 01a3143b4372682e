import { FormulaError, type Inspection, isFormulaError, type Scope } from "@formulas/core";
import { sleep } from "@formulas/core/service";
import { abortable, after, type Engine, now, reasonOf } from "@formulas/core/toolkit";
import type { Plan } from "../plan.ts";
import type { Replica } from "../project/replicas.ts";
import { endingOf, inService, serviceFailed } from "./failure.ts";

/** How long a container with nothing to wait for is watched for an early exit, in ms. */
const SETTLE = 300;

/** How often a container with a restart policy may crash in any case. */
const CRASHES = 4;

/** Waits for all containers side by side. The first to fail names its service, and shows its log. */
export async function untilReady(
  scope: Scope,
  plan: Plan,
  replicas: readonly Replica[],
  deadline: number,
): Promise<void> {
  const { engine } = plan;
  const { signal } = scope;
  const starting = new Set<Replica>();
  let readySoFar = 0;

  /** Waits for one run of a container. Tells whether that got ready, where `false` means that another run follows. */
  async function getsReady(replica: Replica): Promise<boolean> {
    const before = replica.handle.inspection();
    if (before.State.Status === "restarting") return false;
    starting.add(replica);
    try {
      await replica.handle.ready(Math.max(Math.ceil(deadline - now()), 1), signal);
      if (replica.unproven) await settle(engine, replica, signal);
      readySoFar++;
      return true;
    } catch (error) {
      if (isFormulaError(error, "CONTAINER_EXITED") && replica.handle.restartsItself) {
        const { State, RestartCount } = await replica.container.inspect();
        if (State.Running || RestartCount !== before.RestartCount) return false;
      }
      throw named(replica, error, plan);
    } finally {
      starting.delete(replica);
    }
  }

  // Many files let a service crash and come back until its database is there. So it fails only with a crash that
  // follows another, while nothing else was starting or got ready.
  async function waitFor(replica: Replica): Promise<void> {
    const { container, service } = replica;
    let readyAtLastCrash: number | undefined;
    while (!(await getsReady(replica))) {
      let inspection = await container.inspect();
      const crashes = Number(inspection.RestartCount);
      if ((readyAtLastCrash === readySoFar && starting.size === 0 && crashes >= CRASHES) || now() > deadline) {
        throw await serviceFailed(
          engine,
          "CONTAINER_EXITED",
          { service, inspection },
          "keeps crashing and being restarted",
        );
      }
      readyAtLastCrash = starting.size === 0 ? readySoFar : undefined;
      while (inspection.State.Status === "restarting" && inspection.RestartCount === crashes && now() < deadline) {
        await sleep(20, signal);
        inspection = await container.inspect();
      }
      await replica.handle.refresh(signal);
    }
  }

  await Promise.all(replicas.map(waitFor));
  await refuseCrashed(plan, replicas);
}

function named({ service, handle }: Replica, error: unknown, { settings, matches }: Plan): FormulaError {
  if (isFormulaError(error) && error.details.member === service) return error;
  if (!isFormulaError(error, "WAIT_TIMEOUT")) return inService(service, error);
  const remedy = handle.inspection().State.Running
    ? `\nTo wait for something else, set \`wait: { ${JSON.stringify(service)}: … }\`.`
    : "";
  const isServer = matches.some((match) => match.service === service) && /Waiting for port/.test(error.message);
  const otherPort = isServer ? "\nIf its server listens on another port, give that in the label `formulas.port`." : "";
  const message = withWholeTimeout(error.message, settings.timeout) + otherPort + remedy;
  return inService(service, new FormulaError(error.code, message, { ...error.details, cause: error.cause }));
}

// A container's wait is given only the time that the project has left.
function withWholeTimeout(message: string, timeout: number): string {
  return message.includes("wait.within") ? message : message.replace(/after \d+ ms/, `after ${timeout} ms`);
}

async function settle(engine: Engine, replica: Replica, signal: AbortSignal): Promise<void> {
  const exitCode = (await replica.handle.exitWithin(SETTLE, signal)) ?? 0;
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
      await replica.handle.refresh();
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
        const result = await abortable(Promise.resolve(check()), timer.signal);
        if (result || result === undefined) return;
        cause = new Error(`it returned ${result === "" ? '""' : result}`);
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
