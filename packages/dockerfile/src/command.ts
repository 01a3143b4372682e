import type { Secret } from "@formulas/core";
import { currentSettings, type DockerCommand } from "@formulas/core/toolkit";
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
  { podman }: { readonly podman: boolean },
): Omit<DockerCommand, "timeout"> {
  const { target, platform, pull = currentSettings().pull } = settings;
  // Podman has no BuildKit, for which Buildx would run a container and leave it. Only secrets need that.
  const chosen = process.env.DOCKER_BUILDKIT;
  const classic = chosen ? /^(0|f|false)$/i.test(chosen) : podman && Object.keys(settings.secrets ?? {}).length === 0;
  const args = [
    "build",
    `--file=${file ?? "-"}`,
    `--tag=${tag}`,
    ...(classic ? ["--force-rm"] : ["--progress=plain", "--load"]),
  ];
  // An attestation holds the time of the build, and would give each one a new id.
  const env: Record<string, string | Secret> = {
    DOCKER_BUILDKIT: classic ? "0" : "1",
    BUILDX_NO_DEFAULT_ATTESTATIONS: "1",
  };
  if (!settings.tag) args.push(`--label=${TEMPORARY_LABEL}`);
  if (target) args.push(`--target=${target}`);
  if (platform) args.push(`--platform=${platform}`);
  if (settings.cache === false) args.push("--no-cache");
  if (pull === "always") args.push("--pull");

  // Secrets travel in the environment, since any user can read a command line.
  for (const [name, value] of Object.entries(settings.args ?? {})) {
    if (typeof value !== "string") env[name] = value;
    args.push(typeof value === "string" ? `--build-arg=${name}=${value}` : `--build-arg=${name}`);
  }
  for (const [index, [id, value]] of Object.entries(settings.secrets ?? {}).entries()) {
    const variable = `FORMULAS_BUILD_SECRET_${index}`;
    if (typeof value === "string") env[variable] = value;
    // The flag's value is a line of CSV.
    const source = typeof value === "string" ? `env=${variable}` : `"src=${value.file.replaceAll('"', '""')}"`;
    args.push(`--secret=id=${id},${source}`);
  }
  return { args: [...args, settings.context], env, stdin: settings.content, ownTempFolder: true };
}
