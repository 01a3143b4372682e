import { join } from "node:path";
import { FormulaError, type Scope } from "@formulas/core";
import { invalidOption } from "@formulas/core/service";
import { concealPassword, type DockerResult, debug, quoteOutput } from "@formulas/core/toolkit";
import { type Invocation, runCompose } from "../command.ts";
import { noteBaseImages } from "./base-image.ts";
import { envFilesIn, mayNameEnvFiles, refuseLostCharacters, refuseUnreadableEnvFiles } from "./env-files.ts";
import { noComposeFile } from "./locate.ts";
import { type Model, parseModel } from "./model.ts";

const TIMEOUT = 120_000;

/** Has Compose read the files. Without `name`, the project is named as `docker compose` would name it. */
export async function loadModel(scope: Scope, invocation: Invocation, name: string | undefined): Promise<Model> {
  const { files = [], profiles = [], services = [] } = invocation.settings;
  const args = [
    ...files.map((file) => `--file=${file}`),
    ...profiles.map((profile) => `--profile=${profile}`),
    ...(name ? [`--project-name=${name}`] : []),
    ...["config", "--format=json"],
  ];
  const read = (...flags: string[]): Promise<DockerResult> =>
    runCompose(scope, invocation, { args: [...args, ...flags, "--", ...services], data: true, timeout: TIMEOUT });
  // Only the second form still says which env files the services have.
  const needsBoth = mayNameEnvFiles(invocation.settings, invocation);
  const [result, asWritten] = await Promise.all([read(), needsBoth ? read("--no-interpolate") : undefined]);
  // Compose 2.25 prints YAML whatever it is asked for.
  if (result.exitCode === 0 ? !result.data.startsWith("{") : /unknown flag: --progress/.test(result.output)) {
    const remedy = "Update it to 2.26 or later: https://docs.docker.com/compose/install/";
    throw new FormulaError("CLI_NOT_FOUND", `The \`docker\` command's Compose plugin is too old.\n${remedy}`);
  }
  const ownEnvFiles = asWritten?.exitCode === 0 ? envFilesIn(asWritten.data) : [];
  refuseUnreadableEnvFiles(ownEnvFiles);
  if (result.exitCode !== 0) throw unreadable(invocation, result);
  if (result.output) debug(`compose: ${result.output}`);
  const model = parseModel(result.data);
  const { path } = invocation;
  if (Object.keys(model.services).length === 0) {
    const remedy = "If they all belong to profiles, turn one on with `profiles`.";
    throw new FormulaError("INVALID_COMPOSE_FILE", `${path} has no service to start.\n${remedy}`, { path });
  }
  const { envFiles = [join(invocation.directory, ".env")] } = invocation.settings;
  refuseLostCharacters(result.data, path, [...envFiles, ...ownEnvFiles]);
  concealPasswords(model);
  await noteBaseImages(model);
  for (const service of Object.values(model.services)) {
    // The choice has been made, and a later command must not make it again.
    delete service.profiles;
    for (const other of Object.keys(service.depends_on ?? {}))
      if (!model.services[other]) delete service.depends_on?.[other];
  }
  return model;
}

/** Refuses an option that names a service which this run does not have. */
export function requireService(model: Model, name: string, option: string): void {
  if (Object.hasOwn(model.services, name)) return;
  const known = Object.keys(model.services).join(", ");
  throw invalidOption(option, `names "${name}", which is not among the services of this run: ${known}.`);
}

function unreadable({ path, settings }: Invocation, { output, exitCode, timedOut }: DockerResult): FormulaError {
  if (/no configuration file provided/.test(output)) return noComposeFile(settings.cwd, output);
  const files = settings.files?.join(", ") ?? path;
  const quoted = quoteOutput(output);
  const details = { path, output, exitCode };
  if (timedOut)
    return new FormulaError("COMPOSE_FAILED", `Compose had not read ${files} after ${TIMEOUT} ms:\n${quoted}`, details);
  const missing = /(?:open|stat|CreateFile) (.+?): (?:no such file|The system cannot find)/.exec(output)?.[1];
  if (missing) {
    return new FormulaError("FILE_NOT_FOUND", `${files} needs ${missing}, which does not exist:\n${quoted}`, {
      ...details,
      path: missing,
    });
  }
  const unknown = /no such service: (\S+)/.exec(output)?.[1];
  if (unknown && settings.services?.includes(unknown)) {
    return invalidOption("compose(): services", `names "${unknown}", which is not a service of ${files}.`);
  }
  const remedy = /\\x00|UTF-8/.test(output) ? "\nOne of its files is not in UTF-8. Save it as UTF-8." : "";
  const line = Number(/yaml: line (\d+)/.exec(output)?.[1]) || undefined;
  return new FormulaError("INVALID_COMPOSE_FILE", `Compose cannot use ${files}:\n${quoted}${remedy}`, {
    ...details,
    line,
  });
}

// Logs in errors often repeat them.
function concealPasswords({ services }: Model): void {
  const variables = Object.values(services).flatMap(({ environment }) => Object.entries(environment ?? {}));
  const names = [
    ...Object.entries(services).flatMap(([name, { image = "" }]) => [name, ...image.split(/[/:]/)]),
    ...variables.flatMap(([name, value]) => (/(user|name|_db|database|vhost)$/i.test(name) ? [value] : [])),
  ];
  for (const [name, value] of variables) {
    const isSecret = /(password|passwd|_pass|secret|token|_key)$/i.test(name);
    if (isSecret && value && value.length >= 8) concealPassword(value, names);
  }
}
