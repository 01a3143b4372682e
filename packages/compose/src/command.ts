import type { Scope } from "@formulas/core";
import type { DockerCommand, DockerResult, Engine } from "@formulas/core/toolkit";
import type { Location } from "./file/locate.ts";
import { type Model, printModel } from "./file/model.ts";
import type { Settings } from "./options.ts";

/** What each `docker compose` of one start needs. */
export interface Invocation extends Location {
  readonly engine: Engine;
  readonly settings: Settings;
  readonly envFlags: readonly string[];
  /** The variables of this process that Compose must not see. */
  readonly unset?: readonly string[];
}

/** Runs `docker compose` with the user's variables. */
export function runCompose(
  scope: Scope,
  invocation: Invocation,
  command: Omit<DockerCommand, "cwd">,
): Promise<DockerResult> {
  const { engine, settings, envFlags, unset } = invocation;
  const env = {
    ...command.env,
    ...settings.env,
    // To Compose, the services that this run leaves out are orphans, and they may be the developer's.
    COMPOSE_REMOVE_ORPHANS: "false",
    COMPOSE_IGNORE_ORPHANS: "true",
    COMPOSE_COMPATIBILITY: "false",
    BUILDX_NO_DEFAULT_ATTESTATIONS: "1",
  };
  const args = ["compose", "--ansi=never", "--progress=plain", ...envFlags, ...command.args];
  return engine.docker(scope, { ...command, args, env, unset, cwd: settings.cwd });
}

/** A variable that Compose will find in its environment. */
export function variableOf({ settings }: Invocation, name: string): string | undefined {
  const given = settings.env?.[name];
  return (typeof given === "string" ? given : process.env[name]) || undefined;
}

/** Runs `docker compose` on a model in place of the files. It goes through a pipe, so that no secret reaches the disk. */
export function runOnModel(
  scope: Scope,
  invocation: Invocation,
  model: Model,
  args: readonly string[],
  terms: Pick<DockerCommand, "timeout" | "onLine" | "env" | "ownTempFolder">,
): Promise<DockerResult> {
  const project = ["--file=-", `--project-directory=${invocation.directory}`, `--project-name=${model.name}`];
  return runCompose(scope, invocation, { args: [...project, ...args], stdin: printModel(model), ...terms });
}
