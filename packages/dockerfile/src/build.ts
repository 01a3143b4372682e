import { randomBytes } from "node:crypto";
import { FormulaError, type Scope } from "@formulas/core";
import { defaultTimeout } from "@formulas/core/service";
import { after, contextOf, type DockerResult, digest, type Engine, notice, now } from "@formulas/core/toolkit";
import { buildCommand } from "./command.ts";
import { buildFailed } from "./failure.ts";
import type { Settings } from "./options.ts";
import { inTurn } from "./turns.ts";

const DEFAULT_TIMEOUT = 600_000;

/** Equal starts that wait at the same time. What one of them has built, or failed to build, holds for the rest. */
interface Party {
  members: number;
  outcome?: { readonly result: DockerResult; readonly tag: string };
}

const parties = new Map<string, Party>();

/** Builds the image, or takes it from an equal build that is under way, and gives its id. */
export async function build(
  scope: Scope,
  engine: Engine,
  settings: Settings,
  file: string | undefined,
): Promise<string> {
  const { timeout = defaultTimeout(DEFAULT_TIMEOUT), onLog, cwd: _cwd, ...inputs } = settings;
  const key = digest(engine.url, inputs, file);
  const deadline = now() + timeout;
  let image: string | undefined;
  // Each start holds the image by a name of its own. The engine removes an image with its last name, so it does the
  // counting for the starts of all processes and machines.
  const tag = settings.tag ?? `formulas-build:${randomBytes(6).toString("hex")}`;
  // In turn, so that the image does not go while another start is naming it. A failed start waits for nobody.
  if (!settings.tag) engine.ownImage(scope, tag, (remove) => (image ? inTurn(key, remove) : remove()));
  const party = parties.get(key) ?? { members: 0 };
  parties.set(key, party);
  party.members++;

  async function takeOutcome(): Promise<DockerResult | undefined> {
    if (!party.outcome) return undefined;
    const { result, tag: built } = party.outcome;
    if (result.exitCode === 0 && built !== tag) {
      const { exitCode } = await engine.docker(scope, { args: ["tag", built, tag], timeout: 60_000 });
      if (exitCode !== 0) return undefined;
    }
    if (onLog) for (const line of result.output.split("\n")) onLog(line);
    return result;
  }

  async function run(): Promise<DockerResult> {
    const command = {
      ...buildCommand(settings, file, tag, await engine.identify()),
      timeout: deadline - now(),
      onLine: onLog,
    };
    const result = await engine.docker(scope, command);
    if (result.timedOut) return result;
    party.outcome = { result, tag };
    // A start that comes after this may come after a change to the files.
    if (parties.get(key) === party) parties.delete(key);
    return result;
  }

  const waiting = new AbortController();
  const abort = (): void => waiting.abort(scope.signal.reason);
  const cancel = after(timeout, () => waiting.abort(waitedTooLong(file, timeout)));
  scope.signal.addEventListener("abort", abort);
  try {
    scope.signal.throwIfAborted();
    const work = async (): Promise<string> => {
      const result = (await takeOutcome()) ?? (await run());
      if (result.exitCode !== 0) throw buildFailed(result, file, timeout);
      const id = await engine.imageId(tag, scope.signal);
      if (id === undefined) throw notLoaded(file, result.output);
      return id;
    };
    image = await inTurn(key, work, waiting.signal);
  } finally {
    cancel();
    scope.signal.removeEventListener("abort", abort);
    if (--party.members === 0 && parties.get(key) === party) parties.delete(key);
  }
  if (contextOf(scope).keeps && !settings.tag) notice(`keeping the image ${tag}. Remove it with: docker rmi ${tag}`);
  return image;
}

function notLoaded(file: string | undefined, output: string): FormulaError {
  const problem = `The build of ${file ?? "the inline Dockerfile"} succeeded, but the engine does not have its image.`;
  const remedy = "If BUILDX_BUILDER is set, check that this builder can load images into the engine.";
  return new FormulaError("BUILD_FAILED", `${problem}\n${remedy}`, { path: file, output });
}

function waitedTooLong(file: string | undefined, timeout: number): FormulaError {
  const problem = `The build of ${file ?? "the inline Dockerfile"} waited ${timeout} ms for an equal build to end.`;
  return new FormulaError("BUILD_FAILED", `${problem}\nIf that is only slow, raise \`timeout\`.`, { path: file });
}
