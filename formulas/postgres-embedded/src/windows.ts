// On Windows, Postgres refuses to run with an administrator's rights, which `pg_ctl start` drops for it. As pg_ctl
// inherits none of our files, it also gets a hidden console, which the server and its children share.
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { FormulaError } from "@formulas/core";
import { invalidOption, sleep } from "@formulas/core/service";
import { type Cluster, endWith, type Program, readIfThere, startProgram } from "./program.ts";

/** Starts the server, and resolves once it has a process, or has failed. */
export async function startThroughPgCtl(cluster: Cluster, flags: readonly string[]): Promise<Program> {
  const { scope, scratch, data, timeout } = cluster;
  // Always a new name: a file that we made could be closed to the server, and an earlier server may still hold its own.
  const log = join(scratch, `postgres-${randomUUID()}.log`);
  const seconds = String(Math.ceil(timeout / 1000));
  const args = ["start", "-D", data, "-l", log, "-t", seconds, "-o", flags.map(quoteForCmd).join(" ")];
  const pgCtl = await startProgram(scope, cluster, "pg_ctl", args, log);

  const pidFile = join(data, "postmaster.pid");
  const readPid = (): number => Number(/^(\d+)\r?\n/.exec(readIfThere(pidFile))?.[1] ?? 0);
  // Not ended by an abort: a server whose id we never learn could not be stopped.
  while (!readPid() && !pgCtl.hasEnded()) await sleep(3);
  const pid = readPid();
  if (!pid) {
    while (!pgCtl.hasEnded()) await sleep(3, scope.signal);
    return pgCtl;
  }

  const forget = endWith(scope, pid);
  return {
    pid,
    output: pgCtl.output,
    hasEnded() {
      if (isRunning(pid)) return false;
      forget();
      return true;
    },
    // Only a server that shuts down in good order removes this file.
    succeeded: () => !existsSync(pidFile),
    failure() {
      const output = pgCtl.output();
      return new FormulaError("START_FAILED", `embeddedPostgres did not start: postgres ended.\n${output}`, { output });
    },
  };
}

/** One argument for the line that pg_ctl gives to cmd: quoted as programs read it, and then escaped for cmd itself. */
export function quoteForCmd(argument: string): string {
  if (/^[\w=./:-]+$/.test(argument)) return argument;
  if (/[\r\n]/.test(argument))
    throw invalidOption("embeddedPostgres(): `settings` and `args`", "cannot hold a line break on Windows.");
  const quoted = `"${argument.replace(/(\\*)"/g, '$1$1\\"').replace(/(\\+)$/, "$1$1")}"`;
  return quoted.replace(/[()%!^"<>&|]/g, "^$&");
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
