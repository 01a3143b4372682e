import type { Scope } from "@formulas/core";
import {
  contextOf,
  createOwned,
  defaultStopTimeout,
  type Engine,
  ifMissing,
  now,
  removeLabelled,
  removeResource,
  sleep,
} from "@formulas/core/toolkit";
import type { Labels } from "../file/model.ts";
import type { Plan } from "../plan.ts";
import { type Member, PROJECT_LABEL } from "./survey.ts";

/** Sets one run's things apart from those of another run of the same owner. */
const RUN_LABEL = "formulas.run";

/** The grace for a container that was there before, whose data counts. */
const CAREFUL_STOP = 10_000;

/** The clean-up of one run. */
export interface Teardown {
  /** For all that the run creates. */
  readonly labels: Labels;
  /** Takes each line of `up`, to know what the engine is still creating should `up` be ended. */
  note(line: string): void;
  /** Leaves the project running. */
  cancel(): void;
}

/** Arranges that all which the run creates goes with `scope` or with its owner, and that `before` is left as it was. */
export async function arrangeTeardown(
  scope: Scope,
  plan: Plan,
  before: readonly Member[],
  run: string,
): Promise<Teardown> {
  const { engine, settings, unique, model } = plan;
  const { owner } = contextOf(scope);
  const listProject = () => engine.call("listLabelled", { label: PROJECT_LABEL, value: model.name });
  const old = new Set(unique ? [] : (await listProject()).map(({ id }) => id));
  const creating = new Set<string>();
  // Under a name that we made up, even what `docker compose run` adds later is ours.
  const [label, value] = unique ? [PROJECT_LABEL, model.name] : [RUN_LABEL, run];
  const dismiss = owner.entrust({ kind: "labelled", endpoint: engine.endpoint, label, owner: value });
  let cancelled = false;

  async function tearDown(): Promise<boolean> {
    const settled = await outlastCreations(engine, run, creating);
    const grace = scope.signal.aborted ? 0 : defaultStopTimeout();
    const containers = (await listProject()).filter(
      ({ kind, id, labels }) =>
        kind === "container" && (labels[RUN_LABEL] === run || (before.length === 0 && !old.has(id))),
    );
    const removals = containers.map(async (container) => {
      if (grace > 0) await stop(engine, container.id, grace).catch(() => {});
      await removeResource(engine, container);
    });
    const woken = before.filter(({ service, inspection }) => !inspection.State.Running && service in model.services);
    const stops = woken.map(({ inspection }) => stop(engine, inspection.Id, CAREFUL_STOP).catch(ifMissing));
    const outcomes = await Promise.allSettled([...removals, ...stops]);
    await removeLabelled(engine, label, value);
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
    if (settled) dismiss();
    return settled;
  }

  const ownerLabels = await createOwned(
    scope,
    engine,
    async (labels) => labels,
    async () => cancelled || tearDown(),
  );
  return {
    // A label cannot be taken off again, and with the owner's the project would be swept up after us.
    labels: { ...(settings.lifecycle === "start-only" ? {} : ownerLabels), [RUN_LABEL]: run },
    note(line) {
      const [, name, state] = /^\s*(?:Container|Network|Volume) "?([^\s"]+)"?\s+(\w+)/.exec(line) ?? [];
      if (name) creating[state === "Creating" ? "add" : "delete"](name);
      // Compose waits for the engine's answers before it reports a failure.
      else if (/^Error/.test(line)) creating.clear();
    },
    cancel() {
      cancelled = true;
      dismiss();
    },
  };
}

function stop(engine: Engine, id: string, grace: number): Promise<void> {
  return engine.call("stopContainer", { id, seconds: Math.ceil(grace / 1000) }, { patience: grace + 60_000 });
}

// The engine finishes a creation whose client has died, and lists the thing only then. Tells whether all have come.
async function outlastCreations(engine: Engine, run: string, names: ReadonlySet<string>): Promise<boolean> {
  if (names.size === 0) return true;
  for (const deadline = now() + 3000; now() < deadline; await sleep(50)) {
    const listed = (await engine.call("listLabelled", { label: RUN_LABEL, value: run })).map(({ name }) => name);
    if ([...names].every((name) => listed.includes(name))) return true;
  }
  return false;
}
