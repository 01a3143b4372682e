import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { devNull } from "node:os";
import { basename, join } from "node:path";
import { FormulaError, type Scope } from "@formulas/core";
import { removeWith, stateFolder, uniqueSuffix } from "@formulas/core/toolkit";
import type { Settings } from "../options.ts";
import { isFile, type Location } from "./locate.ts";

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
  const folder = join(stateFolder("env-files"), uniqueSuffix());
  removeWith(scope, { kind: "directory", path: folder });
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

/** Refuses a service's own `env_file` whose lines end in CR alone. Compose would silently take it for one line. */
export function refuseUnreadableEnvFiles(config: string): void {
  const { services = {} } = JSON.parse(config) as { services?: Record<string, { env_file?: unknown }> };
  const entries = Object.values(services).flatMap((service) => service?.env_file ?? []) as (
    | string
    | { path: string }
  )[];
  for (const path of entries.map((entry) => (typeof entry === "string" ? entry : entry.path))) {
    if (!isFile(path) || !hasOnlyCr(readFileSync(path, "latin1").trimEnd())) continue;
    const message = `The lines of ${path} end in CR alone, which Compose cannot read.\nSave it with LF or CRLF.`;
    throw new FormulaError("INVALID_COMPOSE_FILE", message, { path });
  }
}
