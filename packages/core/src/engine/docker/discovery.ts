import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { FormulaError } from "../../base/errors/formula-error.ts";
import { reasonOf, systemCode } from "../../base/errors/wrapping.ts";
import { variable } from "../../base/settings.ts";
import type { Endpoint } from "../engine.ts";
import { configFolder, readConfig } from "./config.ts";
import { DEFAULT_URL, toEndpoint } from "./endpoint.ts";

/** A place where an engine may be, and why we look there. */
export interface Candidate {
  readonly endpoint: Endpoint;
  readonly source: string;
  /** If the user has named it: how to take that back. */
  readonly undo?: string;
  /** The Docker context that describes it, and the configuration that has this context. */
  readonly context?: { readonly name: string; readonly folder: string };
}

/** The places to try, in order. An engine that the user has named is the only one. */
export function candidates(): readonly Candidate[] {
  const host = variable("DOCKER_HOST");
  if (host) {
    return [
      { endpoint: toEndpoint(host, "DOCKER_HOST", tlsSettings()), source: "DOCKER_HOST", undo: "unset DOCKER_HOST" },
    ];
  }
  const chosen = variable("DOCKER_CONTEXT");
  if (chosen) return [fromContext(chosen, `DOCKER_CONTEXT=${chosen}`, "unset DOCKER_CONTEXT")];
  const current = readConfig().currentContext;
  if (typeof current === "string" && current !== "" && current !== "default")
    return [fromContext(current, `the current Docker context, "${current}"`, "run `docker context use default`")];
  return usualPlaces().map(([url, source]) => ({ endpoint: { url }, source }));
}

// For the `docker` command, any value is a yes, even "0".
function tlsSettings(): Endpoint["tls"] {
  const verify = variable("DOCKER_TLS_VERIFY") !== undefined;
  if (!verify && !variable("DOCKER_TLS")) return undefined;
  return { directory: resolve(variable("DOCKER_CERT_PATH") ?? configFolder()), verify };
}

function fromContext(name: string, source: string, undo: string): Candidate {
  if (name === "default") return { endpoint: { url: DEFAULT_URL }, source, undo };
  const folder = configFolder();
  const id = createHash("sha256").update(name).digest("hex");
  const file = join(folder, "contexts", "meta", id, "meta.json");
  let docker: { Host: string; SkipTLSVerify?: boolean };
  try {
    docker = JSON.parse(readFileSync(file, "utf8"))?.Endpoints?.docker;
    if (typeof docker?.Host !== "string") throw new Error("it names no engine");
  } catch (cause) {
    const problem =
      systemCode(cause) === "ENOENT" ? "does not exist" : `cannot be read from ${file}: ${reasonOf(cause)}`;
    const remedy = `Choose one that \`docker context ls\` shows, or ${undo}.`;
    throw new FormulaError("ENGINE_UNAVAILABLE", `The Docker context "${name}" ${problem}.\n${remedy}`, { cause });
  }
  const directory = join(folder, "contexts", "tls", id, "docker");
  const tls = docker.SkipTLSVerify || existsSync(directory) ? { directory, verify: !docker.SkipTLSVerify } : undefined;
  const endpoint = toEndpoint(docker.Host, `The host of the Docker context "${name}"`, tls);
  return { endpoint, source, undo, context: { name, folder } };
}

function usualPlaces(): (readonly [url: string, source: string])[] {
  if (process.platform === "win32") {
    return [
      [DEFAULT_URL, "the default pipe"],
      ["npipe:////./pipe/dockerDesktopLinuxEngine", "Docker Desktop"],
      ["npipe:////./pipe/podman-machine-default", "Podman machine"],
    ];
  }
  const home = homedir();
  const runtime = variable("XDG_RUNTIME_DIR") ?? `/run/user/${process.getuid?.()}`;
  const at = (source: string, ...path: string[]) => [`unix://${join(...path)}`, source] as const;
  return [
    [DEFAULT_URL, "the default socket"],
    at("Docker Desktop", home, ".docker/run/docker.sock"),
    at("Docker Desktop", home, ".docker/desktop/docker.sock"),
    at("rootless Docker", runtime, "docker.sock"),
    at("Colima", variable("COLIMA_HOME") ?? join(home, ".colima"), "default/docker.sock"),
    at("Colima", variable("XDG_CONFIG_HOME") ?? join(home, ".config"), "colima/default/docker.sock"),
    at("OrbStack", home, ".orbstack/run/docker.sock"),
    at("Rancher Desktop", home, ".rd/docker.sock"),
    ...(process.platform === "darwin"
      ? [
          at("Podman machine", tmpdir(), "podman/podman-machine-default-api.sock"),
          at("Podman machine", home, ".local/share/containers/podman/machine/podman.sock"),
        ]
      : [at("rootless Podman", runtime, "podman/podman.sock"), at("Podman", "/run/podman/podman.sock")]),
  ];
}

/** The environment in which the `docker` command reaches this engine and no other. */
export function commandEnv({ endpoint: { url, tls }, context }: Candidate): NodeJS.ProcessEnv {
  const env = { ...process.env };
  for (const name of ["HOST", "CONTEXT", "TLS", "TLS_VERIFY", "CERT_PATH"]) delete env[`DOCKER_${name}`];
  // By name, a context also keeps its builder.
  if (context) return { ...env, DOCKER_CONTEXT: context.name, DOCKER_CONFIG: context.folder };
  const secured = tls && { DOCKER_CERT_PATH: tls.directory, [tls.verify ? "DOCKER_TLS_VERIFY" : "DOCKER_TLS"]: "1" };
  return { ...env, ...secured, DOCKER_HOST: url };
}
