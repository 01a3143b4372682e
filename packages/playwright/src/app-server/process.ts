import { spawn, spawnSync } from "node:child_process";
import type { Scope } from "@formulas/core";
import { endProcessWith } from "@formulas/core/service";
import { mask } from "@formulas/core/toolkit";
import type { AppServer } from "./options.ts";

/** How much of its output an error quotes, in characters. */
const QUOTED = 2000;

/** The app's server, while it runs and afterwards. */
export interface ServerProcess {
  /** How it ended, once it has. */
  ending(): string | undefined;
  /** The end of what it has printed. */
  output(): string;
}

/** Runs the command. It ends with `scope`, or by the guard if the worker is killed, with all that it has started. */
export function spawnServer(scope: Scope, { command, cwd, env, stdout }: AppServer): ServerProcess {
  const onWindows = process.platform === "win32";
  const child = spawn(command, { cwd, env, shell: true, detached: !onWindows, windowsHide: true });
  let ending: string | undefined;
  let output = "";
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      output = (output + text).slice(-QUOTED);
      if (name === "stderr" || stdout === "pipe") process[name].write(text.replace(/^(?=.)/gm, "[appServer] "));
    });
  }
  child.on("error", (error) => {
    ending = `could not be run in ${cwd} (${error.message})`;
  });
  child.on("close", (code, signal) => {
    ending ??= signal ? `was ended by ${signal}` : `exited with code ${code}`;
  });

  const { pid } = child;
  if (pid !== undefined) {
    const forget = endProcessWith(scope, pid, { group: true });
    const endOffspring = (): void => {
      if (onWindows) spawnSync("taskkill", ["/pid", String(pid), "/T", "/F"]);
      else endGroup(pid);
    };
    scope.defer(() => child.exitCode === null && child.signalCode === null && endOffspring());
    child.on("exit", () => {
      // Once the group's leader has gone, the guard would leave its other processes alone.
      if (!onWindows) endGroup(pid);
      forget();
    });
  }
  return { ending: () => ending, output: () => mask(output).trim() };
}

function endGroup(leader: number): void {
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // The group is empty.
  }
}
