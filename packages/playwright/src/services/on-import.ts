// A test file may import the app's pool, which reads its URL at once. Playwright has no hook before a file loads, so
// the import of this package waits for the services. An import cannot await, so a short program does the waiting.
import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type ErrorCode, FormulaError } from "@formulas/core";

/** Who asks for services. */
export interface Asker {
  /** The id of Playwright's main process. */
  readonly runner: number;
  /** The id of the process that will use them. */
  readonly user: number;
}

/** The services of this process. */
export interface Found {
  readonly address: string;
  /** Set if they are those of `formulas run`: one that Playwright started as its web server, or an earlier one. */
  readonly command?: "webServer" | "earlier";
}

/** What the program writes. */
export type Answer =
  | { readonly found: Found; readonly env: NodeJS.ProcessEnv }
  | { readonly failure: { readonly code: ErrorCode; readonly message: string } };

// Files that are ES modules and files that are not each load a copy of this module.
const key = Symbol.for("formulas.playwright");

/** Finds or starts this process's services, and sets their variables. A process that only lists tests has none. */
export function servicesOnImport(): Found | undefined {
  const isWorker = process.env.TEST_WORKER_INDEX !== undefined && process.send !== undefined;
  const [command, ...options] = process.argv.slice(2);
  if (!isWorker && (command !== "test" || options.includes("--list"))) return undefined;
  const kept = process as { [key]?: Found };
  kept[key] ??= ask(isWorker);
  return kept[key];
}

function ask(isWorker: boolean): Found {
  const asker: Asker = { runner: isWorker ? process.ppid : process.pid, user: process.pid };
  const program = join(dirname(fileURLToPath(import.meta.url)), "reserve.mjs");
  const { output, error, signal, status } = spawnSync(process.execPath, [program, JSON.stringify(asker)], {
    stdio: ["ignore", "ignore", "inherit", "pipe"],
    encoding: "utf8",
  });
  if (!output?.[3]) {
    const reason = error?.message ?? (signal ? `stopped by ${signal}` : `exit code ${status}`);
    throw new FormulaError(signal ? "ABORTED" : "START_FAILED", `The services did not start: ${reason}.`);
  }
  const answer = JSON.parse(output[3]) as Answer;
  if ("failure" in answer) throw new FormulaError(answer.failure.code, answer.failure.message);

  const { FORMULAS_SERVICES: _address, ...env } = answer.env;
  // Workers inherit the main process's variables, and would take its address for that of a `formulas run`.
  for (const name of Object.keys(process.env)) if (!(name in answer.env)) delete process.env[name];
  Object.assign(process.env, isWorker ? answer.env : env);
  return answer.found;
}
