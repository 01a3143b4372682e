import { readFileSync, readlinkSync } from "node:fs";
import { homedir, hostname } from "node:os";
import { digest, uniqueSuffix } from "../../formula/identity.ts";

const UNKNOWN = "0";
let place: { machine: string; boot: string; pids: string } | undefined;

/** Where this process's id means something: the machine, its present boot, and the pid namespace. */
export function here(): { machine: string; boot: string; pids: string } {
  place ??= {
    machine: hashOf(() => `${hostname()} ${process.getuid?.() ?? homedir()}`),
    boot: hashOf(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8")),
    pids: hashOf(() => readlinkSync("/proc/self/ns/pid")),
  };
  return place;
}

function hashOf(read: () => string): string {
  try {
    return digest(read()).slice(0, 10);
  } catch {
    return UNKNOWN;
  }
}

function stat(pid: number): { ended: boolean; began: string } {
  try {
    const text = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    return { ended: fields[0] === "Z" || fields[0] === "X", began: fields[19] ?? UNKNOWN };
  } catch {
    return { ended: false, began: UNKNOWN };
  }
}

/** A unique name for a process, from which others can tell whether it has ended, even if its id is used again. */
export function processStamp(pid: number = process.pid): string {
  const { machine, boot, pids } = here();
  return [machine, boot, pids, pid, stat(pid).began, uniqueSuffix()].join(".");
}

/**
 * `"ended"` or `"running"` where that is certain, and `"unknown"` for another machine's or container's process.
 * `nearby` says that the stamp was found on this machine, so that another boot can only be an earlier one.
 */
export function fateOf(stamp: string, nearby = true): "ended" | "running" | "unknown" {
  const [machine, boot, pids, id, began] = stamp.split(".");
  const pid = Number(id);
  if (machine !== here().machine || !(pid > 0)) return "unknown";
  if (boot !== here().boot) return nearby ? "ended" : "unknown";
  if (pids !== here().pids || (boot === UNKNOWN && !nearby)) return "unknown";
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ESRCH") return "ended";
  }
  const found = stat(pid);
  return found.ended || (found.began !== UNKNOWN && began !== UNKNOWN && found.began !== began) ? "ended" : "running";
}

/** The process id in a stamp. */
export function pidOf(stamp: string): number {
  return Number(stamp.split(".")[3]);
}

/** Whether a stamp tells its process from a later one with the same id. Only Linux gives the start time. */
export function isExact(stamp: string): boolean {
  return stamp.split(".")[4] !== UNKNOWN;
}
