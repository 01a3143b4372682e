import { createHash } from "node:crypto";
import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Scope } from "@formulas/core";
import { digest, exclusively } from "@formulas/core/toolkit";
import { isFile } from "../file/locate.ts";
import { bindsOf, mountedFiles } from "../file/model.ts";
import type { Plan } from "../plan.ts";
import { uniqueSuffix } from "../unique.ts";
import { buildImages, inspectImages } from "./images.ts";

/** Larger files count by size and time, and of a folder only so many entries count. */
const FILE_LIMIT = 8 * 1024 * 1024;
const ENTRY_LIMIT = 5000;

/** A hash that is equal for starts that may share one project: its model, what it builds, and the files that it reads. */
export async function fingerprint(scope: Scope, plan: Plan): Promise<string> {
  const { model, settings, unique, matches, awaitedPorts } = plan;
  const text = unique ? JSON.stringify(model).replaceAll(model.name, "") : JSON.stringify(model);
  // What a service may write to is left out, or a project would never be equal to itself.
  const read = Object.values(model.services)
    .flatMap(bindsOf)
    .filter(({ source, target, read_only }) => read_only || target.startsWith("/docker-entrypoint") || isFile(source))
    .map(({ source }) => source);
  const files = await Promise.all([...read, ...mountedFiles(model)].map(contentsOf));
  const { scale, wait, isolate, build, reach } = settings;
  const neededPorts = [...matches.map(({ service, facts }) => [service, facts.driver.port]), ...awaitedPorts];
  return digest(text, files, await builtImages(scope, plan, text), neededPorts, { scale, wait, isolate, build, reach });
}

// Only a build can tell whether its sources have changed. It is cached, and in turn, so that all get the same layers.
async function builtImages(scope: Scope, plan: Plan, key: string): Promise<unknown> {
  const model = structuredClone(plan.model);
  const services = Object.entries(model.services).filter(([, { build }]) => build);
  if (services.length === 0 || !plan.settings.isolate) return undefined;
  if (plan.settings.build === false) return undefined;
  await exclusively(
    ["compose build", key],
    () => buildImages(scope, plan, model, services, uniqueSuffix()),
    scope.signal,
  );
  const images = await inspectImages(
    scope,
    plan,
    services.map(([, { image }]) => image ?? ""),
  );
  return images.map(({ RootFS, Config }) => [RootFS, { ...Config, Labels: undefined }]);
}

async function contentsOf(root: string): Promise<string> {
  const hash = createHash("sha256");
  const queue = /^\/(dev|proc|sys|var\/(log|lib\/docker)|(var\/)?run)?(\/|$)/.test(root) ? [] : [root];
  for (const path of queue) {
    const found = await stat(path).catch(() => undefined);
    hash.update(`${path}\0`);
    if (found?.isDirectory() && queue.length < ENTRY_LIMIT) {
      const names = (await readdir(path).catch(() => [])).filter((name) => name !== "node_modules" && name !== ".git");
      for (const name of names.sort()) queue.push(join(path, name));
    } else if (found?.isFile()) {
      const stamp = `${found.size} ${found.mtimeMs}`;
      hash.update(found.size > FILE_LIMIT ? stamp : await readFile(path).catch(() => stamp));
    }
  }
  return hash.digest("hex");
}
