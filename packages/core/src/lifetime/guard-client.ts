import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { parse } from "node:path";
import { debug, notice } from "../base/debug.ts";
import { reasonOf } from "../base/errors/wrapping.ts";
import { programEnv, programPath, whyNoPrograms } from "../base/programs.ts";
import { keepsEverything } from "../base/settings.ts";
import { preferredHome } from "../base/state/home.ts";
import type { Owner } from "../formula/context.ts";
import { KEEP_LABEL, OWNER_LABEL } from "./owners/labels.ts";
import type { Task } from "./owners/owner.ts";
import { processStamp } from "./owners/stamp.ts";

/** A line on the guard's standard input. */
export type Order =
  | { readonly order: "register"; readonly id: number; readonly task: Task }
  | { readonly order: "unregister"; readonly id: number }
  | { readonly order: "run"; readonly task: Task };

const registered = new Map<number, Task>();
let stamp: string | undefined;
let pipe: Socket | undefined;
let lastId = 0;
let guardsStarted = 0;

/** This process as an owner. Each copy of core and each worker thread is an owner of its own. */
export function processOwner(keeps: boolean = keepsEverything()): Owner {
  const pid = { "formulas.pid": String(process.pid) };
  stamp ??= processStamp();
  if (keeps) {
    const labels = { ...pid, [KEEP_LABEL]: "1" };
    return { id: stamp, labels, keeps: true, entrust: () => () => {} };
  }
  return { id: stamp, labels: { ...pid, [OWNER_LABEL]: stamp }, keeps: false, entrust: register };
}

function register(task: Task): () => void {
  const id = ++lastId;
  send({ order: "register", id, task });
  registered.set(id, task);
  return () => {
    if (registered.delete(id)) send({ order: "unregister", id });
  };
}

/** Has the guard begin `task` now. Nobody waits for it. */
export function runInGuard(task: Task): void {
  send({ order: "run", task });
}

function send(order: Order): void {
  if (!pipe) startGuard();
  pipe?.write(`${JSON.stringify(order)}\n`);
}

// The pipe is the guard's only source of orders, and its end tells the guard that we are gone, however we went.
function startGuard(): void {
  if (++guardsStarted > 20) return;
  const obstacle = whyNoPrograms();
  if (obstacle) {
    if (guardsStarted === 1) notice(`what is started stays behind if this process is killed. ${obstacle}`);
    return;
  }
  const guard = spawn(process.execPath, [programPath("guard.mjs"), processOwner().id], {
    // In a session of its own, where Ctrl-C and a kill of our process group do not reach it.
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
    windowsHide: true,
    cwd: parse(process.execPath).root,
    env: { ...programEnv(), FORMULAS_HOME: preferredHome(), ELECTRON_RUN_AS_NODE: "1" },
  });
  guard.on("error", (error) =>
    notice(`the clean-up guard did not start (${reasonOf(error)}); the next run will sweep up`),
  );
  guard.on("exit", () => {
    pipe = undefined;
    if (registered.size > 0) startGuard();
  });
  guard.unref();
  pipe = guard.stdin as Socket | undefined;
  pipe?.on("error", () => {}).unref?.();
  debug(`guard: process ${guard.pid}`);
  for (const [id, task] of registered) send({ order: "register", id, task });
}
