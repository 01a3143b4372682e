import { isUtf8 } from "node:buffer";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { FormulaError, type Scope } from "@formulas/core";
import { removeFolderWith } from "@formulas/core/service";
import type { Settings } from "../options.ts";
import { uniqueSuffix } from "../unique.ts";
import { isFile, type Location, usualFiles } from "./locate.ts";

/** The `--env-file` flags. A file in UTF-16, as PowerShell writes it, or with CR alone, is replaced by a plain copy. */
export function envFileFlags(scope: Scope, { envFiles }: Settings, { directory }: Location): string[] {
  if (envFiles?.length === 0) return [`--env-file=${devNull}`];
  if (envFiles) return envFiles.map((file) => `--env-file=${plainCopy(scope, file) ?? file}`);
  const usual = join(directory, ".env");
  const copy = isFile(usual) && plainCopy(scope, usual);
  return copy ? [`--env-file=${copy}`] : [];
}

function plainCopy(scope: Scope, file: string): string | undefined {
  const bytes = readFileSync(file);
  const head = bytes.toString("hex", 0, 2);
  const encoding = /^(fffe|..00)$/.test(head) ? "utf-16le" : /^(feff|00..)$/.test(head) ? "utf-16be" : undefined;
  // Latin-1 keeps each byte as it is.
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : bytes.toString("latin1");
  const endsWithCr = hasOnlyCr(text);
  if (!encoding && !endsWithCr) return undefined;
  const folder = join(tmpdir(), `formulas-env-${uniqueSuffix()}`);
  removeFolderWith(scope, folder);
  mkdirSync(folder, { mode: 0o700 });
  const copy = join(folder, basename(file));
  writeFileSync(copy, endsWithCr ? text.replaceAll("\r", "\n") : text, {
    mode: 0o600,
    encoding: encoding ? "utf8" : "latin1",
  });
  return copy;
}

function hasOnlyCr(text: string): boolean {
  return text.includes("\r") && !text.includes("\n");
}

/** Whether a service may have an `env_file`: the files say so, lead to others, or cannot be told. */
export function mayNameEnvFiles({ files, envFiles, env, cwd }: Settings, { directory }: Location): boolean {
  // Without its NULs, UTF-16 has the same words.
  const mentions = (words: RegExp, paths: readonly string[]): boolean =>
    paths.some((path) => isFile(path) && words.test(readFileSync(path, "latin1").replaceAll("\0", "")));
  if (!files) {
    const choosers = /COMPOSE_(FILE|ENV_FILES)\b/;
    const dotenvs = envFiles ?? [join(cwd, ".env"), join(directory, ".env")];
    if (choosers.test(Object.keys({ ...process.env, ...env }).join()) || mentions(choosers, dotenvs)) return true;
  }
  return mentions(/env_file|include|extends/, files ?? usualFiles(directory));
}

/** The services' own env files, in the output of `config --no-interpolate`. */
export function envFilesIn(config: string): string[] {
  type Entry = string | { path: string };
  const { services = {} } = JSON.parse(config) as { services?: Record<string, { env_file?: Entry | Entry[] }> };
  const entries = Object.values(services).flatMap((service) => service?.env_file ?? []);
  return entries.map((entry) => (typeof entry === "string" ? entry : entry.path));
}

/** Refuses a service's own `env_file` whose lines end in CR alone. Compose would silently take it for one line. */
export function refuseUnreadableEnvFiles(paths: readonly string[]): void {
  for (const path of paths) {
    if (!isFile(path) || !hasOnlyCr(readFileSync(path, "latin1").trimEnd())) continue;
    const message = `The lines of ${path} end in CR alone, which Compose cannot read.\nSave it with LF or CRLF.`;
    throw new FormulaError("INVALID_COMPOSE_FILE", message, { path });
  }
}

/**
 * Refuses a project in which a value has lost a character. Compose takes an env file in any code page, and prints
 * U+FFFD for each byte that is not UTF-8: as an escape in version 2, and as it is in version 5.
 */
export function refuseLostCharacters(json: string, composeFile: string, envFiles: readonly string[]): void {
  const line = json.split("\n").find((one) => /(?<!\\)(\\\\)*\\ufffd|\ufffd/.test(one));
  if (line === undefined) return;
  const contents = [...envFiles, composeFile].filter(isFile).map((path) => ({ path, bytes: readFileSync(path) }));
  // UTF-16 has NULs, and has been converted.
  const culprit = contents.find(({ bytes }) => !isUtf8(bytes) && !bytes.includes(0))?.path;
  const isMeant = contents.some(({ bytes }) => /\ufffd|\\ufffd/i.test(bytes.toString()));
  if (!culprit && isMeant) return;
  const field = /^\s*("[^"]*"):/.exec(line)?.[1] ?? "a list";
  const origin = culprit ? `from ${culprit}` : "most likely from an env file";
  const problem = `In ${composeFile}, the value of ${field} has a character that is not UTF-8, ${origin}.`;
  throw new FormulaError("INVALID_COMPOSE_FILE", `${problem}\nSave that file as UTF-8.`, { path: composeFile });
}
