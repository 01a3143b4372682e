// Faults of a real engine. Run on the sandbox's `spare`, which these tests freeze, stop and exhaust.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { container, network, stack, wait } from "@formulas/core";
import { expect, onTestFinished, test } from "vitest";
import { describeUnless, docker, eventually, failure, leftBy } from "../../../../tools/testing/index.ts";
import { coreProgram, get, idle, web } from "../busybox.ts";
import { checkout, finish } from "./surroundings.ts";

const pidfile = process.env.FORMULAS_SANDBOX_PIDFILE;
const daemon = () => Number(readFileSync(pidfile, "utf8"));
const unavailable = { code: "ENGINE_UNAVAILABLE" };

/** Begins a command, a log and a wait that never end by themselves, and gives their failures. */
async function endlessWork(c) {
  const [running, waiting] = [0, 1].map(() => new AbortController());
  const begun = ({ signal }) => new Promise((resolve) => signal.addEventListener("abort", resolve));
  const ready = Promise.all([begun(running), begun(waiting)]);
  const failures = [
    failure(c.exec(["sh", "-c", "echo; sleep 600"], { onOutput: () => running.abort() })),
    failure(
      container({ ...idle, wait: wait.log("never"), beforeReady: () => waiting.abort(), timeout: 170_000 }).start(),
    ),
    failure(async () => {
      for await (const _ of c.follow());
    }),
  ];
  await ready;
  return failures;
}

describeUnless(!pidfile && "it needs the sandbox's spare engine", "an engine of our own", () => {
  test("while it is frozen, each call ends with an error, and afterwards all works again", async () => {
    await using c = await container(web()).start();
    const failures = await endlessWork(c);
    const pid = daemon();
    onTestFinished(() => void process.kill(pid, "SIGCONT"));
    process.kill(pid, "SIGSTOP");
    for (const error of await Promise.all([...failures, failure(container(idle).start())]))
      expect(error).toMatchObject({ ...unavailable, message: expect.stringContaining("it hangs") });
    process.kill(pid, "SIGCONT");
    await docker("version");
    expect([(await c.exec(["echo", "hi"])).stdout, await get(c)]).toEqual(["hi\n", "hello"]);
  });

  test("when it is killed, each call ends with an error, and after its restart it is used again", async () => {
    const c = await container(idle).start();
    const user = coreProgram(`const c = await core.container(idle).start();
      process.stdin.on("data", () => c.stop().catch((error) => console.log(error.code)));
      console.log("up");`);
    await user.line();
    const failures = await endlessWork(c);
    process.kill(daemon(), "SIGKILL");
    for (const error of await Promise.all(failures)) expect(error).toMatchObject(unavailable);
    user.child.stdin.write("stop");
    expect(await user.line()).toBe("STOP_FAILED");
    expect(await finish([join(checkout, "tools/sandbox/run"), "--engine", "spare", "true"])).toMatchObject({ code: 0 });
    await c.stop();
    expect(await container(web()).use(get)).toBe("hello");
    // What could not be removed during the outage is left to the guard.
    user.child.stdin.end();
    await eventually(async () => expect(await leftBy(user.pid)).toEqual([]), 60_000);
  });

  test("when its addresses run out, the error says what to do, and a freed network helps", async () => {
    const networks = [];
    onTestFinished(() => Promise.all(networks.map((one) => one.stop())));
    const error = await failure(async () => {
      while (networks.length < 40) networks.push(await network().start());
    });
    expect(error).toMatchObject({ code: "START_FAILED", message: expect.stringContaining("default-address-pools") });
    const app = stack({ app: container(idle) });
    expect((await failure(app.start())).message).toContain("default-address-pools");
    await networks.pop().stop();
    await app.use(() => {});
  });
});
