import { FormulaError, type Scope } from "@formulas/core";
import { isDataFolder, replaceFolder, writableFolders } from "../file/data-folders.ts";
import { freeContainerNames, freeNetworks, freePorts, freeVolumes, publish } from "../file/isolate.ts";
import { bindsOf, type Labels, type Model, replicasOf, setReplicas } from "../file/model.ts";
import type { Plan } from "../plan.ts";
import { buildImages, inspectImages, type Named, pullImages } from "./images.ts";
import type { Member } from "./survey.ts";

/** Paths that mean the engine's machine, wherever that is. */
const OF_THE_ENGINE = /^\/(dev|proc|sys|etc\/(localtime|timezone)|(var\/)?run|var\/lib\/docker)(\/|$)/;

/** The model that this run starts, with its images on the engine. `reprieves` keep the built ones from being removed. */
export async function prepare(
  scope: Scope,
  plan: Plan,
  before: readonly Member[],
  run: string,
): Promise<{ model: Model; reprieves: (() => void)[] }> {
  const { engine, settings } = plan;
  const model = structuredClone(plan.model);
  if (settings.isolate) {
    freePorts(model, engine.bindAddress);
    freeContainerNames(model);
    freeVolumes(model);
    // New containers must be on the networks of those that exist.
    if (before.length === 0) await freeNetworks(model, (name) => engine.has("network", name));
  }
  const fresh: Named[] = [];
  for (const [name, service] of Object.entries(model.services)) {
    const existing = before.filter((member) => member.service === name);
    // Compose would remove the replicas beyond its number.
    setReplicas(service, Math.max(settings.scale?.[name] ?? replicasOf(service), existing.length));
    if (existing[0])
      Object.assign(service, { image: existing[0].inspection.Image, build: undefined, pull_policy: "never" });
    else fresh.push([name, service]);
    if ((service.network_mode ?? "bridge") !== "bridge") continue;
    for (const [, port] of plan.neededPorts.filter(([one]) => one === name)) publish(service, port, engine.bindAddress);
  }
  const reprieves = await buildImages(scope, plan, model, fresh, run);
  await pullImages(scope, plan, fresh);
  if (settings.isolate) await replaceDataFolders(scope, plan, model, fresh);
  if (fresh.length > 0) placeBinds(plan, model, fresh);
  return { model, reprieves };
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

// Given a path that it cannot see, an engine would mount an empty folder of its own machine, and say nothing.
function placeBinds({ engine }: Plan, model: Model, services: readonly Named[]): void {
  function onEngine(path: string, member?: string): string {
    const found = engine.pathOf(path) ?? (OF_THE_ENGINE.test(path) ? path : undefined);
    if (found !== undefined) return found;
    const subject = member ? `The service "${member}"` : "A secret or config";
    const where = engine.remote ? "on another machine" : "outside this container";
    const problem = `${subject} binds ${path}, but the engine at ${engine.url} runs ${where}, and cannot see it.`;
    const remedy =
      "Copy it in with the service's Dockerfile, or give it as a config with `content` or a secret with `environment`.";
    throw new FormulaError("INVALID_OPTION", `${problem}\n${remedy}`, { member, path });
  }
  for (const [name, service] of services)
    for (const bind of bindsOf(service)) bind.source = onEngine(bind.source, name);
  for (const mounted of [model.secrets ?? {}, model.configs ?? {}].flatMap((all) => Object.values(all))) {
    mounted.file &&= onEngine(mounted.file);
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
