// Given a path that it cannot see, an engine would mount an empty folder of its own machine, and say nothing.
import { existsSync } from "node:fs";
import { posix, sep } from "node:path";
import { FormulaError, type Scope, wait } from "@formulas/core";
import { isFile } from "../file/locate.ts";
import { bindsOf, type Model, type ServiceModel } from "../file/model.ts";
import type { Plan } from "../plan.ts";
import { inService } from "./failure.ts";
import type { Named } from "./images.ts";
import type { Member } from "./survey.ts";

/** A file or folder that goes into a service's containers as a copy, in place of a bind. */
export interface Copy {
  readonly service: string;
  readonly source: string;
  readonly target: string;
}

/** Gives each bind the engine's path for it. What the engine cannot see is to be copied, if the service only reads it. */
export async function placeBinds(scope: Scope, plan: Plan, model: Model, services: readonly Named[]): Promise<Copy[]> {
  const { engine, directory } = plan;
  const seen = new Map<string, boolean>();
  async function onEngine(path: string, { image = "" }: ServiceModel): Promise<string | undefined> {
    const known = engine.pathOf(path);
    if (known !== undefined) return known;
    const folder = `${path}${sep}`.startsWith(`${directory}${sep}`) ? directory : path;
    if (!seen.has(folder)) seen.set(folder, await engine.sees(scope, folder, image));
    return seen.get(folder) ? path : undefined;
  }

  const copies: Copy[] = [];
  for (const [name, service] of services) {
    for (const bind of bindsOf(service)) {
      const { source, target, read_only } = bind;
      const found = await onEngine(source, service);
      bind.source = found ?? source;
      if (found !== undefined) continue;
      if (!read_only && !target.startsWith("/docker-entrypoint")) throw cannotSee(plan, name, source);
      // An empty volume hides what the image has in a folder, as the bind would.
      const cover = isFile(source) ? [] : [{ type: "volume", target, volume: { nocopy: true } }];
      service.volumes = service.volumes?.flatMap((mount) => (mount === bind ? cover : [mount]));
      if (existsSync(source)) copies.push({ service: name, source, target });
    }
    for (const kind of ["secrets", "configs"] as const) {
      for (const use of service[kind] ?? []) {
        // The plan's model still has this machine's path, also after an earlier service has had it changed.
        const source = plan.model[kind]?.[use.source]?.file;
        if (!source) continue;
        const file = await onEngine(source, service);
        if (file !== undefined) Object.assign(model[kind]?.[use.source] ?? {}, { file });
        else {
          const target = posix.resolve(kind === "secrets" ? "/run/secrets" : "/", use.target ?? use.source);
          copies.push({ service: name, source, target });
          service[kind] = service[kind]?.filter((other) => other !== use);
        }
      }
    }
  }
  return copies;
}

function cannotSee({ engine }: Plan, member: string, path: string): FormulaError {
  const where = engine.remote ? "on another machine" : "outside this container";
  const problem = `The service "${member}" binds ${path}, but the engine at ${engine.url} runs ${where}, and cannot see it.`;
  const remedy = "If the service only reads it, add `:ro`, and it is copied in. If it writes there, use a volume.";
  return new FormulaError("INVALID_OPTION", `${problem}\n${remedy}`, { member, path });
}

/** Makes the copies, in containers that have not started yet. */
export async function copyIn(
  scope: Scope,
  { engine }: Plan,
  copies: readonly Copy[],
  members: readonly Member[],
): Promise<void> {
  for (const { service, inspection } of members) {
    const files = copies.flatMap(({ service: owner, ...file }) => (owner === service ? [file] : []));
    if (files.length === 0) continue;
    const { container } = await engine.openContainer(scope, inspection.Id, { wait: wait.none(), timeout: 1 });
    // A file that is bound inside a bound folder wins over that folder's own.
    files.sort((a, b) => a.target.length - b.target.length);
    await container.copyTo(files).catch((error) => Promise.reject(inService(service, error)));
  }
}
