// Leases, outages of the API server, and the forwards of shares.
import { execFileSync } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";
import { container, stack, wait } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { expect, test } from "vitest";
import { eventually, failure, folder, kubectl } from "../../../tools/testing/index.ts";
import { get, idle, ownNamespace, script, setEnv, unreliableApi, userProgram, web } from "./fixtures.ts";

/** The one child of a process that has this title. */
const childOf = ({ pid }, title) => Number(execFileSync("pgrep", ["-P", String(pid), "-f", title]));

const isRunning = (pid) =>
  /^[^Z]/.test(execFileSync("sh", ["-c", 'ps -o stat= -p "$0"; true', String(pid)]).toString());

/** Kills a program and its guard, so that neither can act on the other's end. */
function killWithGuard(owner) {
  const guard = childOf(owner, "formulas-guard");
  process.kill(guard, "SIGSTOP");
  owner.child.kill("SIGKILL");
  process.kill(guard, "SIGKILL");
}

test("the cluster removes the things and shares of an owner that was killed with its guard, and no other's", async () => {
  const { contents } = await ownNamespace();
  setEnv({ FORMULAS_KUBERNETES_LEASE: "9000" });
  const options = JSON.stringify({ ...web(), env: { A: "b" } });
  const owner = userProgram(
    `await core.stack({ own: core.container(${options}), shared: core.container({ ...${options}, shared: true }) }).start();
    console.log("up"); await stay();`,
    { FORMULAS_HOME: folder() },
  );
  await container(web()).use(async (survivor) => {
    await owner.line();
    const keeper = childOf(owner, "formulas-forwards");
    killWithGuard(owner);
    const left = [`pod/${survivor.name}`, expect.stringMatching(/^job/)];
    await eventually(async () => expect(await contents()).toEqual(left), 60_000);
    await eventually(() => expect(isRunning(keeper)).toBe(false));
    expect(await get(survivor)).toBe("hello");
  });
});

test("an outage shorter than the lease costs no pod, no line of a log, no port and no start", async () => {
  await ownNamespace();
  const api = await unreliableApi();
  setEnv({ FORMULAS_KUBERNETES_LEASE: "18000" });
  const lines = [];
  const counting = web("(n=0; while sleep 0.05; do echo $((n += 1)); done) & true");
  await container({ ...counting, onLog: (line) => lines.push(Number(line)) }).use(async (running) => {
    const oneShot = container({ ...script("sleep 6"), wait: wait.exit(), onLog() {} }).use(() => "ended");
    await eventually(() => expect(lines.length).toBeGreaterThan(50));
    const mend = api.fail();
    const late = container(web()).use(get);
    await delay(12_000);
    mend();
    expect([await oneShot, await late]).toEqual(["ended", "hello"]);
    // Past the deadline that the cluster knew before the outage.
    for (let n = 0; n < 12; n++) await delay(1000).then(api.cut);
    expect(await get(running)).toBe("hello");
    await eventually(() => expect(lines.length).toBeGreaterThan(300));
    expect(lines).toEqual(lines.map((_, at) => at + 1));
  });
});

test("after a longer outage the pod has gone, and the next start works", async () => {
  const { contents } = await ownNamespace();
  const api = await unreliableApi();
  setEnv({ FORMULAS_KUBERNETES_LEASE: "6000" });
  await container(idle).use(async (lost) => {
    const mend = api.fail();
    expect((await failure(lost.inspect())).code).toBe("ENGINE_UNAVAILABLE");
    await eventually(async () => expect(await contents()).toEqual([]), 60_000);
    mend();
    expect((await failure(lost.exec(["true"]))).message).toContain("has no pod");
    expect(await stack({ next: container(web()) }).use(({ next }) => get(next))).toBe("hello");
  });
  await eventually(async () => expect(await contents()).toEqual([]));
});

test("a share keeps its address and its lease when its maker, its guard and its keeper are killed", async () => {
  const { name, contents } = await ownNamespace();
  setEnv({ FORMULAS_KUBERNETES_LEASE: "9000", FORMULAS_HOME: folder() });
  const source = `const db = await postgres({ shared: { linger: 1 } }).start(); console.log(JSON.stringify([db.port, db.database]));`;
  const holder = () => userProgram(`process.chdir(${JSON.stringify(process.cwd())}); ${source} await stay();`);
  const maker = holder();
  const [port] = JSON.parse(await maker.line());

  await postgres({ shared: { linger: 1 } }).use(async (db) => {
    const databases = async () =>
      (await (await db.connect()).query("select datname from pg_database")).rows.map((row) => row.datname);
    expect(db.port).toBe(port);

    // A guard drops its owner's fork through the same forward.
    const other = holder();
    const [, fork] = JSON.parse(await other.line());
    expect(await databases()).toContain(fork);
    other.child.kill("SIGKILL");
    await eventually(async () => expect(await databases()).not.toContain(fork));

    const keeper = childOf(maker, "formulas-forwards");
    killWithGuard(maker);
    process.kill(keeper, "SIGKILL");
    await delay(15_000);
    expect(await databases()).toContain(db.database);
    expect(await kubectl("get", "pods", `--namespace=${name}`, "--output=name")).toBe(`pod/${db.container.name}`);
  });
  await eventually(async () => expect(await contents()).toEqual([]));
});
