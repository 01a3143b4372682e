import type { Scope } from "@formulas/core";
import { type DockerCommand, type DockerResult, type Engine, reveal, runDocker } from "@formulas/core/toolkit";
import type { Location } from "./file/locate.ts";
import { type Model, printModel } from "./file/model.ts";
import type { Settings } from "./options.ts";

/** What each `docker compose` of one start needs. */
export interface Invocation extends Location {
  readonly engine: Engine;
  readonly settings: Settings;
  readonly envFlags: readonly string[];
}

/** Runs `docker compose` with the user's variables. */
export function runCompose(
  scope: Scope,
  invocation: Invocation,
  command: Omit<DockerCommand, "cwd" | "env">,
): Promise<DockerResult> {
  const { engine, settings, envFlags } = invocation;
  const given = Object.entries(settings.env ?? {}).map(([name, value]) => [name, reveal(value)]);
  const env = {
    ...Object.fromEntries(given),
    // To Compose, the services that this run leaves out are orphans, and they may be the developer's.
    COMPOSE_REMOVE_ORPHANS: "false",
    COMPOSE_IGNORE_ORPHANS: "true",
    COMPOSE_COMPATIBILITY: "false",
    BUILDX_NO_DEFAULT_ATTESTATIONS: "1",
  };
  const args = ["compose", "--ansi=never", "--progress=plain", ...envFlags, ...command.args];
  return runDocker(scope, engine, { ...command, args, env, cwd: settings.cwd });
}

/** Runs `docker compose` on a model in place of the files. It goes through a pipe, so that no secret reaches the disk. */
export function runOnModel(
  scope: Scope,
  invocation: Invocation,
  model: Model,
  args: readonly string[],
  terms: Pick<DockerCommand, "timeout" | "onLine">,
): Promise<DockerResult> {
  const project = ["--file=-", `--project-directory=${invocation.directory}`, `--project-name=${model.name}`];
  return runCompose(scope, invocation, { args: [...project, ...args], stdin: printModel(model), ...terms });
}
