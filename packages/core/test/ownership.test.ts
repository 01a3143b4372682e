// The rule of ownership, on machines that change their name, boot again, or have no /proc.
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fateOf, processStamp } from "@formulas/core/toolkit";
import { expect, onTestFinished, test } from "vitest";
import { describeUnless, docker, eventually, folder, labelled, noEngine } from "../../../tools/testing/index.ts";
import { noNamespaces, otherMachine } from "../../../tools/testing/machines.js";
import { coreProgram, idle, image } from "./busybox.ts";

const toolkitProgram = (source, home, machine) =>
  coreProgram(
    `import * as toolkit from "@formulas/core/toolkit"; ${source}`,
    { FORMULAS_HOME: home },
    machine && otherMachine(machine),
  );

async function endedStamp(home, machine) {
  const program = toolkitProgram("console.log(toolkit.processStamp())", home, machine);
  return (await Promise.all([program.line(), program.ended]))[0];
}

const statusesOf = async (stamps, home, machine, nearby = true) =>
  JSON.parse(
    await toolkitProgram(
      `console.log(JSON.stringify(${JSON.stringify(stamps)}.map((one) => toolkit.fateOf(one, ${nearby}))))`,
      home,
      machine,
    ).line(),
  );

const asVersion1 = (stamp) => [...stamp.split(".").slice(0, 5), "0a1b2c3d4e5f"].join(".");
const anotherBoot = () => join(folder({ id: `${randomUUID()}\n` }), "id");
const filesIn = (home) =>
  readdirSync(home, { recursive: true }).map((name) => [name, statSync(join(home, name)).mtimeMs]);

/** A program that takes a lock, says so, and keeps it. */
const locker = (home, machine) =>
  toolkitProgram(`await toolkit.exclusively(["migrate"], () => (console.log("locked"), stay()))`, home, machine);

test("text that is no stamp has no status", () => {
  const [name, boot, pids] = processStamp().split(".");
  const texts = ["", "share-1-2", `${name}.${boot}.${pids}.0.1.a`, `${name}.${boot}.${pids}.-1.1.a`];
  expect(texts.map((text) => fateOf(text))).toEqual(texts.map(() => "unknown"));
});

test("the inventory makes no state folder", async () => {
  const home = join(folder(), "home");
  expect((await toolkitProgram("await toolkit.takeInventory()", home).ended).code).toBe(0);
  expect(existsSync(home)).toBe(false);
});

describeUnless(noNamespaces(), "a machine", () => {
  test("is the same under a new name, also for stamps of version 0.1 and from another state folder", async () => {
    const stamps = [processStamp(), await endedStamp(folder())];
    const all = [...stamps, ...stamps.map(asVersion1)];
    expect(await statusesOf(all, folder(), { name: "renamed" })).toEqual(["running", "ended", "running", "ended"]);
    // On a remote engine, that may as well be a clone of this machine.
    expect(await statusesOf(stamps, folder(), { name: "renamed" }, false)).toEqual(["unknown", "unknown"]);
  });

  test("is the same after a new name and a new boot, but only by its own state folder", async () => {
    const home = folder();
    const stamp = await toolkitProgram("console.log(toolkit.processStamp()); await stay();", home).line();
    const later = { name: "renamed", bootIdFile: anotherBoot() };
    expect(await statusesOf([stamp], home, later)).toEqual(["ended"]);
    const otherHome = folder();
    await endedStamp(otherHome);
    expect(await statusesOf([stamp], otherHome, later)).toEqual(["unknown"]);
  });

  test("without /proc is the same under a new name, and does not judge a process that had /proc", async () => {
    const home = folder();
    const stamps = [await endedStamp(home, { proc: false }), processStamp()];
    expect(await statusesOf(stamps, home, { proc: false, name: "renamed" })).toEqual(["ended", "unknown"]);
    expect(await statusesOf(stamps, home, { proc: false })).toEqual(["ended", "unknown"]);
  });
});

