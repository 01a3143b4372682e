import { randomUUID } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { container, defineFormula, stack, wait } from "@formulas/core";
import { expect, test } from "vitest";
import {
  describeOnEngine,
  docker,
  eventually,
  failure,
  folder,
  isRunning,
  labelled,
  onCluster,
  removeByHand,
} from "../../../tools/testing/index.ts";
import { coreProgram, get, idle, web } from "./busybox.ts";

/** Options that no other test shares, and a way to list what they have made. */
function unique(base = idle, linger = 0) {
  const mark = randomUUID();
  const options = { ...base, labels: { mark }, shared: { linger } };
  const made = () => labelled(`mark=${mark}`);
  const holder = (env = {}, before = `process.chdir(${JSON.stringify(process.cwd())})`) =>
    coreProgram(
      `${before}; console.log((await core.container(${JSON.stringify(options)}).start()).id); await stay();`,
      env,
    );
  return { options, made, holder, gone: () => eventually(async () => expect(await made()).toEqual([])) };
}

const fetchFrom = async (c, host) => (await c.exec(["wget", "-qO-", `http://${host}`])).stdout.trim();

describeOnEngine("a shared container", () => {
  test("is one for eight processes at once, outlives all but the last, and goes after its linger if all are killed", async () => {
    const { made, holder, gone } = unique(web(), 500);
    const holders = Array.from({ length: 8 }, () => holder());
    const ids = await Promise.all(holders.map((one) => one.line()));
    expect([new Set(ids).size, (await made()).length]).toEqual([1, 1]);

    for (const one of holders.slice(1)) one.child.kill("SIGKILL");
    await new Promise((resolve) => setTimeout(resolve, 2000));
    expect(await isRunning((await made())[0].split(" ")[1])).toBe(true);
    holders[0].child.kill("SIGKILL");
    await gone();
  });

  test("is joined without the engine's thread, which starts when it is needed", async () => {
    const { options } = unique(web());
    await using held = await container(options).start();
    const joiner = coreProgram(
      `process.chdir(${JSON.stringify(process.cwd())});
      await core.container(${JSON.stringify(options)}).use(async (one) => {
        console.log(one.id, one.port(80));
        console.error("has joined");
        console.log((await one.exec(["echo", "works"])).stdout);
      });`,
      { DEBUG: "formulas" },
    );
    expect([await joiner.line(), await joiner.line()]).toEqual([`${held.id} ${held.port(80)}`, "works"]);
    const steps = (await joiner.ended).stderr.match(/has joined|its thread starts/g);
    // Only a local engine is asked directly.
    const isLocal = !/^(tcp|ssh):/.test(process.env.DOCKER_HOST ?? "") && process.platform !== "win32";
    expect(steps).toEqual(isLocal ? ["has joined", "its thread starts"] : ["its thread starts", "has joined"]);
  });

  test("is taken over when the process that was starting it is killed", async () => {
    const { options, made, gone } = unique();
    const starter = (env) =>
      coreProgram(
        `const wait = core.wait.until((c) => (console.log(c.id), process.env.HANG && stay()));
        await core.container({ ...${JSON.stringify(options)}, wait }).start(); console.log("ready"); await stay();`,
        env,
      );
    const first = starter({ HANG: "1" });
    const abandoned = await first.line();
    const second = starter({});
    first.child.kill("SIGKILL");
    expect(await second.line()).not.toBe(abandoned);
    expect([await second.line(), (await made()).length]).toEqual(["ready", 1]);
    second.child.kill("SIGKILL");
    await gone();
  });

  test("is replaced once it has died or been removed, and refuses restart() and pause()", async () => {
    const { options, made } = unique();
    const formula = container(options);
    const first = await formula.start();
    expect([(await failure(first.restart())).code, (await failure(first.pause())).code]).toEqual([
      "INVALID_OPTION",
      "INVALID_OPTION",
    ]);
    await (onCluster ? removeByHand(first.name) : docker("kill", first.id));
    const second = await formula.start();
    await removeByHand(second.name);
    const third = await formula.start();
    expect([new Set([first.id, second.id, third.id]).size, await made()]).toEqual([3, [`container ${third.name}`]]);
    for (const one of [first, second, third]) await one.stop();
    expect(await made()).toEqual([]);
  });

  test("is reused by a later run within its linger, and extract runs for each start", async () => {
    const { options, holder, gone } = unique(idle, 6000);
    const earlier = holder();
    const id = await earlier.line();
    const ids = [];
    const formula = defineFormula({ name: "mine", container: options, extract: (c) => ({ count: ids.push(c.id) }) });
    await formula.use(() => earlier.child.kill("SIGKILL") && earlier.ended);
    await formula.use(() => {});
    expect(ids).toEqual([id, id]);
    await gone();
  });

  test("is not shared between projects, or when a file's contents differ", async () => {
    const source = folder({ "a.txt": "one" });
    const { options, holder, gone } = unique({ ...idle, files: [{ target: "/in", source }] });
    const elsewhere = holder({}, `process.chdir(${JSON.stringify(folder({ "package.json": "{}" }))})`);
    const foreign = await elsewhere.line();
    await container(options).use(async (before) => {
      writeFileSync(join(source, "a.txt"), "two");
      const after = await container(options).use((c) => c.id);
      expect(new Set([foreign, before.id, after]).size).toBe(3);
    });
    elsewhere.child.kill("SIGKILL");
    await gone();
  });

  test("that fails to start leaves nothing", async () => {
    const { options, made } = unique();
    expect((await failure(container({ ...options, wait: wait.until(() => false), timeout: 100 }).start())).code).toBe(
      "WAIT_TIMEOUT",
    );
    expect(await made()).toEqual([]);
  });

  test("is replaced when its record is damaged, and the old one still goes", async () => {
    const home = folder();
    const { holder, gone } = unique();
    const first = holder({ FORMULAS_HOME: home });
    const id = await first.line();
    for (const key of readdirSync(join(home, "shares")))
      writeFileSync(join(home, "shares", key, "state.json"), '{"format":1,"remo');
    const second = holder({ FORMULAS_HOME: home });
    expect(await second.line()).not.toBe(id);
    for (const one of [first, second]) one.child.kill("SIGKILL");
    await gone();
  });

  test("joins each stack that it is a member of, and keeps its host port", async () => {
    const { options, made } = unique(web());
    const app = stack({ site: container(options), client: container(idle) });
    await app.use(async (one) => {
      await app.use(async (two) => {
        expect([two.site.id, await fetchFrom(two.client, "site")]).toEqual([one.site.id, "hello"]);
      });
      expect(await fetchFrom(one.client, "site")).toBe("hello");
      expect(await get(one.site)).toBe("hello");
    });
    expect(await made()).toEqual([]);
  });
});

