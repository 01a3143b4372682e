// @module-tag slow
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeOnEngine, docker, folder } from "../../../tools/testing/index.ts";
import { bin, formulas, launch, project, script } from "./project.ts";

const idler = (options = "") => `
  import { container } from "@formulas/core";
  export default { idler: container({ image: "busybox:latest", command: ["httpd", "-f"], ports: [80], ${options} }) };`;

// `prune` touches only what belongs to its state folder, so with a new one it cannot meet another test's things.
describeOnEngine("ps and prune", () => {
  test("tell what is kept, lingering or cached from what is held or someone else's", async () => {
    const files = { "plain.js": idler(), "shared.js": idler("shared: { linger: 600_000 }") };
    const root = project(files, ["postgres"]);
    const [mine, theirs] = [{ FORMULAS_HOME: join(folder(), "home") }, { FORMULAS_HOME: join(folder(), "home") }];
    const keep = { FORMULAS_KEEP: "1" };
    const list = async (args, env = mine) => JSON.parse((await formulas([...args, "--json"], root, env)).stdout);
    const exists = (name) => docker("inspect", name).then(Boolean, () => false);
    const holders = [];
    async function hold(args, env) {
      const holder = launch(["up", ...args], root, env);
      holders.push(holder);
      await holder.line();
      return holder.child.pid;
    }
    async function releaseAll() {
      for (const { child } of holders) child.kill("SIGINT");
      await Promise.all(holders.map(({ ended }) => ended));
    }
    onTestFinished(() => {
      for (const env of [mine, theirs])
        spawnSync(process.execPath, [bin, "prune"], { env: { ...process.env, ...env } });
    });

    const once = (config, env) => formulas(["run", "-c", config, ...script("0")], root, env);
    const [kept, foreign] = await Promise.all([
      once("plain.js", { ...mine, ...keep }),
      once("plain.js", { ...theirs, ...keep }),
      once("shared.js", { ...mine, ...keep }),
    ]);
    const [keptAndRunning, database] = await Promise.all([
      hold(["-c", "plain.js"], { ...mine, ...keep }),
      hold(["postgres"], mine),
      hold(["-c", "shared.js"], mine),
      // It joins the kept share, whose maker has ended.
      hold(["-c", "shared.js"], { ...mine, ...keep }),
    ]);

    const before = await list(["ps"]);
    const containerOf = (pid) => before.find((item) => item.kind === "container" && item.pid === pid);
    const shared = before.find((item) => item.kind === "container" && item.project === root);
    const cache = before.find(({ formula }) => formula === "postgres");
    const ours = [...[kept.pid, foreign.pid, keptAndRunning, database].map(containerOf), shared, cache];
    expect(ours.map(({ state }) => state)).toEqual(["kept", "foreign", "held", "held", "held", "held"]);
    expect(shared).toMatchObject({ image: "busybox:latest", ports: [expect.stringMatching(/:\d+->80\/tcp$/)] });

    const plan = await list(["prune", "--dry-run"]);
    expect(plan.map(({ kind, pid }) => [kind, pid])).toEqual([
      ["container", kept.pid],
      ["network", kept.pid],
    ]);
    expect(await exists(plan[0].name)).toBe(true);
    expect(await list(["prune"])).toEqual(plan);
    expect(await Promise.all(ours.map(({ name }) => exists(name)))).toEqual([false, true, true, true, true, true]);

    await releaseAll();
    const { code, stdout } = await formulas(["prune"], root, mine);
    expect(code).toBe(0);
    expect(stdout).toMatch(new RegExp(`container +${shared.name} +lingering`));
    expect(stdout).toMatch(/cache +formulas-cache-\w+ +cached +postgres +[\d.]+ MB/);
    expect(stdout).toContain("Removed 7.");
    expect(await Promise.all(ours.map(({ name }) => exists(name)))).toEqual([false, true, false, false, false, false]);
  });
});

test("ps fails without an engine, and still prints JSON", async () => {
  const env = { DOCKER_HOST: `unix://${join(folder(), "none.sock")}`, FORMULAS_HOME: folder() };
  const result = await formulas(["ps", "--json"], project(), env);
  expect(result).toMatchObject({ code: 1, stdout: "[]\n", stderr: expect.stringContaining("none.sock") });
});
