import type { Scope } from "@formulas/core";
import { contextOf, type Engine, reasonOf, toFormulaError } from "@formulas/core/toolkit";
import type { Model } from "../file/model.ts";
import type { Member } from "./survey.ts";

/** The network of the stack around a project, and each service's host names there. */
export interface StackPlace {
  readonly network: string;
  /** The first is the service's own name, unless a member of the stack has that. */
  readonly aliases: ReadonlyMap<string, readonly string[]>;
}

/** Claims the services' names in the stack around this start, if there is one. */
export async function placeInStack(scope: Scope, { services }: Model): Promise<StackPlace | undefined> {
  const { network, alias: key } = contextOf(scope);
  if (!network) return undefined;
  const namesOf = (service: string): string[] => [network.claim(service), ...(key ? [`${service}.${key}`] : [])];
  return {
    aliases: new Map(Object.keys(services).map((name) => [name, namesOf(name)])),
    network: await network.name(),
  };
}

/** Puts containers on the stack's network. Compose is not asked to, as it would add names that members may have. */
export async function joinStack(
  engine: Engine,
  { network, aliases }: StackPlace,
  members: readonly Member[],
): Promise<void> {
  const joining = members.map(async ({ service, inspection }) => {
    const names = aliases.get(service);
    const hasOwnNetwork = !/^(host|none|container:.*)$/.test(inspection.HostConfig.NetworkMode ?? "");
    if (!names || !hasOwnNetwork || network in inspection.NetworkSettings.Networks) return;
    await engine.joinNetwork(network, inspection.Id, names).catch((error) => {
      if (!/already (exists|connected)/.test(reasonOf(error)))
        throw toFormulaError(error, "START_FAILED", `The service "${service}" could not join ${network}`);
    });
  });
  await Promise.all(joining);
}

/** Joins the stack until `scope` is released. A container that outlives a network which it is on cannot start again. */
export async function visitStack(
  scope: Scope,
  engine: Engine,
  place: StackPlace,
  members: readonly Member[],
): Promise<void> {
  const running = members.filter(({ inspection }) => inspection.State.Running);
  const joining = joinStack(engine, place, running);
  scope.defer(async () => {
    await joining.catch(() => {});
    if (contextOf(scope).keeps) return;
    const { network } = place;
    await Promise.allSettled(running.map(({ inspection }) => engine.leaveNetwork(network, inspection.Id)));
  });
  await joining;
}
