import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineFormula } from "@formulas/core";
import { sleep } from "@formulas/core/service";
import { findEngine, now } from "@formulas/core/toolkit";
import { postgres } from "@formulas/postgres";
import { imageToPull } from "./registry.js";

/** Each phase, and the span in ms after its beginning within which the kill falls. */
const PHASES = Object.entries({ pull: 400, create: 900, wait: 200, init: 200, fork: 200, stop: 500 });
const AT_ONCE = 3;
const GIVE_UP = 60_000;

/** @param {number} seed */
function randomNumbers(seed) {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/**
 * Kills `count` owners at random moments, some with their whole group and some with their guard.
 * Gives what was left, and how long each clean-up took. The Postgres that victims attach to is another run's, and must live.
 * @param {{ count: number, seed: number, settle: number }} options
 */
export function killOwners({ count, seed, settle }) {
  const bystanders = defineFormula({
    name: "soak",
    async acquire(scope) {
      const folder = mkdtempSync(join(tmpdir(), "formulas-soak-"));
      scope.defer(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
      const [db, { image }] = await Promise.all([
        scope.start(postgres({ cache: false })),
        scope.start(imageToPull(folder)),
      ]);
      return { db, home: join(folder, "home"), image };
    },
  });

  return bystanders.use(async ({ db, home, image }) => {
    const random = randomNumbers(seed);
    const env = { ...process.env, FORMULAS_HOME: home, DEBUG: "formulas", SOAK_SERVER: db.url, SOAK_PULL_IMAGE: image };
    const plans = Array.from({ length: count }, (_, n) => {
      const [phase = "", span = 0] = PHASES[n % PHASES.length] ?? [];
      return {
        phase,
        delay: random() * span,
        group: random() < 0.5,
        guardToo: n % 7 === 1,
        mark: randomUUID(),
        pid: 0,
      };
    });
    const queue = [...plans];
    /** @type {number[]} */
    const times = [];
    async function lane() {
      for (let plan = queue.shift(); plan; plan = queue.shift()) {
        plan.pid = await kill(plan, env);
        const killed = now();
        while ((await leftBy([plan])).length > 0 && now() - killed < GIVE_UP) await sleep(200);
        times.push(now() - killed);
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, lane));

    const client = await db.connect();
    async function allLeft() {
      const { rows } = await client.query(
        "select datname from pg_database where datname like 'formulas\\_%' and datname <> 'formulas_snapshot'",
      );
      const volumes = await (await findEngine()).list("formulas.cache");
      const halfFilled = volumes.filter(({ labels }) => labels["formulas.home"] === home).map(({ name }) => name);
      return [...(await leftBy(plans)), ...halfFilled, ...rows.map(({ datname }) => `database ${datname}`)];
    }
    for (const deadline = now() + settle; (await allLeft()).length > 0 && now() < deadline; ) await sleep(200);
    return { left: await allLeft(), times, withGuard: plans.filter(({ guardToo }) => guardToo).length };
  });
}

/** @param {{ mark: string, pid: number }[]} plans */
async function leftBy(plans) {
  const engine = await findEngine();
  const found = await Promise.all(["soak", "formulas.pid"].map((label) => engine.list(label)));
  return found
    .flat()
    .filter(({ labels }) =>
      plans.some(({ mark, pid }) => labels.soak === mark || labels["formulas.pid"] === String(pid)),
    )
    .map(({ kind, name }) => `${kind} ${name}`);
}

/**
 * @param {{ phase: string, delay: number, group: boolean, guardToo: boolean, mark: string }} plan
 * @param {NodeJS.ProcessEnv} env
 */
async function kill({ phase, delay, group, guardToo, mark }, env) {
  const cwd = import.meta.dirname;
  const victim = spawn(process.execPath, ["victim.js"], {
    cwd,
    detached: true,
    env: { ...env, SOAK_PHASE: phase, SOAK_MARK: mark },
  });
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

  if (guardToo) {
    // Frozen first, or it would start another guard.
    victim.kill("SIGSTOP");
    await sleep(500);
    const guard = /guard: process (\d+)/.exec(log)?.[1];
    if (guard) process.kill(Number(guard), "SIGKILL");
  }
  process.kill(group ? -pid : pid, "SIGKILL");
  await ended;
  if (guardToo) {
    const nextStart =
      'await (await import("@formulas/core")).network().use(() => new Promise((done) => setTimeout(done, 300)))';
    await once(
      spawn(process.execPath, ["--input-type=module", "--eval", nextStart], { cwd, env, stdio: "ignore" }),
      "close",
    );
  }
  return pid;
}
