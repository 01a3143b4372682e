import { spawn } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FormulaError, type Scope } from "@formulas/core";
import { endProcessWith } from "@formulas/core/service";
import { serverAccount } from "./account.ts";

/** Where the programs lie, and where they work. */
export interface Installation {
  readonly programs: string;
  readonly scratch: string;
}

/** One server's files, and what bounds the waits for it. */
export interface Cluster extends Installation {
  readonly scope: Scope;
  readonly data: string;
  readonly timeout: number;
}

/** One of Postgres's programs, running until it ends or `scope` stops. */
export interface Program {
  readonly pid: number;
  hasEnded(): boolean;
  succeeded(): boolean;
  /** The last lines that it has printed. */
  output(): string;
  /** The error for its having ended. */
  failure(): FormulaError;
}

const LINES_SHOWN = 20;

// The user's PG* variables, locale and time zone are meant for something else.
const inherited = /^(PATH|SYSTEMROOT|COMSPEC|LD_LIBRARY_PATH)$/i;

/**
 * Starts a program on its own: a shared server outlives this process, so it prints to a file and not to a pipe.
 * With `ownLog`, the program writes that file itself.
 */
export async function startProgram(
  scope: Scope,
  home: Installation,
  name: string,
  args: readonly string[],
  ownLog?: string,
): Promise<Program> {
  scope.signal.throwIfAborted();
  const logFile = ownLog ?? join(home.scratch, `${name}.log`);
  const log = ownLog ? "ignore" : openSync(logFile, "w", 0o600);
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => inherited.test(key)));
  let child: ReturnType<typeof spawn>;
  try {
    child = spawn(join(home.programs, name), args, {
      ...serverAccount(),
      cwd: home.scratch,
      env: { ...env, TZ: "UTC", LC_ALL: "C" },
      stdio: ["ignore", log, log],
      // On Windows a detached program has no console, so each of its children would open a window.
      detached: process.platform !== "win32",
      windowsHide: true,
    });
  } finally {
    if (log !== "ignore") closeSync(log);
  }
  const { pid } = child;
  if (pid === undefined) throw cannotRun(name, await new Promise((resolve) => child.once("error", resolve)));
  child.unref();
  child.once("exit", endWith(scope, pid));

  const output = (): string => readIfThere(logFile).trimEnd().split("\n").slice(-LINES_SHOWN).join("\n");
  return {
    pid,
    output,
    hasEnded: () => child.exitCode !== null || child.signalCode !== null,
    succeeded: () => child.exitCode === 0,
    failure() {
      const how = child.signalCode ? `by ${child.signalCode}` : `with exit code ${child.exitCode}`;
      const details = { output: output(), exitCode: child.exitCode ?? undefined };
      return new FormulaError(
        "START_FAILED",
        `embeddedPostgres did not start: ${name} ended ${how}.\n${details.output}`,
        details,
      );
    },
  };
}

/** Has one of Postgres's programs ended with `scope`. The returned function takes that back. */
export function endWith(scope: Scope, pid: number): () => void {
  // After SIGQUIT, unlike SIGKILL, Postgres ends its children and frees its shared memory.
  return endProcessWith(scope, pid, { signal: process.platform === "win32" ? "SIGKILL" : "SIGQUIT", group: true });
}

/** The text of a file that a program may not have written yet. */
export function readIfThere(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

function cannotRun(name: string, cause: NodeJS.ErrnoException): FormulaError {
  const remedy =
    cause.code === "ENOENT"
      ? "On Linux the binaries need glibc, which Alpine lacks. Use a Debian image, or postgres() from @formulas/postgres."
      : "If the temporary folder is mounted noexec, set TMPDIR to another one.";
  return new FormulaError("START_FAILED", `embeddedPostgres cannot run ${name}: ${cause.message}\n${remedy}`, {
    cause,
  });
}
