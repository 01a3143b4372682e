import { once } from "node:events";
import { chownSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { container, stack, wait } from "@formulas/core";
import { fateOf } from "@formulas/core/toolkit";
import { expect, test } from "vitest";
import {
  describeOnEngine,
  docker,
  eventually,
  failure,
  folder,
  labelled,
  leftBy,
  onCluster,
} from "../../../tools/testing/index.ts";
import { coreProgram, idle, image } from "./busybox.ts";

// A pod has no named volume, so on a cluster there is one thing less.
const named = onCluster ? "" : '{ type: "volume", target: "/b", name: "formulas-test-" + process.pid }';
const withVolumes = `{ ...idle, mounts: [{ type: "volume", target: "/a" }, ${named}] }`;
const startsAll = `const s = await core.stack({ a: core.container(${withVolumes}) }).start();
  console.log((await s.a.inspect()).Mounts.find((mount) => mount.Destination === "/a").Name);`;
const gone = (pid) => eventually(async () => expect(await leftBy(pid)).toEqual([]));

/** The guard of a program that runs with DEBUG on. It must be called before the program prints. */
function guardsOf({ child }) {
  const pids = [];
  child.stderr.on("data", (chunk) =>
    pids.push(...[...String(chunk).matchAll(/guard: process (\d+)/g)].map(([, pid]) => Number(pid))),
  );
  return pids;
}

describeOnEngine("nothing is left", () => {
  test("after a body that throws", async () => {
    const formula = stack({
      a: container({ ...idle, mounts: [{ type: "volume", target: "/v", name: `formulas-test-${process.pid}` }] }),
    });
    const error = await failure(formula.use(async () => Promise.reject(await leftBy())));
    expect(error).toHaveLength(3);
    expect(await leftBy()).toEqual([]);
  });

  test("after a start that fails once the container is created", async () => {
    const missing = await failure(stack({ a: container({ image, command: ["no-such-program"] }) }).start());
    expect(missing).toMatchObject({ code: "START_FAILED", message: expect.stringContaining("Check `command`") });

    const taken = createServer().listen(0, "127.0.0.1");
    await once(taken, "listening");
    const error = await failure(container({ ...idle, ports: [{ container: 80, host: taken.address().port }] }).start());
    taken.close();
    expect(error).toMatchObject({ code: "START_FAILED", message: expect.stringContaining("host port is taken") });
    expect(await leftBy()).toEqual([]);
  });

  test("after a name that is taken, whose holder stays", async () => {
    const name = `formulas-test-taken-${process.pid}`;
    await docker("create", "--name", name, image, "true");
    const error = await failure(container({ ...idle, name }).start());
    // This fails if the container has gone.
    await docker("rm", name);
    expect(error.message).toContain("Leave out `name`");
  });

  test("after an abort at any moment", async () => {
    const formula = stack({ a: container({ ...idle, wait: wait.log("never") }) });
    for (const ms of [0, 20, 150, 400, 1200]) {
      expect((await failure(formula.start({ signal: AbortSignal.timeout(ms) }))).code).toBe("ABORTED");
      expect(await leftBy()).toEqual([]);
    }
  });

  test.each([
    ["Ctrl-C", "SIGINT", -1],
    ["kill -9", "SIGKILL", 1],
    ["kill -9 of the whole process group", "SIGKILL", -1],
  ])("after %s", async (_, signal, sign) => {
    const user = coreProgram(`${startsAll} await stay();`);
    const anonymousVolume = await user.line();
    expect(await leftBy(user.pid)).toHaveLength(onCluster ? 2 : 3);
    process.kill(sign * user.pid, signal);
    expect((await user.ended).signal).toBe(signal);
    await gone(user.pid);
    if (!onCluster) expect(await docker("volume", "ls", "--quiet")).not.toContain(anonymousVolume);
  });

  test("after a forgotten stop, which does not keep the process alive; another run's container stays", async () => {
    await container(idle).use(async (ours) => {
      const user = coreProgram("await core.container({ ...idle, onLog() {} }).start(); console.log('up');");
      expect([await user.line(), (await user.ended).code]).toEqual(["up", 0]);
      await gone(user.pid);
      expect((await ours.inspect()).State.Running).toBe(true);
    });
  });

  test("after a worker thread ends, although its process lives on", async () => {
    const inThread = `require("@formulas/core").container(${JSON.stringify(idle)}).start()`;
    const user = coreProgram(`const { Worker } = await import("node:worker_threads");
      new Worker(${JSON.stringify(inThread)}, { eval: true, execArgv: [] }).on("exit", (code) => console.log(code)); await stay();`);
    expect(await user.line()).toBe("0");
    await gone(user.pid);
  });

  test("after a guard is killed, as another takes its place", async () => {
    const user = coreProgram(`${startsAll} await stay();`, { DEBUG: "formulas*" });
    const guards = guardsOf(user);
    await user.line();
    process.kill(guards[0], "SIGKILL");
    await eventually(() => expect(guards).toHaveLength(2));
    user.child.kill("SIGKILL");
    await gone(user.pid);
  });

  test("after owner and guard are both killed and their state is lost, once another start has swept up", async () => {
    const user = coreProgram(`${startsAll} await stay();`, { DEBUG: "formulas*", FORMULAS_HOME: folder() });
    const guards = guardsOf(user);
    await user.line();
    // The same dead process id, but of another machine.
    const owner = (
      await docker("volume", "inspect", '--format={{index .Labels "formulas.owner"}}', `formulas-test-${user.pid}`)
    ).replace(/^./, "x");
    const foreign = await docker("create", `--label=formulas.owner=${owner}`, image, "true");
    user.child.kill("SIGSTOP");
    process.kill(guards[0], "SIGKILL");
    user.child.kill("SIGKILL");
    await user.ended;
    await coreProgram("await core.container(idle).use(() => {});").ended;
    await gone(user.pid);
    // This fails if the container has gone.
    await docker("rm", foreign);
  });

  test("and the orders of a dead guard are carried out only if this user wrote them", async (context) => {
    context.skip(process.getuid?.() !== 0, "only root can make a file that belongs to another user");
    const [home, ours, theirs] = [folder(), folder(), folder()];
    const dead = await coreProgram('console.log((await import("@formulas/core/toolkit")).processStamp())').line();
    await eventually(() => expect(fateOf(dead)).toBe("ended"));
    mkdirSync(join(home, "guards"));
    for (const [suffix, path, uid] of [
      ["1", theirs, 65_534],
      ["2", ours, 0],
    ]) {
      const ledger = join(home, "guards", dead + suffix);
      writeFileSync(ledger, JSON.stringify({ format: 1, owner: dead, tasks: [{ kind: "directory", path }] }));
      chownSync(ledger, uid, uid);
    }
    await coreProgram("await core.container(idle).use(() => {});", { FORMULAS_HOME: home }).ended;
    await eventually(() => expect(existsSync(ours)).toBe(false));
    expect(existsSync(theirs)).toBe(true);
  });

  test("with a state folder that cannot be written", async () => {
    const file = join(folder(), "a-file");
    writeFileSync(file, "");
    const user = coreProgram(
      "await core.container({ ...idle, labels: { mark: 'of-' + process.pid }, shared: { linger: 0 } }).use(() => console.log('up'));",
      {
        FORMULAS_HOME: join(file, "home"),
        TMPDIR: folder(),
      },
    );
    expect([await user.line(), (await user.ended).code]).toEqual(["up", 0]);
    expect(await labelled(`mark=of-${user.pid}`)).toEqual([]);
  });
});

describeOnEngine("settings", () => {
  test("FORMULAS_KEEP leaves it running, and prints how to reach and remove it", async () => {
    const user = coreProgram(
      "await core.container({ ...idle, ports: [80], wait: core.wait.none() }).use((c) => console.log(c.name));",
      { FORMULAS_KEEP: "1" },
    );
    const name = await user.line();
    const { stderr } = await user.ended;
    await coreProgram("await core.container(idle).use(() => {});").ended;
    const address = await docker("port", name, "80");
    await docker("rm", "--force", name);
    expect(stderr).toContain(`80/tcp is at ${address}. Remove it with: docker rm -fv ${name}`);
  });

  test("FORMULAS_STOP_TIMEOUT gives a grace, and DEBUG prints each step with its time and no secret", async () => {
    const command = JSON.stringify(["sh", "-c", "trap 'echo bye; exit' TERM; echo hi; while :; do sleep 0.05; done"]);
    const options = `{ ...idle, command: ${command}, env: { A: core.secret("not-for-debug") }, wait: core.wait.log("hi"), onLog: console.log }`;
    const user = coreProgram(`await core.container(${options}).use(() => {});`, {
      FORMULAS_STOP_TIMEOUT: "30000",
      DEBUG: "*",
    });
    expect([await user.line(), await user.line()]).toEqual(["hi", "bye"]);
    const { stderr } = await user.ended;
    expect(stderr).toMatch(/formulas +\d+ ms .*created.*started.*ready.*stopped/s);
    expect(stderr).not.toContain("not-for-debug");
  });
});
