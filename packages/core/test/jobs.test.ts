// CI jobs that run in a container of the engine that they use. The guard ends with such a job.
// tools/soak has jobs with Postgres and its warm starts.
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { takeInventory } from "@formulas/core/toolkit";
import { expect, onTestFinished, test } from "vitest";
import { describeUnless, docker, eventually, folder, labelled } from "../../../tools/testing/index.ts";
import { inJob, noJobs } from "../../../tools/testing/machines.js";
import { coreProgram, idle, image } from "./busybox.ts";

const remove = (name) => docker("rm", "--force", name).catch(() => {});

/** Runs `body` in a job, with `options` for a container whose things `made` lists. */
function job(body, flags = ["--rm"], mark = randomUUID()) {
  const name = `formulas-test-job-${randomUUID()}`;
  const source = `const options = { ...idle, labels: { mark: "${mark}" } }; ${body}`;
  const running = coreProgram(source, {}, inJob(name, join(import.meta.dirname, ".."), flags));
  const made = () => labelled(`mark=${mark}`);
  onTestFinished(async () => {
    for (const one of [name, ...(await made()).map((line) => line.split(" ")[1])]) await remove(one);
  });
  return { ...running, name, made, kill: () => docker("kill", name).then(() => running.ended) };
}

const holdsBoth = `await Promise.all([options, { ...options, shared: true }].map((one) => core.container(one).start()));
  console.log("up"); await stay();`;

/** A start on this machine, which lives until its sweep has removed what `swept` made. */
async function sweepUpAfter(swept) {
  coreProgram("await core.network().start(); await stay();");
  await eventually(async () => expect(await swept.made()).toEqual([]));
}

async function statesOf({ made }) {
  const [{ items }, names] = await Promise.all([takeInventory(), made()]);
  return items.filter(({ kind, name }) => names.includes(`${kind} ${name}`)).map(({ state }) => state);
}

describeUnless(noJobs(), "a job in a container", () => {
  test("that passes leaves no share behind, and is told why its share does not linger", async () => {
    const passing = job(`const one = core.container({ ...options, shared: true });
      await one.use(async (a) => console.log(a.id === (await one.use((b) => b.id))));
      for (const _ of [2, 3]) await one.use(() => {});`);
    expect(await passing.line()).toBe("true");
    expect(await passing.ended).toMatchObject({ code: 0, stderr: expect.stringContaining("set a linger above 5000") });
    expect(await passing.made()).toEqual([]);
  });

  test("that is killed is swept up by the next before its own start; one that runs or is paused is not", {
    tags: "slow",
  }, async () => {
    // All have one host name and one state folder, and their process ids are equal too.
    const alike = ["--rm", "--hostname=runner", `--volume=${folder()}:/state`, "--env=FORMULAS_HOME=/state"];
    const [killed, paused] = [job(holdsBoth, alike), job(holdsBoth, [...alike, "--network=host"])];
    await Promise.all([killed.line(), paused.line()]);
    expect(await statesOf(killed)).toEqual(["held", "held"]);
    await docker("pause", paused.name);
    await killed.kill();

    const next = job(holdsBoth, alike);
    await next.line();
    expect([await killed.made(), await statesOf(paused)]).toEqual([[], ["held", "held"]]);
    await docker("unpause", paused.name);
    await Promise.all([paused.kill(), next.kill()]);
    await sweepUpAfter(paused);
  });

  test("keeps a long linger while it runs, and is another job once it is started again", { tags: "slow" }, async () => {
    const lingering = job(
      `const { existsSync, writeFileSync } = await import("node:fs");
      if (!existsSync("/ran")) await core.container({ ...options, shared: { linger: 600_000 } }).use(() => {});
      writeFileSync("/ran", ""); console.log("stopped"); await stay();`,
      [],
    );
    await lingering.line();
    expect(await statesOf(lingering)).toEqual(["held"]);
    // Nothing else keeps this program alive while it asks about the job.
    const listing = coreProgram('await (await import("@formulas/core/toolkit")).takeInventory();');
    expect(await listing.ended).toMatchObject({ code: 0 });
    await docker("restart", "--time=0", lingering.name);
    // Another test's start may have swept already.
    expect([[], ["orphaned"]]).toContainEqual(await statesOf(lingering));
    await sweepUpAfter(lingering);
  });

  test("on the network of another container does not end with that one", { tags: "slow" }, async () => {
    const neighbour = await docker("run", "--detach", image, ...idle.command);
    onTestFinished(() => remove(neighbour));
    // As with cgroups v2, its own id is not in its control groups.
    const running = job(holdsBoth, ["--rm", `--network=container:${neighbour}`, "--cgroupns=private"]);
    await running.line();
    await remove(neighbour);
    expect(await statesOf(running)).toEqual(["held", "held"]);
    await running.kill();
    await sweepUpAfter(running);
  });
});
