// The rule of ownership, which docs/architecture.md states: a thing goes only when its owner is known to have ended.
// This file alone decides that. "unknown" permits nothing: it removes no thing, frees no lock and signals no process.

import { systemCode } from "../../base/errors/wrapping.ts";
import type { CallOptions, Engine, Labels } from "../../engine/engine.ts";
import { ifMissing } from "../../engine/errors.ts";
import { isPortFree } from "./held-port.ts";
import { HOME_LABEL, homeLabel, jobIn, MAKER_LABEL, OWNER_LABEL } from "./labels.ts";
import { here, processFacts, UNKNOWN } from "./place.ts";
import { parseStamp, type Stamp } from "./stamp.ts";

/** What is known of an owner. */
export type Status = "ended" | "running" | "unknown";

/**
 * `"ended"` or `"running"` where that is certain, and `"unknown"` for another machine's or container's process.
 * `nearby` says that the stamp was found on this machine, so that another boot can only be an earlier one.
 */
export function processStatus(stamp: string, nearby = true): Status {
  const theirs = parseStamp(stamp);
  if (!theirs || !isOfThisMachine(theirs, nearby)) return "unknown";
  const { boot, pids } = here();
  if (theirs.boot !== boot) return nearby && theirs.boot !== UNKNOWN && boot !== UNKNOWN ? "ended" : "unknown";
  if (theirs.pids !== pids || (boot === UNKNOWN && !nearby)) return "unknown";
  return isRunning(theirs) ? "running" : "ended";
}

function isOfThisMachine({ name, boot, user, machine }: Stamp, nearby: boolean): boolean {
  const ours = here();
  if (name === ours.name) return true;
  // Clones of one virtual machine, which meet on a remote engine, differ only in their names.
  if (!nearby || (user ?? ours.user) !== ours.user) return false;
  return (boot === ours.boot && boot !== UNKNOWN) || (machine === ours.machine && machine !== UNKNOWN);
}

function isRunning({ pid, began }: Stamp): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (systemCode(error) === "ESRCH") return false;
  }
  const found = processFacts(pid);
  return !found.zombie && (found.began === began || found.began === UNKNOWN || began === UNKNOWN);
}

/** Whether a process that has left its stamp in the state folder is known to have ended. */
export function hasEnded(stamp: string): boolean {
  return processStatus(stamp) === "ended";
}

/** The status of a process that has also written down a port that it holds. */
export async function statusWithPort(stamp: string, port: number | undefined): Promise<Status> {
  const status = processStatus(stamp);
  return status === "running" && port && (await isPortFree(port)) ? "ended" : status;
}

/** The status of the owner of something on an engine. A share counts as ended only with the job that it was made in. */
export function ownerStatus(engine: Engine, labels: Labels, options?: CallOptions): Promise<Status> {
  return statusOnEngine(engine, labels, labels[OWNER_LABEL], options);
}

/** The status of the process that made something which is meant to outlive it. Only its own state folder may judge. */
export async function makerStatus(engine: Engine, labels: Labels): Promise<Status> {
  return labels[HOME_LABEL] === homeLabel(engine) ? statusOnEngine(engine, labels, labels[MAKER_LABEL]) : "unknown";
}

async function statusOnEngine(engine: Engine, labels: Labels, stamp = "", options?: CallOptions): Promise<Status> {
  const job = await jobStatus(engine, labels, options);
  if (!job) return processStatus(stamp, !engine.remote);
  // Only from inside a job that still runs can one see that one of its processes has ended.
  return processStatus(stamp, false) === "ended" ? "ended" : job;
}

/** The status of the job that something was made in, or `undefined` if it was made in none. */
export async function jobStatus(engine: Engine, labels: Labels, options?: CallOptions): Promise<Status | undefined> {
  const containers = jobIn(labels);
  if (!containers) return undefined;
  try {
    const running = await Promise.all(
      containers.map(async ({ id, started }) => {
        const found = await engine.containers.state(id, options).catch(ifMissing);
        // One that was started again is another job.
        return found?.running && Date.parse(found.startedAt) === started;
      }),
    );
    return running.some(Boolean) ? "running" : "ended";
  } catch {
    return "unknown";
  }
}
