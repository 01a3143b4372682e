import type { Scope } from "@formulas/core";
import { type Labels, type Model, replicasOf, setReplicas } from "../file/model.ts";
import { reportAddresses } from "../isolation/addresses.ts";
import { isDataFolder, replaceFolder, writableFolders } from "../isolation/data-folders.ts";
import { freeNetworks, type Visit } from "../isolation/external-networks.ts";
import { refuseTakenPorts } from "../isolation/host-ports.ts";
import { freeContainerNames, freePorts, freeVolumes } from "../isolation/names.ts";
import { refuseBorrowing } from "../isolation/outsiders.ts";
import type { NeededPort, Plan } from "../plan.ts";
import { serverPort, startupOf } from "../project/server-port.ts";
import { type Copy, placeBinds } from "./binds.ts";
import { buildImages, inspectImages, type Named, pullImages } from "./images.ts";
import { publishNeeded } from "./ports.ts";
import type { Member } from "./survey.ts";

/** A project that Compose can start as it is. */
export interface Prepared {
  readonly model: Model;
  /** They keep the built images from being removed. */
  readonly reprieves: readonly (() => void)[];
  /** What is left to do between the creation of the containers and their start. */
  readonly visits: readonly Visit[];
  readonly copies: readonly Copy[];
}

/** Makes the model that this run starts, and brings its images to the engine. */
export async function prepare(scope: Scope, plan: Plan, before: readonly Member[], run: string): Promise<Prepared> {
  const { engine, settings } = plan;
  const model = structuredClone(plan.model);
  // What exists of a project is used as it is, so new containers must be on its networks and beside its ports.
  const apart = settings.isolate && before.length === 0;
  if (settings.isolate) {
    freePorts(model, engine.bindAddress);
    freeContainerNames(model);
    freeVolumes(model);
    reportAddresses(plan.model, settings);
  }
  if (apart) await refuseBorrowing(plan, model);
  const fresh: Named[] = [];
  for (const [name, service] of Object.entries(model.services)) {
    const existing = before.filter((member) => member.service === name);
    // Compose would remove the replicas beyond its number.
    setReplicas(service, Math.max(settings.scale?.[name] ?? replicasOf(service), existing.length));
    if (existing[0])
      Object.assign(service, { image: existing[0].inspection.Image, build: undefined, pull_policy: "never" });
    else fresh.push([name, service]);
  }
  const reprieves = await buildImages(scope, plan, model, fresh, run);
  await pullImages(scope, plan, fresh);
  const needed = [...(await serverPorts(scope, plan, model)), ...plan.awaitedPorts];
  if (apart) await refuseTakenPorts(plan, needed);
  const visits = apart ? await freeNetworks(scope, plan, model) : [];
  await publishNeeded(plan, model, needed);
  if (settings.isolate) await replaceDataFolders(scope, plan, model, fresh);
  return { model, reprieves, visits, copies: await placeBinds(scope, plan, model, fresh) };
}

async function serverPorts(scope: Scope, plan: Plan, { services }: Model): Promise<NeededPort[]> {
  const images = await inspectImages(
    scope,
    plan,
    plan.matches.map(({ service }) => services[service]?.image ?? ""),
  );
  return plan.matches.flatMap(({ service, facts }, index) => {
    const model = services[service] ?? {};
    const main = serverPort(facts, model, startupOf(model, images[index]?.Config ?? {}));
    return [main, ...Object.values(facts.driver.otherPorts ?? {})].map((port): NeededPort => [service, port]);
  });
}

async function replaceDataFolders(scope: Scope, plan: Plan, model: Model, services: readonly Named[]): Promise<void> {
  const binds = services.flatMap(([, service]) =>
    writableFolders(service, plan.directory).map((bind) => ({ service, ...bind })),
  );
  const images = await inspectImages(
    scope,
    plan,
    binds.map(({ service }) => service.image ?? ""),
  );
  for (const [index, { service, source, target }] of binds.entries()) {
    if (isDataFolder(target, service, images[index]?.Config ?? {})) replaceFolder(model, source);
  }
}

/** Labels all that Compose will create. What exists already becomes external, which Compose never changes or removes. */
export async function label({ engine, unique, settings }: Plan, model: Model, labels: Labels): Promise<void> {
  for (const service of Object.values(model.services)) service.labels = { ...service.labels, ...labels };
  const kinds = [
    [model.networks ?? {}, "network"],
    [model.volumes ?? {}, "volume"],
  ] as const;
  for (const [resources, kind] of kinds) {
    for (const [key, resource] of Object.entries(resources)) {
      const { name = key, external } = resource;
      if (external) continue;
      const old = !(unique && settings.isolate) && (await engine.has(kind, name));
      resources[key] = old ? { name, external: true } : { ...resource, labels: { ...resource.labels, ...labels } };
    }
  }
}
