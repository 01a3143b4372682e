import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of a program that is built beside core's entry points. */
export function programPath(file: "engine-thread.cjs" | "guard.mjs"): string {
  return join(dirname(fileURLToPath(import.meta.url)), file);
}

/** Why this process cannot start core's programs, with what to do, if it cannot. */
export function whyNoPrograms(): string | undefined {
  const { permission, allowedNodeEnvironmentFlags: known } = process as NodeJS.Process & {
    permission?: { has(scope: string): boolean };
  };
  const needed = { worker: "--allow-worker", child: "--allow-child-process", net: "--allow-net" };
  const lacking = Object.entries(needed).filter(
    // Only newer versions of Node guard the network.
    ([scope, flag]) => permission?.has(scope) === false && (scope !== "net" || known.has(flag)),
  );
  if (lacking.length > 0)
    return `Node's permission model keeps Formulas from starting its thread and its clean-up guard.\nAdd ${lacking.map(([, flag]) => flag).join(" ")}, or run the tests without --permission.`;
  // In a CommonJS bundle, import.meta is empty.
  if (import.meta.url && existsSync(programPath("guard.mjs"))) return undefined;
  return "@formulas/core seems to have been bundled, as the programs that it starts are not beside it.\nKeep it out of the bundle: with esbuild, `--packages=external` or `--external:@formulas/*`.";
}

/** The environment for such a program: without the test's preloads, and without libraries' debug output of secrets. */
export function programEnv(): NodeJS.ProcessEnv {
  const { NODE_OPTIONS, NODE_V8_COVERAGE: _coverage, DEBUG: _debug, ...rest } = process.env;
  // Under Yarn's Plug'n'Play, the preload is how packages are found.
  return process.versions.pnp ? { ...rest, NODE_OPTIONS } : rest;
}
