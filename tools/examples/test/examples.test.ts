import { spawn, spawnSync } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { describeOnEngine, eventually, folder, labelled, leftBy } from "../../testing/index.ts";

const examples = realpathSync(join(import.meta.dirname, "../../../examples"));

/** The folder of Bun's binary, from the package for this platform, if that is installed. */
function bunFolder() {
  const name = `@oven/bun-${process.platform}-${process.arch === "arm64" ? "aarch64" : process.arch}`;
  try {
    return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), "bin");
  } catch {
    return undefined;
  }
}

const noBun = !bunFolder() && `no Bun binary is installed for ${process.platform} ${process.arch}`;
const quietBun = { DO_NOT_TRACK: "1", BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" };

/** Runs an example's `test` script as `npm test` would. */
async function runExample(name, { args = [], env = {} } = {}) {
  const cwd = join(examples, name);
  const [command, ...own] = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8")).scripts.test.split(" ");
  const path = [join(cwd, "node_modules/.bin"), bunFolder(), dirname(process.execPath), process.env.PATH];
  const inherited = Object.entries(process.env).filter(([variable]) => !/^(VITEST|FORCE_COLOR)/.test(variable));
  const settings = { NO_COLOR: "1", ...quietBun, TMPDIR: folder() };
  const child = spawn(command, [...own, ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...settings, PATH: path.filter(Boolean).join(delimiter), ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const ended = new Promise((resolve, reject) => child.on("close", resolve).on("error", reject));
  const [code, ...streams] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
  return { code, output: streams.join("") };
}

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
