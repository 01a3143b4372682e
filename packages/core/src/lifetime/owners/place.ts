// Where this process runs, in terms that another process can compare with its own.
import { randomBytes } from "node:crypto";
import { readFileSync, readlinkSync } from "node:fs";
import { homedir, hostname } from "node:os";
import { join } from "node:path";
import { containerIdHints } from "../../base/container-hints.ts";
import { preferredHome, stateFolder, statePath } from "../../base/state/home.ts";
import { writeOnce } from "../../base/state/records.ts";
import { digest } from "../../formula/identity.ts";

/** Stands for what this system does not tell, as macOS and Windows have no `/proc`. */
export const UNKNOWN = "0";

const MACHINE_FILE = "machine-v1";

/** Where a process id means something. Each field is a short hash. */
export interface Place {
  /** The host's name, with the user. It can change at any time: a Mac's does with its network. */
  readonly name: string;
  /** The machine's present boot. */
  readonly boot: string;
  /** The pid namespace. */
  readonly pids: string;
  readonly user: string;
  /** The machine itself, whatever it is called, by a random id in the state folder. */
  readonly machine: string;
}

const known = new Map<string, Place>();

/** This process's place. It only reads, so `machine` is unknown until some process has called `registerHere`. */
export function here(): Place {
  const user = process.getuid?.() ?? homedir();
  const place = known.get(preferredHome()) ?? {
    name: hashOf(() => `${hostname()} ${user}`),
    boot: hashOf(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8")),
    pids: hashOf(() => readlinkSync("/proc/self/ns/pid")),
    user: hashOf(() => String(user)),
    // The system's id tells apart machines that share a home folder. Alone it would not do: images and clones copy it.
    machine: hashOf(() => readFileSync(join(statePath(), MACHINE_FILE), "utf8") + systemId()),
  };
  if (place.machine !== UNKNOWN) known.set(preferredHome(), place);
  return place;
}

/** This process's place, after giving the machine an id if it has none. */
export function registerHere(): Place {
  if (here().machine !== UNKNOWN) return here();
  try {
    writeOnce(join(stateFolder(), MACHINE_FILE), randomBytes(16).toString("hex"));
  } catch {
    // Without a state folder, the machine is known by its name and boot.
  }
  return here();
}

/** A value that is equal for processes that can tell of each other whether they run. Only those share things and locks. */
export function sharingDomain(): unknown {
  const { name, boot, pids, user, machine } = registerHere();
  if (boot === UNKNOWN) return [user, machine === UNKNOWN ? name : machine];
  // The number of a pid namespace is used again by the next container, and by this one's next run.
  return [user, boot, pids, processFacts(1).began, containerIdHints().ownOrNeighbour];
}

/** Whether a process is a zombie, and when it began, as far as `/proc` tells. */
export function processFacts(pid: number): { zombie: boolean; began: string } {
  try {
    const text = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    return { zombie: fields[0] === "Z" || fields[0] === "X", began: fields[19] ?? UNKNOWN };
  } catch {
    return { zombie: false, began: UNKNOWN };
  }
}

function systemId(): string {
  return hashOf(() => readFileSync("/etc/machine-id", "utf8"));
}

function hashOf(read: () => string): string {
  try {
    return digest(read()).slice(0, 10);
  } catch {
    return UNKNOWN;
  }
}