describeOnEngine("a shared stack", () => {
  test("is one network with the same members for two processes, and goes when both are killed", async () => {
    const labels = { mark: randomUUID() };
    const holder = () =>
      coreProgram(`const labels = ${JSON.stringify(labels)};
        const s = await core.stack(async ({ add }) => ({
          site: await add("site", core.container({ ...${JSON.stringify(web())}, labels })),
          job: await add("job", core.container({ ...idle, labels, command: ["wget", "-qO-", "http://site"], wait: core.wait.exit() })),
        }), { shared: { linger: 0 }, name: labels.mark }).start();
        console.log(s.site.id, s.job.id, Object.keys((await s.site.inspect()).NetworkSettings.Networks).join(), await s.job.logs());
        await stay();`);
    const holders = [holder(), holder()];
    const [one, two] = await Promise.all(holders.map((each) => each.line()));
    expect(one).toBe(two);
    const [, , name, fetched] = one.split(" ");
    expect(fetched).toBe("hello");
    expect(await labelled("formulas.owner")).toContain(`network ${name}`);
    for (const each of holders) each.child.kill("SIGKILL");
    await eventually(async () => {
      expect(await labelled(`mark=${labels.mark}`)).toEqual([]);
      expect(await labelled("formulas.owner")).not.toContain(`network ${name}`);
    });
  });

  test("refuses a second container under a key that is in use", async () => {
    const name = randomUUID();
    const app = (value) =>
      stack(async ({ add }) => ({ a: await add("a", container({ ...idle, env: { value } })) }), {
        name,
        shared: { linger: 0 },
      });
    await app("one").use(async () => {
      expect((await failure(app("two").start())).message).toContain("Give stacks that differ a `name` each");
    });
  });

  test("a general formula shares each of its containers, and keeps equal ones apart", async () => {
    const part = container({ ...idle, labels: { mark: randomUUID() } });
    const pair = defineFormula({
      name: "pair",
      shared: { linger: 0 },
      acquire: async (scope) => ({
        ids: (await Promise.all([scope.start(part), scope.start(part)])).map(({ id }) => id),
      }),
    });
    await pair.use(async ({ ids }) => {
      expect(new Set(ids).size).toBe(2);
      expect(await pair.use((again) => again.ids)).toEqual(ids);
    });
  });
});
