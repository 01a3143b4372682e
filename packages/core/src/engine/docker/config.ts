import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { notice } from "../../base/debug.ts";
import { reasonOf } from "../../base/errors/wrapping.ts";
import { variable } from "../../base/settings.ts";

/** What we read of Docker's `config.json`. Anyone may have written it, so nothing in it has a known type. */
export type DockerConfig = Readonly<
  Partial<Record<"currentContext" | "auths" | "credHelpers" | "credsStore", unknown>>
>;

/** The folder of the `docker` command's configuration. */
export function configFolder(): string {
  return resolve(variable("DOCKER_CONFIG") ?? join(homedir(), ".docker"));
}

/** A file in the format of `config.json`. A missing one is empty. */
export function readConfig(file: string = join(configFolder(), "config.json")): DockerConfig {
  try {
    return parseConfig(readFileSync(file, "utf8"), file);
  } catch (error) {
    const absent = ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
    return absent ? {} : ignored(file, reasonOf(error));
  }
}

/** Text in the format of `config.json`. Like the `docker` command, it warns of damage and goes on. */
export function parseConfig(text: string, source: string): DockerConfig {
  try {
    return JSON.parse(text.trim() || "{}") ?? {};
  } catch {
    // The parser's own message would quote the text, which holds passwords.
    return ignored(source, "it is not valid JSON");
  }
}

const warned = new Set<string>();

function ignored(source: string, reason: string): DockerConfig {
  if (!warned.has(source)) notice(`ignoring ${source}: ${reason}`);
  warned.add(source);
  return {};
}
