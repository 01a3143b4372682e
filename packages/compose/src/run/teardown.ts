import type { Scope } from "@formulas/core";
import { sleep } from "@formulas/core/service";
import { type Engine, now } from "@formulas/core/toolkit";
import type { Labels } from "../file/model.ts";
import type { Plan } from "../plan.ts";
import { type Member, PROJECT_LABEL } from "./survey.ts";

/** Sets one run's things apart from those of another run of the same owner. */
const RUN_LABEL = "formulas.run";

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
  const listProject = () => engine.list(PROJECT_LABEL, model.name);
  const old = new Set(unique ? [] : (await listProject()).map(({ id }) => id));
  const creating = new Set<string>();

  async function removeContainers(): Promise<boolean> {
    const settled = await outlastCreations(engine, run, creating);
    const containers = (await listProject()).filter(
      ({ kind, id, labels }) =>
        kind === "container" &&
        // The container of a failed `pre_start` hook stays, and has none of our labels.
        (labels[RUN_LABEL] === run || ((before.length === 0 || "com.docker.compose.hook" in labels) && !old.has(id))),
    );
    const gently = !scope.signal.aborted;
    const outcomes = await Promise.allSettled(containers.map(({ id }) => engine.removeContainer(id, { gently })));
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
    return settled;
  }

  const asleep = before.filter(({ service, inspection }) => !inspection.State.Running && service in model.services);
  const woken = engine.stopAfterwards(
    scope,
    asleep.map(({ inspection }) => inspection.Id),
  );
  // Under a name that we made up, even what `docker compose run` adds later is ours.
  const [label, value] = unique ? [PROJECT_LABEL, model.name] : [RUN_LABEL, run];
  const made = await engine.ownLabelled(scope, label, value, removeContainers);
  return {
    // A label cannot be taken off again, and with the owner's the project would be swept up after us.
    labels: { ...(settings.lifecycle === "start-only" ? {} : made.labels), [RUN_LABEL]: run },
    note(line) {
      const [, name, state] = /^\s*(?:Container|Network|Volume) "?([^\s"]+)"?\s+(\w+)/.exec(line) ?? [];
      if (name) creating[state === "Creating" ? "add" : "delete"](name);
      // Compose waits for the engine's answers before it reports a failure.
      else if (/^Error/.test(line)) creating.clear();
    },
    cancel() {
      woken.cancel();
      made.cancel();
    },
  };
}

// The engine finishes a creation whose client has died, and lists the thing only then. Tells whether all have come.
async function outlastCreations(engine: Engine, run: string, names: ReadonlySet<string>): Promise<boolean> {
  if (names.size === 0) return true;
  for (const deadline = now() + 3000; now() < deadline; await sleep(50)) {
    const listed = (await engine.list(RUN_LABEL, run)).map(({ name }) => name);
    if ([...names].every((name) => listed.includes(name))) return true;
  }
  return false;
}
