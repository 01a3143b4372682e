import { dirname, resolve } from "node:path";
import { defineFormula, type Formula, FormulaError, type Scope } from "@formulas/core";
import { defaultTimeout, sleep } from "@formulas/core/service";
import type { FullConfig } from "@playwright/test";
import { type AppServer, readAppServer } from "./options.ts";
import { type ServerProcess, spawnServer } from "./process.ts";
import { freePort, whyNotReady } from "./ready.ts";

const POLL = 50;
/** Another process can take a free port before the server does. */
const PORTS_TRIED = 3;

/** The app's server, once it is ready. */
export interface RunningApp {
  readonly url: string;
  /** Throws if it has ended. */
  assertRunning(): void;
}

/** The app's server on a free port, with these services' variables. */
export function appServerFormula(
  given: AppServer | string,
  { configFile }: FullConfig,
  variables: Readonly<Record<string, string>>,
): Formula<RunningApp> {
  const options = readAppServer(given);
  const { command, path, timeout = defaultTimeout() } = options;
  const cwd = resolve(configFile ? dirname(configFile) : ".", options.cwd ?? ".");

  function failure(code: "START_FAILED" | "WAIT_TIMEOUT", problem: string, server: ServerProcess): FormulaError {
    const output = server.output();
    const quoted = output ? `\nThe end of its output:\n${output}` : "";
    return new FormulaError(code, `The app's server (${command}) ${problem}.${quoted}`, { output });
  }

  async function untilReadyOrEnded(server: ServerProcess, port: number): Promise<void> {
    const deadline = AbortSignal.timeout(timeout);
    while (!server.ending()) {
      const reason = await whyNotReady(port, path, deadline);
      if (!reason) return;
      await sleep(POLL);
      if (deadline.aborted) throw failure("WAIT_TIMEOUT", `was not ready after ${timeout} ms: ${reason}`, server);
    }
  }

  async function start(scope: Scope, attempt = 1): Promise<RunningApp> {
    const port = await freePort();
    const env = { BROWSER: "none", ...process.env, ...options.env, ...variables, PORT: String(port) };
    const server = spawnServer(scope, { ...options, cwd, env });
    await untilReadyOrEnded(server, port);
    const lostPort = server.ending() && new RegExp(`EADDRINUSE.*:${port}\\b`).test(server.output());
    if (lostPort && attempt < PORTS_TRIED) return start(scope, attempt + 1);

    function assertRunning(): void {
      const ending = server.ending();
      if (ending) throw failure("START_FAILED", ending, server);
    }
    assertRunning();
    return { url: `http://localhost:${port}`, assertRunning };
  }

  return defineFormula({ name: "the app's server", acquire: (scope) => start(scope) });
}
