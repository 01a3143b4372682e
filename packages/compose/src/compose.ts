import type { Formula, Scope } from "@formulas/core";
import { defaultTimeout } from "@formulas/core/service";
import { contextOf, makeFormula, now } from "@formulas/core/toolkit";
import type { Model } from "./file/model.ts";
import { type ComposeOptions, readSettings } from "./options.ts";
import { type Plan, planProject } from "./plan.ts";
import { openProject } from "./project/project.ts";
import { openReplicas, type Replica } from "./project/replicas.ts";
import type { ComposeProject, Connect, Connections, NoConnections } from "./project/types.ts";
import { attach, launch } from "./run/launch.ts";
import { prepareLogFolder } from "./run/logs.ts";
import { untilChecked, untilReady } from "./run/ready.ts";
import { shareProject } from "./run/shared.ts";
import { placeInStack, visitStack } from "./run/stack.ts";

/** A compose project as a formula. Each start runs apart from the developer's own stack, and removes what it made. */
export function compose<const C extends Connect = NoConnections>(
  options?: ComposeOptions<C>,
): Formula<ComposeProject<Connections<C>>>;
export function compose(options: object = {}): Formula<ComposeProject<unknown>> {
  const given = readSettings(options);
  const connectors = Object.entries(given.connect ?? {}).map(([key, connector]) => [key, connector.name]);
  return makeFormula({
    name: "compose",
    identity: { ...given, connect: connectors },
    async acquire(scope) {
      // Read at the start, as a test's set-up may set the variable after the formula is made.
      const settings = (options as ComposeOptions).timeout
        ? given
        : { ...given, timeout: defaultTimeout(given.timeout) };
      const plan = await planProject(scope, settings);
      await prepareLogFolder(settings.logs);
      const { model, replicas, deadline, leave } = await run(scope, plan);
      const project = await openProject(
        scope,
        { model, settings, replicas, matches: plan.matches },
        Math.max(Math.ceil(deadline - now()), 1000),
      );
      const { ready } = settings;
      if (ready) await untilChecked(scope, plan, replicas, deadline, () => ready(project));
      scope.signal.throwIfAborted();
      if (settings.lifecycle === "start-only") leave?.();
      return project;
    },
  });
}

interface Running {
  readonly model: Model;
  readonly replicas: readonly Replica[];
  readonly deadline: number;
  leave?(): void;
}

/** Starts, joins or shares the project, and waits for its services. */
async function run(scope: Scope, plan: Plan): Promise<Running> {
  const { settings, model, engine } = plan;
  const stack = await placeInStack(scope, model);
  const linger = settings.lifecycle === "start-and-stop" ? contextOf(scope).linger(settings.shared) : undefined;
  if (linger !== undefined) {
    const { name, replicas } = await shareProject(scope, plan, stack, linger);
    // The model was read under a name of this start's own, and another start may have made the project.
    const renamed = JSON.parse(JSON.stringify(model).replaceAll(model.name, name));
    return { model: renamed, replicas, deadline: now() + settings.timeout };
  }
  const launched = await (settings.lifecycle === "attach" ? attach(scope, plan) : launch(scope, plan, stack));
  if (stack) await visitStack(scope, engine, stack, launched.visitors);
  const replicas = await openReplicas(scope, plan, launched.members, { stack });
  await untilReady(scope, plan, replicas, launched.deadline);
  launched.markReady();
  return { ...launched, model, replicas };
}
