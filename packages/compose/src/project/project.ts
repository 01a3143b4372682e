import type { Connection, Network, Scope } from "@formulas/core";
import { invalidOption, rule } from "@formulas/core/service";
import { readOption } from "@formulas/core/toolkit";
import { requireService } from "../file/load.ts";
import type { Model } from "../file/model.ts";
import { servicesOf } from "../file/services.ts";
import type { Settings } from "../options.ts";
import { arrangeConnections, type Match, openConnections } from "./connect.ts";
import { projectEnv } from "./env.ts";
import type { Replica } from "./replicas.ts";
import type { ComposeProject, ServiceContainer } from "./types.ts";

/** What a project's output is made from. */
interface Parts {
  readonly model: Model;
  readonly settings: Settings;
  readonly replicas: readonly Replica[];
  readonly matches: readonly Match[];
}

/** Connects to the matched services within `timeout` ms, and gives the project as its user sees it. */
export async function openProject(
  scope: Scope,
  { model, settings, replicas, matches }: Parts,
  timeout: number,
): Promise<ComposeProject<unknown>> {
  function service(name: string, replica = 1): ServiceContainer {
    requireService(model, name, "service():");
    readOption(rule.integer(1), replica, "service(): the replica");
    const own = replicas.filter((one) => one.service === name);
    const found = own[replica - 1];
    if (found) return found.container;
    throw invalidOption("service():", `asks for replica ${replica} of "${name}", which has ${own.length}.`);
  }

  const opened = await openConnections(scope, model, matches, service, timeout);
  return {
    name: model.name,
    services: servicesOf(model),
    service,
    connections: arrangeConnections(settings.connect, matches, opened),
    network: mainNetwork(model, replicas),
    get env() {
      // A connection to a halted service has no address.
      const live = matches.flatMap((match, index) =>
        replicas.find((one) => one.service === match.service)?.handle.inspection().State.Running
          ? [[match.service, opened[index] as Connection] as const]
          : [],
      );
      return projectEnv(replicas, new Map(live));
    },
  };
}

function mainNetwork(model: Model, replicas: readonly Replica[]): Network {
  const joined = replicas.flatMap(({ handle }) =>
    Object.entries(handle.inspection().NetworkSettings.Networks ?? {}).map(([name, settings]) => ({
      id: (settings as { NetworkID?: string }).NetworkID || name,
      name,
    })),
  );
  const keys = Object.keys(model.networks ?? {}).sort((a, b) => Number(b === "default") - Number(a === "default"));
  const names = keys.flatMap((key) => [`${model.name}_${key}`, model.networks?.[key]?.name]);
  const own = names.flatMap((name) => joined.find((network) => network.name === name) ?? []);
  return own[0] ?? joined[0] ?? { id: "none", name: "none" };
}
