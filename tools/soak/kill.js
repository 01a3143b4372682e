import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { sleep } from "@formulas/core/service";
import { fateOf, processStamp } from "@formulas/core/toolkit";

/**
 * One kill. `via` runs the victim as if on another kind of machine, and `laterVia` runs the next start there.
 * @typedef {object} Kill
 * @property {string} phase
 * @property {number} delay
 * @property {boolean} group
 * @property {boolean} guardToo
 * @property {string} mark
 * @property {boolean} hasProc
 * @property {string[]} via
 * @property {string[]} laterVia
 */

/** The stamp of each guard that a program has named in its debug lines, by its process id. @type {Map<number, string>} */
const guards = new Map();

/** The ids of those that still run. One may be starting only now, and will yet write to the state folder. */
export function runningGuards() {
  for (const [pid, stamp] of guards) if (fateOf(stamp) === "ended") guards.delete(pid);
  return [...guards.keys()];
}

/**
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} env
 */
function run([file = "", ...args], env) {
  const child = spawn(file, args, { cwd: import.meta.dirname, detached: true, env });
  createInterface({ input: child.stderr }).on("line", (line) => {
    const pid = Number(/guard: process (\d+)/.exec(line)?.[1]);
    if (pid) guards.set(pid, processStamp(pid));
    // Forgets those that have ended, before another process can get their id.
    if (pid) runningGuards();
  });
  return child;
}

/**
 * Runs a program that starts something, and so sweeps up after owners that have ended.
 * @param {NodeJS.ProcessEnv} env
 * @param {string[]} via
 */
export async function nextStart(env, via) {
  const source =
    'await (await import("@formulas/core")).network().use(() => new Promise((done) => setTimeout(done, 300)))';
  await once(run([...via, process.execPath, "--input-type=module", "--eval", source], env), "close");
}

/**
 * Starts victim.js, kills it, and gives its process id.
 * @param {Kill} kill
 * @param {NodeJS.ProcessEnv} env
 */
export async function killVictim({ phase, delay, group, guardToo, mark, hasProc, via, laterVia }, env) {
  const victim = run([...via, process.execPath, "victim.js"], { ...env, SOAK_PHASE: phase, SOAK_MARK: mark });
  const pid = Number(victim.pid);
  let log = "";
  victim.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const ended = once(victim, "close");
  const entered = await Promise.race([once(victim.stdout, "data").then(() => true), ended.then(() => false)]);
  if (entered) await sleep(delay);
  if (!entered || victim.exitCode !== null)
    throw new Error(`A victim failed by itself in the phase "${phase}":\n${log}`);

  let guard = 0;
  if (guardToo) {
    // Frozen first, or it would start another guard.
    victim.kill("SIGSTOP");
    await sleep(500);
    guard = Number(/guard: process (\d+)/.exec(log)?.[1] ?? 0);
    if (guard) process.kill(guard, "SIGKILL");
  }
  process.kill(group ? -pid : pid, "SIGKILL");
  await ended;
  // Without /proc, a dead process looks alive until the system has collected it, which can take seconds.
  while (guard && !hasProc && existsSync(`/proc/${guard}`)) await sleep(50);
  if (guardToo) await nextStart(env, laterVia);
  return pid;
}
