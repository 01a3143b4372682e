import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { FormulaError } from "@formulas/core";
import type { Settings } from "../options.ts";

const NAMES = ["compose.yaml", "compose.yml", "docker-compose.yml", "docker-compose.yaml"];

/** Where a project's files are. */
export interface Location {
  /** The first compose file, or `cwd` if `COMPOSE_FILE` names it. */
  readonly path: string;
  /** The folder of that file, where its `.env` is. */
  readonly directory: string;
}

/** Checks that the named files exist. Without `files`, Compose does the finding, and we only follow it for errors. */
export function locate({ cwd, files, envFiles = [] }: Settings): Location {
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw notFound(cwd, `The folder ${cwd} does not exist.`);
  for (const file of files ?? []) requireFile(file, "compose file");
  for (const file of envFiles) requireFile(file, "env file");
  const path = files?.[0] ?? nearestFile(cwd);
  return path ? { path, directory: dirname(path) } : { path: cwd, directory: cwd };
}

/** The error for a folder in which Compose found no file. */
export function noComposeFile(cwd: string, output: string): FormulaError {
  const problem = `There is no compose file in ${cwd} or above it. Looked for ${NAMES.join(", ")}.`;
  return new FormulaError("FILE_NOT_FOUND", `${problem}\nName it with \`files\`, or its folder with \`cwd\`.`, {
    path: cwd,
    output,
  });
}

/** The files that Compose may take from a folder when none is named. */
export function usualFiles(folder: string): string[] {
  return NAMES.flatMap((name) => [name, name.replace(".", ".override.")]).map((name) => join(folder, name));
}

function nearestFile(folder: string): string | undefined {
  const found = NAMES.map((name) => join(folder, name)).find(isFile);
  return found ?? (dirname(folder) === folder ? undefined : nearestFile(dirname(folder)));
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function requireFile(path: string, kind: string): void {
  if (!isFile(path)) throw notFound(path, `The ${kind} ${path} does not exist, or is not a file.`);
}

function notFound(path: string, message: string): FormulaError {
  return new FormulaError("FILE_NOT_FOUND", message, { path });
}
