import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** Whether a process was started by `ancestor`, directly or through others. On Windows this is never known. */
export function isDescendant(pid: number, ancestor: number): boolean {
  for (let parent = parentOf(pid); parent > 0; parent = parentOf(parent)) if (parent === ancestor) return true;
  return false;
}

function parentOf(pid: number): number {
  if (process.platform !== "linux") {
    return Number(spawnSync("ps", ["-o", "ppid=", "-p", String(pid)], { encoding: "utf8" }).stdout);
  }
  try {
    return Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]);
  } catch {
    return 0;
  }
}
