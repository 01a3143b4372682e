// A bind's source is a path of the engine's machine, which need not be ours.
import { mkdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { FormulaError } from "../base/errors/formula-error.ts";
import type { Engine } from "../engine/engine.ts";
import { refusalOf } from "../engine/errors.ts";
import { contextOf } from "../formula/context.ts";
import { uniqueSuffix } from "../formula/identity.ts";
import { runScope } from "../formula/scope.ts";
import type { Scope } from "../formula/types.ts";
import { createOwned } from "../lifetime/creation.ts";
import { processOwner } from "../lifetime/guard-client.ts";
import { removeWith } from "../lifetime/removal.ts";
import { statSource } from "./files.ts";
import { enginePaths } from "./options.ts";
import type { Mount } from "./types.ts";

/** Whether a source means a path of the engine's own machine, which this one may lack. */
function isTheEngines({ remote }: Engine, source: string): boolean {
  return source.endsWith("/docker.sock") || ((remote || process.platform === "win32") && enginePaths.test(source));
}

/** A mount as the engine must be told of it. */
export async function onEngine(engine: Engine, mount: Mount): Promise<Mount> {
  if (mount.type !== "bind") return mount;
  const source = engine.remote ? mount.source : engine.pathOf(mount.source);
  if (isTheEngines(engine, mount.source)) return { ...mount, source: source ?? mount.source };
  if (source === undefined) {
    const reason =
      "this process runs in a container, and the engine sees only the files that are mounted into that one";
    throw cannotBind(mount.source, reason);
  }
  await statSource(mount.source, `to mount at ${mount.target}`);
  return { ...mount, source };
}

/** Refuses the binds of a remote engine, unless it has our very files, as GitLab's Docker-in-Docker has `/builds`. */
export async function checkRemoteBinds(
  scope: Scope,
  engine: Engine,
  image: string,
  mounts: readonly Mount[],
): Promise<void> {
  for (const mount of engine.remote ? mounts : []) {
    if (mount.type === "bind" && !(await engineHas(scope, engine, mount.source, image)))
      throw cannotBind(
        mount.source,
        `the engine at ${engine.endpoint.url} runs on another machine, which cannot see it`,
      );
  }
}

/** Whether the engine has a file or folder under the same path: one of its own, or ours on another machine. */
export async function engineHas(scope: Scope, engine: Engine, path: string, image: string): Promise<boolean> {
  if (path.endsWith("/docker.sock") || enginePaths.test(path)) return true;
  if (!engine.remote) return false;
  const folder = statSync(path, { throwIfNoEntry: false })?.isFile() ? dirname(path) : path;
  // The trial is removed at once, also under FORMULAS_KEEP.
  const context = { ...contextOf(scope), owner: processOwner(false) };
  const trial = await runScope(image, context, (inner) => bindsNewFolder(inner, engine, image, folder));
  await trial.release();
  return trial.output;
}

// Another checkout could lie under the same path there, so the engine is asked to bind a new folder. Nothing is started.
async function bindsNewFolder(scope: Scope, engine: Engine, image: string, folder: string): Promise<boolean> {
  const source = join(folder, `.formulas-${uniqueSuffix()}`);
  removeWith(scope, { kind: "directory", path: source });
  try {
    mkdirSync(source);
  } catch {
    return false;
  }
  const mounts = [{ type: "bind", source, target: "/formulas-probe" } as const];
  const spec = { image, command: ["true"], mounts, ports: [], bindAddress: "" };
  try {
    await createOwned(
      scope,
      engine,
      (labels) => engine.containers.create(spec, labels),
      (id) => engine.remove({ kind: "container", id }),
    );
    return true;
  } catch (error) {
    if (refusalOf(error)) return false;
    throw error;
  }
}

function cannotBind(path: string, reason: string): FormulaError {
  return new FormulaError("INVALID_OPTION", `Cannot bind ${path}: ${reason}.\nCopy it in with \`files\` instead.`, {
    path,
  });
}
