import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { invalidOption } from "../../../base/options/rules.ts";
import { conceal } from "../../../base/secrets/mask.ts";
import { variable } from "../../../base/settings.ts";
import { mirrorRegistry } from "../../image-names/mirror.ts";
import { configFolder, type DockerConfig, parseConfig, readConfig } from "../config.ts";
import type { RegistryLogin } from "../thread/images.ts";

/** A login for a registry, if there is one, and where it came from or why there is none. */
export interface Credentials {
  readonly login?: RegistryLogin;
  readonly explanation: string;
}

const HUB = "https://index.docker.io/v1/";

/** Finds the credentials for a registry: in our variables, `DOCKER_AUTH_CONFIG`, Docker's configuration, then Podman's. */
export async function credentialsFor(registry: string, signal: AbortSignal): Promise<Credentials> {
  const serveraddress = registry === "docker.io" ? HUB : registry;
  const troubles: string[] = [];
  const found = (login: RegistryLogin, source: string): Credentials => {
    for (const secret of [login.password, login.identitytoken, login.registrytoken]) conceal(secret ?? "");
    return { login: { ...login, serveraddress }, explanation: `The credentials came from ${source}.` };
  };
  const own = fromVariables(registry);
  if (own) return found(own, "FORMULAS_REGISTRY_USER and FORMULAS_REGISTRY_PASSWORD");

  for (const [source, config] of configurations()) {
    const helper = textOf(entryFor(config.credHelpers, registry)) ?? textOf(config.credsStore);
    const program = `docker-credential-${helper}`;
    const answer = helper && (await askHelper(program, serveraddress, signal));
    if (typeof answer === "object") return found(answer, program);
    if (answer) troubles.push(`${program} ${answer}`);
    const saved = fromEntry(entryFor(config.auths, registry));
    if (saved) return found(saved, source);
  }
  return {
    explanation: `No credentials were found for ${registry}${troubles.length ? `: ${troubles.join("; ")}` : ""}.`,
  };
}

// They are the mirror's, and go to no other registry.
function fromVariables(registry: string): RegistryLogin | undefined {
  if (registry !== mirrorRegistry()) return undefined;
  const username = variable("FORMULAS_REGISTRY_USER");
  const password = process.env.FORMULAS_REGISTRY_PASSWORD;
  if (username && password) return { username, password };
  if (!username && !password) return undefined;
  throw invalidOption("FORMULAS_REGISTRY_USER and FORMULAS_REGISTRY_PASSWORD", "must both be set, but only one is.");
}

function* configurations(): Generator<readonly [source: string, config: DockerConfig]> {
  yield ["DOCKER_AUTH_CONFIG", parseConfig(variable("DOCKER_AUTH_CONFIG") ?? "", "DOCKER_AUTH_CONFIG")];
  const runtime = variable("XDG_RUNTIME_DIR");
  const files = [
    join(configFolder(), "config.json"),
    variable("REGISTRY_AUTH_FILE") ?? (runtime && join(runtime, "containers/auth.json")),
    join(variable("XDG_CONFIG_HOME") ?? join(homedir(), ".config"), "containers/auth.json"),
  ];
  for (const file of files) if (file) yield [file, readConfig(file)];
}

/** The entry for a registry in a map whose keys are hosts or URLs. */
function entryFor(entries: unknown, registry: string): unknown {
  const hostOf = (key: string): string =>
    (key.replace(/^https?:\/\//, "").split("/")[0] ?? "").replace(/^(index|registry-1)\.docker\.io$/, "docker.io");
  const all = Object.entries(entries ?? {});
  const exact = registry === "docker.io" ? HUB : registry;
  return (all.find(([key]) => key === exact) ?? all.find(([key]) => hostOf(key) === registry))?.[1];
}

function fromEntry(entry: unknown): RegistryLogin | undefined {
  const field = (name: string): string | undefined => textOf((entry as Record<string, unknown> | undefined)?.[name]);
  const pair = /^([^:]*):(.*)$/s.exec(Buffer.from(field("auth") ?? "", "base64").toString());
  const login = {
    username: pair?.[1] ?? field("username"),
    password: pair?.[2] ?? field("password"),
    identitytoken: field("identitytoken"),
    registrytoken: field("registrytoken"),
  };
  return login.password || login.identitytoken || login.registrytoken ? login : undefined;
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

// Windows starts a batch file, such as gcloud's helper, only through cmd. From its own folder, its path needs no quoting.
function commandFor(program: string): { file: string; args: string[]; cwd?: string } {
  const folders = process.platform === "win32" ? (process.env.PATH ?? "").split(delimiter).filter(Boolean) : [];
  const found = folders
    .flatMap((folder) =>
      ["exe", "cmd", "bat"].map((ending) => ({ cwd: folder.replaceAll('"', ""), name: `${program}.${ending}` })),
    )
    .find(({ cwd, name }) => existsSync(join(cwd, name)));
  if (!found || found.name.endsWith(".exe")) return { file: program, args: ["get"] };
  return { file: variable("ComSpec") ?? "cmd.exe", args: ["/d", "/c", `.\\${found.name}`, "get"], cwd: found.cwd };
}

/** Gives the helper's login, or what it did instead. */
function askHelper(program: string, server: string, signal: AbortSignal): Promise<RegistryLogin | string> {
  if (!/^[\w.-]+$/.test(program)) return Promise.resolve("is not the name of a program");
  return new Promise((resolve) => {
    // Long enough to answer a keychain's dialog.
    const options = { signal, timeout: 30_000, killSignal: "SIGKILL", windowsHide: true } as const;
    const { file, args, cwd } = commandFor(program);
    const child = execFile(file, args, { ...options, cwd }, (error, stdout, stderr) => {
      if (error?.code === "ENOENT") return resolve("is not on the PATH");
      if (error?.killed) return resolve("did not answer in 30 s");
      const words = `${stdout}\n${stderr}`.split("\n").find((line) => line.trim() && !/[{}]|Secret/.test(line));
      if (error) return resolve(`said "${words?.trim().slice(0, 200) ?? ""}"`);
      const { Username, Secret } = parseConfig(stdout, `the answer of ${program}`) as Record<string, unknown>;
      const [username, password] = [textOf(Username), textOf(Secret)];
      if (!password) return resolve("has none");
      resolve(username === "<token>" ? { identitytoken: password } : { username, password });
    });
    child.stdin?.on("error", () => {}).end(server);
  });
}
