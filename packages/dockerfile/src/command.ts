import { type DockerCommand, defaultPullPolicy, isSecret, reveal } from "@formulas/core/toolkit";
import type { Settings } from "./options.ts";

/**
 * Sets an untagged build apart from any image that was made in another way, so that removing it cannot take the user's.
 * It is the same for each start, as the image's id must be.
 */
const TEMPORARY_LABEL = "formulas.build=temporary";

/** The `docker build` command that gives the image the name `tag`. */
export function buildCommand(
  settings: Settings,
  file: string | undefined,
  tag: string,
): Omit<DockerCommand, "timeout"> {
  const { target, platform, pull = defaultPullPolicy() } = settings;
  // Podman's socket is used with the classic builder, which knows neither of BuildKit's flags.
  const classic = /^(0|f|false)$/i.test(process.env.DOCKER_BUILDKIT ?? "");
  const args = [
    "build",
    `--file=${file ?? "-"}`,
    `--tag=${tag}`,
    ...(classic ? ["--force-rm"] : ["--progress=plain", "--load"]),
  ];
  // An attestation holds the time of the build, and would give each one a new id.
  const env: Record<string, string> = { DOCKER_BUILDKIT: classic ? "0" : "1", BUILDX_NO_DEFAULT_ATTESTATIONS: "1" };
  if (!settings.tag) args.push(`--label=${TEMPORARY_LABEL}`);
  if (target) args.push(`--target=${target}`);
  if (platform) args.push(`--platform=${platform}`);
  if (settings.cache === false) args.push("--no-cache");
  if (pull === true || pull === "always") args.push("--pull");

  // Secrets travel in the environment, since any user can read a command line.
  for (const [name, value] of Object.entries(settings.args ?? {})) {
    if (isSecret(value)) env[name] = reveal(value);
    args.push(isSecret(value) ? `--build-arg=${name}` : `--build-arg=${name}=${value}`);
  }
  for (const [index, [id, value]] of Object.entries(settings.secrets ?? {}).entries()) {
    const variable = `FORMULAS_BUILD_SECRET_${index}`;
    if (typeof value === "string") env[variable] = value;
    // The flag's value is a line of CSV.
    const source = typeof value === "string" ? `env=${variable}` : `"src=${value.file.replaceAll('"', '""')}"`;
    args.push(`--secret=id=${id},${source}`);
  }
  return { args: [...args, settings.context], env, stdin: settings.content };
}
