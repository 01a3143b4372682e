// What a Kubernetes node changes on a machine unless it is kept from doing so.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** The kernel changes these by itself. */
const RESTLESS = /\/(ns_last_pid|perf_event_max_sample_rate|tainted|stat_refresh)$/;

/** @param {string} path */
function contentsOf(path) {
  try {
    return readFileSync(path, "utf8").trim();
  } catch {
    return "unreadable";
  }
}

/**
 * The files below a folder that can be written.
 * @param {string} folder
 */
function settingsIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((path) => !RESTLESS.test(path) && (statSync(path).mode & 0o600) === 0o600);
}

/** The groups at the top of each hierarchy, and those directly below this process's own. */
function controlGroups() {
  const parents = contentsOf("/proc/self/cgroup")
    .split("\n")
    .flatMap((line) => {
      const [, controllers = "", own = ""] = line.split(":");
      const top = join("/sys/fs/cgroup", controllers.replace("name=", "") || "unified");
      return [top, join(top, own)];
    });
  return parents
    .filter(existsSync)
    .flatMap((parent) => readdirSync(parent, { withFileTypes: true }))
    .filter((entry) => entry.isDirectory())
    .map(({ parentPath, name }) => join(parentPath, name));
}

/** Each sysctl and each parameter of a kernel module with its value, and the control groups that exist. */
export function machineSettings() {
  const parameters = readdirSync("/sys/module").map((name) => join("/sys/module", name, "parameters"));
  const files = ["/proc/sys", ...parameters.filter(existsSync)].flatMap(settingsIn);
  const settings = new Map(files.map((path) => [path, contentsOf(path)]));
  for (const group of controlGroups()) settings.set(group, "present");
  return settings;
}

/**
 * A line for each difference.
 * @param {Map<string, string>} before
 */
export function changesSince(before) {
  const after = machineSettings();
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path) !== after.get(path))
    .map((path) => `\n  ${path}: ${before.get(path) ?? "absent"}, then ${after.get(path) ?? "absent"}`);
}
