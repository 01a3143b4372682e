import { FormulaError, type Scope } from "@formulas/core";
import {
  after,
  contextOf,
  type DockerResult,
  digest,
  type Engine,
  notice,
  now,
  runDocker,
} from "@formulas/core/toolkit";
import { buildCommand } from "./command.ts";
import { buildFailed } from "./failure.ts";
import type { Settings } from "./options.ts";
import { temporaryTag } from "./temporary-tag.ts";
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
  const { timeout = DEFAULT_TIMEOUT, onLog, cwd: _cwd, ...inputs } = settings;
  const key = digest(engine.endpoint, inputs, file);
  const deadline = now() + timeout;
  let image: string | undefined;
  const tag = settings.tag ?? temporaryTag(scope, engine, key, () => image !== undefined);
  const party = parties.get(key) ?? { members: 0 };
  parties.set(key, party);
  party.members++;

  async function takeOutcome(): Promise<DockerResult | undefined> {
    if (!party.outcome) return undefined;
    const { result, tag: built } = party.outcome;
    if (result.exitCode === 0 && built !== tag) {
      const { exitCode } = await runDocker(scope, engine, { args: ["tag", built, tag], timeout: 60_000 });
      if (exitCode !== 0) return undefined;
    }
    if (onLog) for (const line of result.output.split("\n")) onLog(line);
    return result;
  }

  async function run(): Promise<DockerResult> {
    const command = { ...buildCommand(settings, file, tag), timeout: deadline - now(), onLine: onLog };
    const result = await runDocker(scope, engine, command);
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
      return (await engine.call("inspectImage", { image: tag }, { signal: scope.signal })).id;
    };
    image = await inTurn(key, work, waiting.signal);
  } finally {
    cancel();
    scope.signal.removeEventListener("abort", abort);
    if (--party.members === 0 && parties.get(key) === party) parties.delete(key);
  }
  if (contextOf(scope).owner.keeps && !settings.tag)
    notice(`keeping the image ${tag}. Remove it with: docker rmi ${tag}`);
  return image;
}

function waitedTooLong(file: string | undefined, timeout: number): FormulaError {
  const problem = `The build of ${file ?? "the inline Dockerfile"} waited ${timeout} ms for an equal build to end.`;
  return new FormulaError("BUILD_FAILED", `${problem}\nIf that is only slow, raise \`timeout\`.`, { path: file });
}
