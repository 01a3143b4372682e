// CI jobs that run in containers of the engine, where the guard ends with the job.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { sleep } from "@formulas/core/service";
import { findEngine, now } from "@formulas/core/toolkit";
import { inJob } from "../testing/machines.js";
import { docker } from "./docker.js";
import { nextStart } from "./kill.js";
import { randomNumbers } from "./random.js";

/**
 * Starts job.js. One that is to `stay` passes when its input ends.
 * @param {"pass" | "stay"} ending
 * @param {string[]} flags
 */
async function startJob(ending, flags = []) {
  const name = `formulas-soak-job-${randomUUID()}`;
  const [file = "", ...args] = inJob(name, import.meta.dirname, ["--rm", "--interactive", ...flags]);
  const child = spawn(file, [...args, process.execPath, "job.js", ending], { stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(child, "close").then(([code]) => code);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const id = String((await lines.next()).value);
  return {
    id,
    ended,
    /** How its Postgres started, once it has. */
    ready: lines.next().then(({ value }) => value),
    finish: () => child.stdin.end() && ended,
    kill: () => docker("kill", name).then(() => ended),
  };
}

/**
 * All that these jobs have made and that is still there.
 * @param {string[]} ids
 */
async function madeBy(ids) {
  const all = await (await findEngine()).list("formulas.job");
  return all.flatMap(({ kind, name, labels }) => {
    const job = ids.find((id) => labels["formulas.job"]?.startsWith(id));
    return job ? [{ job, name, what: `${"formulas.cache" in labels ? "cache" : kind} ${name}` }] : [];
  });
}

/**
 * Runs jobs in turn, beside one that runs throughout. Every other one is killed: the first when it is ready, and the
 * rest at random moments. Gives what went wrong.
 * @param {{ count: number, seed: number, settle: number }} options
 */
export async function runJobs({ count, seed, settle }) {
  const random = randomNumbers(seed);
  const began = now();
  const bystander = await startJob("stay");
  const ids = /** @type {string[]} */ ([]);
  const faults = [];
  try {
    await bystander.ready;
    const startTime = now() - began;
    const itsOwn = await madeBy([bystander.id]);
    for (let n = 1; n <= count; n++) {
      const killed = n % 2 === 1;
      const job = await startJob(killed ? "stay" : "pass");
      ids.push(job.id);
      if (n === 1 && (await job.ready) && (await madeBy(ids)).length === 0) faults.push("a job's things have no label");
      if (killed) await sleep(n === 1 ? 0 : random() * startTime).then(job.kill);
      else if ((await job.ended) !== 0) faults.push(`job ${n} failed`);

      const left = await madeBy(ids);
      // A job cannot know that a start is its last, so its warm start stays until the next job.
      const excess = killed
        ? left.filter((one) => one.job !== left[0]?.job)
        : left.filter((one) => one.job !== job.id || !one.what.startsWith("cache"));
      if (excess.length > 0) faults.push(`after job ${n}: ${excess.map(({ what }) => what).join(", ")}`);
    }
    const lost = itsOwn.length - (await madeBy([bystander.id])).length;
    if (lost !== 0) faults.push(`the job that still ran lost ${lost} things`);
  } finally {
    if ((await bystander.finish()) !== 0) faults.push("the job that still ran failed");
  }

  ids.push(bystander.id);
  for (const deadline = now() + settle; (await madeBy(ids)).length > 0 && now() < deadline; await sleep(500))
    await nextStart(process.env, []);
  return [...faults, ...(await madeBy(ids)).map(({ what }) => `at the end: ${what}`)];
}

/** Runs two jobs in turn that keep their state folder on a mount, and gives how each one's Postgres started. */
export async function runJobsWithLastingState() {
  const home = mkdtempSync(join(tmpdir(), "formulas-soak-"));
  const jobs = [];
  try {
    for (const _ of [1, 2]) {
      const job = await startJob("pass", [`--volume=${home}:/state`, "--env=FORMULAS_HOME=/state"]);
      jobs.push(job);
      await job.ended;
    }
    return await Promise.all(jobs.map(({ ready }) => ready));
  } finally {
    for (const { name } of await madeBy(jobs.map(({ id }) => id))) await docker("volume", "rm", name);
    rmSync(home, { recursive: true, force: true });
  }
}
