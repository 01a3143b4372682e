import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onInitInput } from "@formulas/core/toolkit";
import { isFile } from "../config-files.ts";
import { resolveFrom } from "./config.ts";

/** The files and folders that services were made from. */
export interface Sources {
  /** Their absolute paths. */
  paths(): string[];
  /** Whether any of them is not as it was when it was read. */
  haveChanged(): boolean;
  /** Notes no more of them. */
  close(): void;
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g;

/** Notes each file and folder that an `init` in this process reads from now on, beside a module and all it imports. */
export function noteSources(module?: string): Sources {
  const states = new Map<string, string>();
  const note = (path: string): void => void (states.has(path) || states.set(path, stateOf(path)));

  // Node does not tell what an ES module has imported, so the text is read. A false match only costs a restart.
  function noteModule(path: string): void {
    if (states.has(path)) return;
    note(path);
    if (!isFile(path)) return;
    for (const [, specifier = ""] of readFileSync(path, "utf8").matchAll(RELATIVE_IMPORT)) {
      const url = resolveFrom(path, specifier);
      if (url?.startsWith("file:") && !url.includes("/node_modules/")) noteModule(fileURLToPath(url));
    }
  }

  if (module) noteModule(module);
  return {
    paths: () => [...states.keys()],
    haveChanged: () => [...states].some(([path, state]) => stateOf(path) !== state),
    close: onInitInput(note),
  };
}

function stateOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${stats.size} ${stats.mtimeMs}`;
    const names = readdirSync(path).filter((name) => name !== ".git" && name !== "node_modules");
    return JSON.stringify(names.sort().map((name) => [name, stateOf(join(path, name))]));
  } catch {
    return "missing";
  }
}
