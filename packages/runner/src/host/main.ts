// The host: the process that holds a run's services, makes the forks and does the resets. It ends with its owner.
import { join, relative } from "node:path";
import type { Started } from "@formulas/core";
import { sleep } from "@formulas/core/service";
import { fateOf, notice, now, processStamp, reasonOf } from "@formulas/core/toolkit";
import { addressOf, socketIn } from "../channel/place.ts";
import { type Listener, listen, type Operations, type Peer } from "../channel/server.ts";
import type { Launch } from "../worker/launch.ts";
import type { Opened } from "../worker/run.ts";
import { loadConfig } from "./config.ts";
import { copierFor } from "./copies.ts";
import { all } from "./data.ts";
import { noticesOnce, offer } from "./offer.ts";
import { follow } from "./output.ts";
import { keptFolder } from "./serve.ts";
import { type Claimed, type Sets, setsOf } from "./sets.ts";
import { noteSources } from "./sources.ts";

const OWNER_POLL = 100;
const WORKERS_LIMIT = 2000;
const PAUSE_BETWEEN_RUNS = 3000;
/** After this, what a stop has not done is left to the guard. */
const STOP_LIMIT = 60_000;

const { folder, config, owner } = JSON.parse(process.argv[2] ?? "") as Launch;
const ownerStamp = processStamp(owner);
const sources = noteSources(config);
const say = noticesOnce();
const cancel = new AbortController();
const kept = keptFolder(folder).start();
let started: Started<object> | undefined;
let sets: Sets | undefined;
/** When a failed start was last reported. */
let failedAt: number | undefined;
let listener: Listener | undefined;
let stopping: Promise<unknown> | undefined;

async function start(): Promise<Sets> {
  const formula = await loadConfig(relative(".", config));
  started = await formula.start({ signal: cancel.signal });
  const copier = await copierFor(started, formula);
  if (!("env" in started)) say(`${relative(".", config)} gives no variables. A stack gives them for any member.`);
  for (const text of copier.notices) say(text);
  sets = setsOf(copier, say);
  return sets;
}

const starting = start();
const settled = starting.catch(() => {});

// A worker that is still ending would see its pool fail.
async function untilGivenBack(): Promise<void> {
  const deadline = now() + WORKERS_LIMIT;
  while (sets?.count() && now() < deadline) await sleep(10);
}

function stop(): Promise<unknown> {
  cancel.abort(new Error("the run has ended"));
  // The servers go first, so that nobody takes the time to drop forks on them.
  stopping ??= settled
    .then(untilGivenBack)
    .then(() => all([started?.stop(), sets?.stop()].flatMap((one) => one ?? [])));
  return stopping;
}

async function end(): Promise<never> {
  setTimeout(() => process.exit(1), STOP_LIMIT);
  await stop().catch(() => {});
  // The reply to whoever asked for the stop is written first.
  await new Promise(setImmediate);
  listener?.close();
  await (await kept).stop().catch(() => {});
  process.exit(0);
}

function offerOf({ number, copy, baseline }: Claimed, inherited?: Record<string, string>): object {
  const address = addressOf(socketIn(folder), number);
  return offer({ address, output: copy.output, parts: copy.own, baseline, inherited }, say);
}

/** Whether watch mode should have new services for the test file that asks. */
function isOutdated(): boolean {
  if (sets && !sources.haveChanged()) return false;
  if (sets?.count())
    say("the configuration or its `init` has changed, which takes effect once no test file is running");
  if (sets) return sets.count() === 0;
  // The cause of a failure may lie outside the files, as a stopped engine does. So it is tried again after a pause.
  return failedAt !== undefined && (sources.haveChanged() || now() - failedAt > PAUSE_BETWEEN_RUNS);
}

const operations: Operations = {
  async open(_peer, watch: boolean): Promise<Opened> {
    if (stopping) return { outdated: true };
    if (watch && isOutdated()) {
      void end();
      return { outdated: true };
    }
    await starting.catch((error: unknown) => {
      failedAt = now();
      throw error;
    });
    return {};
  },
  files: () => sources.paths(),
  async claim(peer: Peer, inherited: Record<string, string>) {
    const { claim, giveBack } = await starting;
    const set = await claim();
    peer.onLeave((cleaned) => giveBack(set.number, cleaned));
    return offerOf(set, inherited);
  },
  async reserve(_peer, pid: number) {
    const stamp = processStamp(pid);
    const { claim, giveBack } = await starting;
    const { number } = await claim();
    const timer = setInterval(() => {
      if (fateOf(stamp) !== "ended") return;
      clearInterval(timer);
      giveBack(number);
    }, OWNER_POLL);
    return addressOf(socketIn(folder), number);
  },
  async join(_peer, number: number, inherited?: Record<string, string>) {
    return offerOf((await starting).find(number), inherited);
  },
  async stop() {
    void end();
    await stop();
  },
};

// A pool that an `init` step has left open fails when its database is copied. That is no reason to end the run.
process.on("uncaughtException", (error) => notice(`an error in the services' process: ${reasonOf(error)}`));
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, end);
setInterval(() => !stopping && fateOf(ownerStamp) === "ended" && end(), OWNER_POLL);
listen(socketIn(folder), operations, follow(join(folder, "output"))).then(
  (open) => {
    listener = open;
  },
  (error: unknown) => {
    notice(`could not listen in ${folder}: ${reasonOf(error)}`);
    process.exit(1);
  },
);
