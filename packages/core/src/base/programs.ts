import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of a program that is built beside core's entry points. */
export function programPath(file: "engine-thread.cjs" | "guard.mjs"): string {
  return join(dirname(fileURLToPath(import.meta.url)), file);
}

/** The environment for such a program: without the test's preloads, and without libraries' debug output of secrets. */
export function programEnv(): NodeJS.ProcessEnv {
  const { NODE_OPTIONS, NODE_V8_COVERAGE: _coverage, DEBUG: _debug, ...rest } = process.env;
  // Under Yarn's Plug'n'Play, the preload is how packages are found.
  return process.versions.pnp ? { ...rest, NODE_OPTIONS } : rest;
}
