import { FormulaError, type Scope } from "@formulas/core";
import { contextOf, exclusively, notice, now } from "@formulas/core/toolkit";
import { runOnModel } from "../command.ts";
import { isOneShot, type Model, mayBeJob, replicasOf } from "../file/model.ts";
import { visitNetworks } from "../isolation/external-networks.ts";
import type { Plan } from "../plan.ts";
import { uniqueSuffix } from "../unique.ts";
import { copyIn } from "./binds.ts";
import { upFailed } from "./failure.ts";
import { stopCarefullyWith } from "./grace.ts";
import { saveLogsWith } from "./logs.ts";
import { label, prepare } from "./prepare.ts";
import { joinStack, type StackPlace } from "./stack.ts";
import { hasSucceeded, type Member, membersOf } from "./survey.ts";
import { arrangeTeardown } from "./teardown.ts";

/** A project whose containers have been started, and may not be ready yet. */
export interface Launched {
  readonly members: readonly Member[];
  /** When its time to be ready is up. */
  readonly deadline: number;
  /** Those of them that are not yet on the stack's network, and are to leave it again. */
  readonly visitors: readonly Member[];
  /** From now on, the stop gives its services their grace. After a failed start there is nothing to save. */
  markReady(): void;
  /** Leaves it running after the stop. */
  leave(): void;
}

/** Creates and starts what the project lacks, and removes exactly that with `scope`. */
export function launch(scope: Scope, plan: Plan, stack: StackPlace | undefined): Promise<Launched> {
  if (plan.unique) return bringUp(scope, plan, [], stack);
  const { engine, model } = plan;
  const work = async (): Promise<Launched> => bringUp(scope, plan, await membersOf(engine, model.name), stack);
  return exclusively(["compose", engine.url, model.name], work, scope.signal);
}

async function bringUp(
  scope: Scope,
  plan: Plan,
  before: readonly Member[],
  stack: StackPlace | undefined,
): Promise<Launched> {
  const { engine, settings } = plan;
  const run = uniqueSuffix();
  const { model, reprieves, visits, copies } = await prepare(scope, plan, before, run);
  const teardown = await arrangeTeardown(scope, plan, before, run);
  saveLogsWith(scope, engine, model.name, settings.logs);
  await label(plan, model, teardown.labels);
  const stays = settings.lifecycle === "start-only";
  const removal = `Remove it with: docker compose -p ${model.name} down -v`;
  if (contextOf(scope).keeps)
    notice(`keeping the project ${model.name}. See its ports with: docker compose -p ${model.name} ps. ${removal}`);

  const deadline = now() + settings.timeout;
  const lacking = lackingServices({ ...plan, model }, before);
  async function up(flag: string): Promise<void> {
    const selection = before.length > 0 ? ["--no-deps", "--", ...withRunningNeeds(model, lacking, before)] : [];
    const args = ["up", flag, "--no-build", "--no-recreate", ...selection];
    const result = await runOnModel(scope, plan, model, args, { timeout: deadline - now(), onLine: teardown.note });
    if (result.exitCode !== 0) throw await upFailed(plan, model, result);
  }
  const isOld = ({ inspection }: Member): boolean => before.some((old) => old.inspection.Id === inspection.Id);
  if (lacking.length > 0) {
    // Before they start, since they may need their networks and files at once.
    if ((stack && !stays) || visits.length + copies.length > 0) {
      await up("--no-start");
      const created = (await membersOf(engine, model.name)).filter((member) => !isOld(member));
      if (stack && !stays) await joinStack(engine, stack, created);
      await visitNetworks(scope, plan, visits, created);
      await copyIn(scope, plan, copies, created);
    }
    await up("--detach");
  }
  const members = await membersOf(engine, model.name);
  const cancels = [teardown.cancel, ...reprieves];
  return {
    members,
    deadline,
    visitors: stays ? members : members.filter(isOld),
    markReady() {
      const ours = members.filter(({ service }) => !before.some((old) => old.service === service));
      cancels.push(stopCarefullyWith(scope, plan, model, ours));
    },
    leave() {
      for (const cancel of cancels) cancel();
      if (plan.unique)
        notice(`the project ${model.name} stays, and only its \`projectName\` finds it again. ${removal}`);
    },
  };
}

// In a project that runs, a job that has succeeded is not run again.
function lackingServices({ model }: Plan, before: readonly Member[]): string[] {
  const runs = before.some(({ inspection }) => inspection.State.Running);
  return Object.entries(model.services).flatMap(([name, service]) => {
    const isJob = mayBeJob(model, name);
    const inPlace = before.filter(
      (member) =>
        member.service === name &&
        (member.inspection.State.Running || (runs && isJob && hasSucceeded(member.inspection))),
    );
    return inPlace.length < replicasOf(service) ? [name] : [];
  });
}

// Compose waits only for the dependencies that it is asked to start. Those that run already, it leaves as they are.
function withRunningNeeds({ services }: Model, names: readonly string[], before: readonly Member[]): string[] {
  const needs = names.flatMap((name) => Object.keys(services[name]?.depends_on ?? {}));
  const running = before.flatMap(({ service, inspection }) => (inspection.State.Running ? [service] : []));
  return [...new Set([...names, ...needs.filter((name) => running.includes(name))])];
}

/** Finds a project that runs, and changes nothing. */
export async function attach(scope: Scope, { engine, model, settings, path }: Plan): Promise<Launched> {
  const members = await membersOf(engine, model.name);
  const running = members.filter(({ inspection }) => inspection.State.Running);
  const absent = Object.entries(model.services).flatMap(([name, service]) =>
    replicasOf(service) === 0 || isOneShot(model, name) || members.some((member) => member.service === name)
      ? []
      : [name],
  );
  if (running.length === 0 || absent.length > 0) {
    const problem = running.length === 0 ? "is not running" : `has no container for ${absent.join(", ")}`;
    const remedy =
      "Start it with `docker compose up -d`, or say which project and part you mean with `projectName` and `services`.";
    throw new FormulaError("COMPOSE_FAILED", `The project "${model.name}" of ${path} ${problem}.\n${remedy}`, { path });
  }
  saveLogsWith(scope, engine, model.name, settings.logs);
  return { members, deadline: now() + settings.timeout, visitors: members, markReady() {}, leave() {} };
}
