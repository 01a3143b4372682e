// The guard: a detached process that holds its owner's tasks, and does those that are left when its input ends.
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import type { Order } from "../lifetime/guard-client.ts";
import type { Task } from "../lifetime/owners/owner.ts";
import { remove } from "../lifetime/removal.ts";
import { endAfterLinger, leaveShare } from "../lifetime/sharing/ending.ts";
import { registeredDriver } from "../service/driver-registry.ts";
import { evictEntries } from "../service/warm-starts/entries.ts";
import { adoptLedgers, saveLedger } from "./ledger.ts";

const owner = process.argv[2] ?? "";
const registered = new Map<number, Task>();
const unfinished = new Set<Task>();
const work = new Set<Promise<unknown>>();

/** Pauses before each further try of a failed task: long enough for an engine to restart. */
const RETRIES = [200, 500, 1000, 2000, 4000, 8000, 15_000];
/** Pauses before each further sweep: a creation that the owner had asked for can finish after its death. */
const SWEEPS = [300, 700, 2000, 4000];

async function perform(task: Task): Promise<void> {
  if (task.kind === "share") {
    leaveShare(task);
    return endAfterLinger(task);
  }
  if (task.kind !== "fork") return remove(task);
  await import(task.module);
  const dropping = registeredDriver(task.driver)?.forks?.drop(task.site as never, task.name);
  await Promise.race([dropping, delay(60_000, undefined, { ref: false })]);
}

async function attempt(task: Task): Promise<boolean> {
  try {
    await perform(task);
    return true;
  } catch {
    return false;
  }
}

async function retryUntilDone(task: Task, succeeded: boolean): Promise<void> {
  let done = succeeded;
  for (const pause of RETRIES) if (!done) done = await delay(pause).then(() => attempt(task));
  if (task.kind === "labelled") for (const pause of SWEEPS) await delay(pause).then(() => attempt(task));
  // What is on an engine that is down stays in the ledger, for a later guard.
  if (done || task.kind === "fork") unfinished.delete(task);
  save();
}

/** Newest first, as a scope releases. Only what can still write, a process, must end before the rest begins. */
async function performAll(tasks: readonly Task[]): Promise<void> {
  const distinct = [...new Map(tasks.map((task) => [JSON.stringify(task), task])).values()].reverse();
  for (const task of distinct) unfinished.add(task);
  save();
  const running: Promise<void>[] = [];
  for (const kinds of [["process"], ["labelled", "directory"], ["fork"], ["volume", "image", "share"], ["woken"]]) {
    for (const task of distinct.filter(({ kind }) => kinds.includes(kind))) {
      const first = attempt(task);
      running.push(first.then((succeeded) => retryUntilDone(task, succeeded)));
      if (task.kind !== "share") await first;
    }
  }
  await Promise.all(running);
}

let saving = false;
function save(): void {
  if (saving) return;
  saving = true;
  setImmediate(() => {
    saving = false;
    saveLedger({ owner, tasks: [...registered.values(), ...unfinished] });
  });
}

function track(job: Promise<unknown>): void {
  const settled = job.catch(() => {}).finally(() => work.delete(settled));
  work.add(settled);
}

function handleOrder(line: string): void {
  let order: Order;
  try {
    order = JSON.parse(line);
  } catch {
    // The owner died in the middle of this line.
    return;
  }
  if (order.order === "register") registered.set(order.id, order.task);
  else if (order.order === "unregister") registered.delete(order.id);
  else track(performAll([order.task]));
  save();
}

async function finish(): Promise<void> {
  const left = [...registered.values()];
  registered.clear();
  track(performAll(left));
  await Promise.all(work);
  saveLedger({ owner, tasks: [...unfinished] });
  process.exit(0);
}

// A CI runner or a closing terminal may signal every process of the job. The guard ends when its work does.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
// A driver's stray error must not end the rest of the clean-up.
process.on("uncaughtException", () => {});
process.title = "formulas-guard";

createInterface({ input: process.stdin }).on("line", handleOrder).on("close", finish).on("error", finish);
track(adoptLedgers(performAll));
track(evictEntries());
