import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bunFolder, noBun, quietBun } from "../../testing/bun.ts";
import { describeOnEngine, eventually, folder, labelled, leftBy } from "../../testing/index.ts";
import { examples, runExample } from "./run-example.ts";

test("a unit test of the Vitest example runs with no engine", async () => {
  const env = { DOCKER_HOST: `unix://${join(folder(), "none.sock")}`, DEBUG: "formulas*" };
  const { code, output } = await runExample("vitest", { args: ["--project=fixtures", "-t", "ignore case"], env });
  expect(code, output).toBe(0);
  expect(output).toMatch(/Tests +1 passed \| 2 skipped/);
  expect(output).not.toContain("starting");
});

describeOnEngine("the examples", () => {
  const summaries = {
    vitest: /Tests +5 passed \(5\)/,
    jest: /Tests: +2 passed, 2 total/,
    "node-test": /pass 2\n/,
    knex: /pass 2\n/,
    bun: / 2 pass\n/,
  };

  test.for(Object.keys(summaries))("%s passes and ends by itself", async (name, { skip }) => {
    if (name === "bun" && noBun) skip(noBun);
    const { code, output } = await runExample(name);
    expect(code, output).toBe(0);
    expect(output).toMatch(summaries[name]);
    expect(output).not.toMatch(/warning|did not exit|failed to exit/i);
  });

  test("under Bun, the engine's streams work and the guard cleans up after kill -9", async ({ skip }) => {
    if (noBun) skip(noBun);
    const source = `
      import { container, wait } from "@formulas/core";
      const command = ["sh", "-c", "echo listening; exec sleep 600"];
      const running = await container({ image: "busybox:latest", command, wait: wait.log("listening") }).start();
      const { stdout } = await running.exec(["cat"], { stdin: "typed" });
      await running.copyTo([{ target: "/note", content: "copied" }]);
      console.log(stdout, String(await running.copyFrom("/note")));
      process.kill(process.pid, "SIGKILL");`;
    const options = {
      cwd: join(examples, "bun"),
      env: { ...process.env, ...quietBun },
      encoding: "utf8",
      timeout: 120_000,
    };
    const { stdout, stderr, signal, pid } = spawnSync(join(bunFolder(), "bun"), ["--eval", source], options);
    expect([stdout, signal], stderr).toEqual(["typed copied\n", "SIGKILL"]);
    await eventually(async () => expect(await leftBy(pid)).toEqual([]));
  });

  test("leave nothing once their shares have lingered", async () => {
    for (const name of Object.keys(summaries)) {
      await eventually(async () => expect(await labelled(`formulas.project=${join(examples, name)}`)).toEqual([]));
    }
  });
});
