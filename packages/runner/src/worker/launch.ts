// Finds a run's host, or starts it. Workers may arrive at the same moment: the one that makes the folder starts it.
import { spawn } from "node:child_process";
import { closeSync, existsSync, lstatSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { type Channel, openChannel } from "../channel/client.ts";
import { socketIn } from "../channel/place.ts";
import { programPath } from "../channel/programs.ts";
import { fail } from "./calls.ts";

/** What a host is started with. */
export interface Launch {
  readonly folder: string;
  readonly config: string;
  readonly owner: number;
  readonly cwd: string;
}

/** A host that has answered. */
export interface Host {
  readonly channel: Channel;
  readonly pid: number | undefined;
  readonly folder: string;
}

// Kept now, as a runner may replace it to follow a test file's timers.
const pause = setTimeout;
const POLL = 10;
const TRIES = 12_000;

/** Connects to the host in a folder. With `launch` it starts one if there is none, and otherwise gives `undefined`. */
export function reachHost(folder: string, launch: Launch): Promise<Host>;
export function reachHost(folder: string): Promise<Host | undefined>;
export async function reachHost(folder: string, launch?: Launch): Promise<Host | undefined> {
  let launched: number | undefined;
  for (let tries = 0; tries < TRIES; tries++) {
    if (launch && launched === undefined && makeFolder(folder)) launched = await startHost(launch);
    if (!isPrivate(folder)) return fail("START_FAILED", `${folder} is not private to this user. Remove it.`);
    const channel = await openChannel(socketIn(folder)).catch(() => undefined);
    const pid = launched ?? (Number(read(join(folder, "pid"))) || undefined);
    if (channel) return { channel, pid, folder };
    if (!launch) return undefined;
    if (pid && !isRunning(pid)) {
      const printed = read(join(folder, "output"));
      rmSync(folder, { recursive: true, force: true });
      if (launched) return fail("START_FAILED", `The process for the services ended at once.\n${printed}`);
    }
    await pause(POLL);
  }
  return fail("START_FAILED", `The process for the services does not answer in ${folder}. Remove that folder.`);
}

/** Waits until a host that is ending has cleaned up. */
export async function untilGone({ channel, pid, folder }: Host): Promise<void> {
  channel.close();
  // A new host may have the folder by now, so its process id counts too.
  const isThere = (): boolean => existsSync(folder) && Number(read(join(folder, "pid"))) === pid;
  for (let tries = 0; tries < TRIES && pid && isThere() && isRunning(pid); tries++) await pause(POLL);
}

function makeFolder(folder: string): boolean {
  try {
    mkdirSync(folder, { mode: 0o700 });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

// Whoever listens there decides which databases the tests write to.
function isPrivate(folder: string): boolean {
  const stats = lstatSync(folder, { throwIfNoEntry: false });
  const uid = process.getuid?.();
  return !stats || uid === undefined || (stats.isDirectory() && stats.uid === uid && (stats.mode & 0o077) === 0);
}

async function startHost(launch: Launch): Promise<number> {
  const { NODE_TEST_CONTEXT: _test, NODE_V8_COVERAGE: _coverage, ...env } = process.env;
  // It prints to a file. A runner waits until a worker's own output is closed, and the host outlives the worker.
  const output = openSync(join(launch.folder, "output"), "a");
  const detach = process.versions.bun ? [programPath("detach.mjs")] : [];
  const child = spawn(process.execPath, [...detach, programPath("host-process.mjs"), JSON.stringify(launch)], {
    cwd: launch.cwd,
    env: { ...env, ELECTRON_RUN_AS_NODE: "1" },
    // In a session of its own, it sees its owner end, even by Ctrl-C, and stops the services in good order.
    detached: true,
    stdio: ["ignore", detach.length > 0 ? "pipe" : output, output],
    windowsHide: true,
  });
  closeSync(output);
  child.unref();
  if (child.pid === undefined) {
    rmSync(launch.folder, { recursive: true, force: true });
    const error = await new Promise<Error>((resolve) => child.on("error", resolve));
    return fail("START_FAILED", `Could not start a process for the services in ${launch.cwd}: ${error.message}`);
  }
  const pid = (child.stdout && Number(await text(child.stdout))) || child.pid;
  writeFileSync(join(launch.folder, "pid"), String(pid));
  return pid;
}

function read(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