describeUnless(noNamespaces(), "a lock", () => {
  test.each([true, false])("of a killed process is taken, though its id is in use again (/proc: %s)", async (proc) => {
    const home = folder();
    const killed = locker(home, { proc });
    await killed.line();
    killed.child.kill("SIGKILL");
    await killed.ended;
    const [key] = readdirSync(join(home, "locks"));
    const [mark] = readdirSync(join(home, "locks", key));
    const reused = mark.replace(`.${killed.pid}.`, `.${process.pid}.`);
    expect(reused).not.toBe(mark);
    renameSync(join(home, "locks", key, mark), join(home, "locks", key, reused));
    expect(await locker(home, { proc }).line()).toBe("locked");
  });

  test("of a paused process holds without /proc and under a new name, and who waits says for whom", async () => {
    const home = folder();
    const first = locker(home, { proc: false });
    await first.line();
    first.child.kill("SIGSTOP");
    const second = locker(home, { proc: false, name: "renamed" });
    const said = new Promise((resolve) => second.child.stderr.once("data", (chunk) => resolve(String(chunk))));
    const locked = second.line();
    expect(await Promise.race([said, locked])).toContain(
      `still waiting after 10 s for process ${first.pid}, which has the lock on the same "migrate" step`,
    );
    first.child.kill("SIGKILL");
    expect(await locked).toBe("locked");
  });
});

describeUnless(noEngine ?? noNamespaces(), "a share", () => {
  function shared(home) {
    const mark = randomUUID();
    const options = JSON.stringify({ ...idle, labels: { mark }, shared: { linger: 0 } });
    const source = `const c = await core.container(${options}).start(); console.log(c.name);
      process.on("SIGTERM", () => c.stop().then(() => process.exit())); await stay();`;
    async function stateOf(name, machine) {
      const look = `const { items } = await toolkit.takeInventory();
        for (const item of items) if (item.name === "${name}") console.log(item.state, "prune" in item && !!item.prune);`;
      return toolkitProgram(look, home, machine).line();
    }
    async function stop(holder) {
      holder.child.kill("SIGTERM");
      await holder.ended;
    }
    return {
      hold: (machine) => toolkitProgram(source, home, machine),
      stateOf,
      stop,
      made: () => labelled(`mark=${mark}`),
    };
  }

  test.each([true, false])("outlasts a new host name, and a look changes nothing (/proc: %s)", async (proc) => {
    const home = folder();
    const { hold, stateOf, stop, made } = shared(home);
    const holders = [hold({ proc }), hold({ proc })];
    const [name] = await Promise.all(holders.map((one) => one.line()));
    holders.push(hold({ proc, name: "renamed" }));
    expect(await holders[2].line()).toBe(name);

    const before = filesIn(join(home, "shares"));
    expect(await stateOf(name, { proc, name: "renamed" })).toBe("held false");
    expect(await stateOf(name, { proc: !proc })).toBe("foreign false");
    expect(filesIn(join(home, "shares"))).toEqual(before);

    for (const holder of [holders[0], holders[2]]) await stop(holder);
    expect(await made()).toEqual([`container ${name}`]);
    await stop(holders[1]);
    expect(await made()).toEqual([]);
  });

  test("stays while it has a holder of whom nothing is known", async () => {
    const home = folder();
    const { hold, stateOf, stop, made } = shared(home);
    const holder = hold();
    const name = await holder.line();
    const [key] = readdirSync(join(home, "shares"));
    const stranger = join(home, "shares", key, "holder@aaaaaaaaaa.bbbbbbbbbb.cccccccccc.7.7.0a1b2c3d4e5f");
    writeFileSync(stranger, "");
    await stop(holder);
    expect([await stateOf(name), await made()]).toEqual(["foreign false", [`container ${name}`]]);
    renameSync(stranger, join(folder(), "gone"));
    await eventually(async () => expect(await made()).toEqual([]));
  });

  test("of version 0.1 is held by its live holder, and its ended owners are swept up after", async () => {
    const home = folder();
    const key = randomUUID().slice(0, 8);
    const create = async (owner) => {
      const name = `formulas-test-${randomUUID()}`;
      await docker("create", `--name=${name}`, `--label=formulas.owner=${owner}`, `--label=mark=${key}`, image, "true");
      return name;
    };
    const name = await create(`share-${key}-0a1b2c3d4e5f`);
    onTestFinished(() => docker("rm", name));
    await create(asVersion1(await endedStamp(home)));
    mkdirSync(join(home, "shares", key), { recursive: true });
    writeFileSync(join(home, "shares", key, `holder@${asVersion1(processStamp())}`), "");

    expect(await shared(home).stateOf(name, { name: "renamed" })).toBe("held false");
    toolkitProgram("await core.network().start(); await stay();", home, { name: "renamed" });
    await eventually(async () => expect(await labelled(`mark=${key}`)).toEqual([`container ${name}`]));
  });
});
