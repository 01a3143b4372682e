import type { Scope } from "@formulas/core";
import { contextOf, share } from "@formulas/core/toolkit";
import { mayBeJob } from "../file/model.ts";
import type { Plan } from "../plan.ts";
import { openReplicas, type Replica } from "../project/replicas.ts";
import { fingerprint } from "./fingerprint.ts";
import { withGraceLabels } from "./grace.ts";
import { launch } from "./launch.ts";
import { saveLogsWith } from "./logs.ts";
import { untilReady } from "./ready.ts";
import { joinStack, type StackPlace } from "./stack.ts";
import { membersOf } from "./survey.ts";

/** What the holders of a shared project know of it. */
interface Held {
  readonly name: string;
  /** Its containers, and whether each ran when the project was ready. */
  readonly containers: readonly { readonly id: string; readonly running: boolean }[];
}

const REFUSAL = "its project is shared, and others rely on it. Leave out `shared` for this test.";

/** Holds the share of an equal project, starting it first if there is none. */
export async function shareProject(
  scope: Scope,
  plan: Plan,
  stack: StackPlace | undefined,
  linger: number,
): Promise<{ name: string; replicas: Replica[] }> {
  const { engine, settings } = plan;
  const { sharedPath } = contextOf(scope);
  // Only the network of a shared stack lasts as long as the project does.
  const home = sharedPath === undefined ? undefined : stack;
  const contents = await fingerprint(scope, plan);
  const place = ["compose", engine.url, sharedPath, home?.network];
  const { name } = await share<Held>(scope, {
    name: `the project of ${plan.path}`,
    // A name, of the project or on a shared network, can mean only one thing.
    key: [place, plan.unique ? (home ? undefined : contents) : plan.model.name],
    fingerprint: contents,
    linger,
    async create(inner) {
      const { members, deadline } = await launch(inner, withGraceLabels(plan), home);
      await untilReady(inner, plan, await openReplicas(inner, plan, members, {}), deadline);
      const containers = (await membersOf(engine, plan.model.name)).map(({ inspection }) => ({
        id: inspection.Id,
        running: inspection.State.Running,
      }));
      return { name: plan.model.name, containers };
    },
    async isAlive(held) {
      const members = await membersOf(engine, held.name);
      return held.containers.every(({ id, running }) => {
        const member = members.find(({ inspection }) => inspection.Id === id);
        if (!member || !running) return member !== undefined;
        const { State } = member.inspection;
        return State.Running ? !State.Paused : State.ExitCode === 0 && mayBeJob(plan.model, member.service);
      });
    },
  });
  saveLogsWith(scope, engine, name, settings.logs);
  const members = await membersOf(engine, name);
  // A visit ends when the stack's network is removed.
  if (stack)
    await joinStack(
      engine,
      stack,
      members.filter(({ inspection }) => inspection.State.Running),
    );
  return { name, replicas: await openReplicas(scope, plan, members, { stack, refusal: REFUSAL }) };
}
