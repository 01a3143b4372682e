import { randomUUID } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineFormula } from "@formulas/core";
import { sleep } from "@formulas/core/service";
import { findEngine, now } from "@formulas/core/toolkit";
import { postgres } from "@formulas/postgres";
import { noNamespaces, otherMachine } from "../testing/machines.js";
import { docker } from "./docker.js";
import { killVictim, runningGuards } from "./kill.js";
import { randomNumbers } from "./random.js";
import { imageToPull } from "./registry.js";

/** For each phase, the span in ms after its beginning within which the kill falls. */
const SPANS = { pull: 400, create: 900, wait: 200, init: 200, fork: 200, stop: 500 };

/** The phases in turn. Most kills fall where the moment matters: `init` and `wait` stand still, and cost the most. */
const ROUND = /** @type {(keyof typeof SPANS)[]} */ (
  "pull create wait init fork stop create fork create stop pull create fork stop create wait fork create stop".split(
    " ",
  )
);

const AT_ONCE = 3;
const GIVE_UP = 60_000;

/** The machines in turn: this one, one whose name changes after the kill, and one without /proc whose name does. */
function machines() {
  const plain = { hasProc: true, via: [], laterVia: [] };
  if (noNamespaces()) return [plain];
  const renamed = [true, false].map((proc) => ({
    hasProc: proc,
    via: otherMachine({ name: "before", proc }),
    laterVia: otherMachine({ name: "after", proc }),
  }));
  return [plain, ...renamed];
}

/**
 * The lengths of the three cycles share no factor, so each phase meets each machine, with and without its guard.
 * @param {number} count
 * @param {number} seed
 */
function planKills(count, seed) {
  const random = randomNumbers(seed);
  const kinds = machines();
  return Array.from({ length: count }, (_, n) => {
    const phase = ROUND[n % ROUND.length] ?? "create";
    const { hasProc = true, via = [], laterVia = [] } = kinds[n % kinds.length] ?? {};
    const [delay, group] = [random() * SPANS[phase], random() < 0.5];
    return { phase, delay, group, guardToo: n % 7 === 1, mark: randomUUID(), hasProc, via, laterVia, pid: 0 };
  });
}

const bystanders = defineFormula({
  name: "soak",
  async acquire(scope) {
    const folder = mkdtempSync(join(tmpdir(), "formulas-soak-"));
    scope.defer(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    const home = join(folder, "home");
    scope.defer(async () => {
      // A record may name a volume that has gone: its victim died before it could tell its guard to keep that.
      const volumes = warmStartsIn(home);
      if (volumes.length > 0) await docker("volume", "rm", "--force", ...volumes);
    });
    const [db, { image }] = await Promise.all([
      scope.start(postgres({ cache: false })),
      scope.start(imageToPull(folder)),
    ]);
    return { db, home, image };
  },
});

/**
 * Kills `count` owners at random moments, some with their whole group and some with their guard.
 * Gives what was left, and how long each clean-up took. The Postgres that victims attach to is another run's, and must live.
 * It stops early once something has been left for a minute.
 * @param {{ count: number, seed: number, settle: number, onProgress?: (done: number) => void }} options
 */
export function killOwners({ count, seed, settle, onProgress }) {
  return bystanders.use(async ({ db, home, image }) => {
    const env = { ...process.env, FORMULAS_HOME: home, DEBUG: "formulas", SOAK_SERVER: db.url, SOAK_PULL_IMAGE: image };
    const plans = planKills(count, seed);
    const queue = [...plans];
    /** @type {Map<(typeof plans)[number], number>} When each was killed whose things have not gone yet. */
    const pending = new Map();
    /** @type {number[]} */
    const times = [];

    // A lane does not wait for a clean-up. One watcher times them all, so that asking does not load the engine.
    let killing = true;
    async function lane() {
      for (let plan = queue.shift(); plan; plan = queue.shift()) {
        plan.pid = await killVictim(plan, env);
        pending.set(plan, now());
      }
    }
    async function watch() {
      for (; killing || pending.size > 0; await sleep(300)) {
        const asked = [...pending];
        const things = asked.length > 0 ? await thingsOfVictims() : [];
        for (const [plan, killed] of asked) {
          if (now() - killed > GIVE_UP) queue.length = 0;
          else if (things.some((thing) => belongs(thing, plan))) continue;
          pending.delete(plan);
          times.push(now() - killed);
          onProgress?.(times.length);
        }
      }
    }
    const lanes = Promise.all(Array.from({ length: AT_ONCE }, lane)).finally(() => {
      killing = false;
      queue.length = 0;
    });
    await Promise.all([lanes, watch()]);

    const client = await db.connect();
    async function allLeft() {
      const { rows } = await client.query(
        "select datname from pg_database where datname like 'formulas\\_%' and datname <> 'formulas_snapshot'",
      );
      const saved = warmStartsIn(home);
      const volumes = await (await findEngine()).list("formulas.cache");
      return [
        ...(await thingsOfVictims()).filter((thing) => plans.some((plan) => belongs(thing, plan))),
        ...volumes.filter(({ name, labels }) => labels["formulas.home"] === home && !saved.includes(name)),
        ...rows.map(({ datname }) => ({ kind: "database", name: datname })),
        ...runningGuards().map((pid) => ({ kind: "guard", name: pid })),
      ].map(({ kind, name }) => `${kind} ${name}`);
    }
    for (const deadline = now() + settle; (await allLeft()).length > 0 && now() < deadline; ) await sleep(200);
    return { left: await allLeft(), times, withGuard: plans.filter(({ guardToo, pid }) => guardToo && pid).length };
  });
}

/**
 * The volumes of the warm starts that victims have finished saving, such as the bare server. Those are meant to stay.
 * @param {string} home
 * @returns {string[]}
 */
function warmStartsIn(home) {
  const folder = join(home, "cache");
  const records = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];
  return records.map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")).store.name);
}

async function thingsOfVictims() {
  return (await findEngine()).list("formulas.owner");
}

/**
 * @param {{ labels: Readonly<Record<string, string>> }} thing
 * @param {{ mark: string, pid: number }} plan
 */
function belongs({ labels }, { mark, pid }) {
  return labels.soak === mark || labels["formulas.pid"] === String(pid);
}
