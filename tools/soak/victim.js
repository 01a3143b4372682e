// A user's program that prints "now" when it enters a phase, and is killed some time after.
import { container, stack, wait } from "@formulas/core";

const { SOAK_PHASE = "", SOAK_MARK = "", SOAK_SERVER = "", SOAK_PULL_IMAGE = "" } = process.env;
const labels = { soak: SOAK_MARK };
const idle = { image: "busybox:latest", command: ["sleep", "600"], labels };
const members = {
  a: container({ ...idle, mounts: [{ type: "volume", target: "/v", name: `soak-${SOAK_MARK}` }] }),
  b: container({ ...idle, shared: { linger: 200 } }),
};
const now = () => console.log("now");

/** @type {Record<string, () => Promise<unknown>>} */
const phases = {
  async pull() {
    now();
    await container({ ...idle, image: SOAK_PULL_IMAGE, pull: "always" }).start();
  },
  async create() {
    now();
    await stack(members).start();
  },
  async wait() {
    const forEver = wait.until(() => new Promise(now));
    await stack({ ...members, c: container({ ...idle, wait: forEver }) }).start();
  },
  async init() {
    /** @param {import("@formulas/postgres").PostgresConnection} db */
    async function run(db) {
      const client = await db.connect();
      now();
      await client.query("select pg_sleep(600)");
    }
    const { postgres } = await import("@formulas/postgres");
    await postgres({ init: { run, inputs: [] }, container: { labels }, shared: process.pid % 2 === 0 }).start();
  },
  async fork() {
    const { postgres } = await import("@formulas/postgres");
    const db = await postgres.attach(SOAK_SERVER, { init: { sql: "create table t (n int)" } }).start();
    now();
    for (let n = 0; n < 1000; n++) await Promise.all([db.fork(), db.fork().then((fork) => fork.stop())]);
  },
  async stop() {
    const started = await stack(members).start();
    now();
    await started.stop();
  },
};

await phases[SOAK_PHASE]?.();
setTimeout(() => {}, 600_000);
