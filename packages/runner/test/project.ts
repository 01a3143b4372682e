// A user's project in a temporary folder, and a test runner run in it. The tests of each runner's package use this.
import { spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fateOf, processStamp } from "@formulas/core/toolkit";
import { expect, onTestFinished } from "vitest";
import { eventually, folder, leftBy } from "../../../tools/testing/index.ts";

const repository = join(import.meta.dirname, "../../..");

/** Where this repository has each package that is not ours. */
const homes = {
  vitest: ".",
  jest: "examples/jest",
  pg: "formulas/postgres",
  ioredis: "formulas/redis",
  dotenv: "packages/cli",
  "@playwright/test": "packages/playwright",
};

/** `npm run test:engines -- vitest-5` names a `node_modules` folder with that Vitest, and a Node that it runs on. */
const newer = process.env.FORMULAS_TEST_NEWER_VITEST;

/** The Node that runs Vitest in a project. */
export const nodeForVitest = newer ? join(newer, ".bin/node") : process.execPath;

// As a link, our package would import the Vitest of this repository.
function installNewerVitest(modules) {
  for (const name of ["vitest", "@formulas/vitest"]) rmSync(join(modules, name));
  symlinkSync(join(newer, "vitest"), join(modules, "vitest"), "junction");
  symlinkSync(join(repository, "packages/runner"), join(modules, "@formulas/runner"), "junction");
  for (const name of ["dist", "package.json"]) {
    cpSync(join(repository, "packages/vitest", name), join(modules, "@formulas/vitest", name), { recursive: true });
  }
}

/** A folder with these files, in which core and these packages are installed. */
export function project(files, packages = []) {
  const root = realpathSync(folder({ "package.json": '{ "type": "module" }', ...files }));
  for (const name of ["core", ...packages]) {
    const ours = name.replace("@formulas/", "");
    const target =
      name in homes
        ? realpathSync(join(repository, homes[name], "node_modules", name))
        : [join(repository, "packages", ours), join(repository, "formulas", ours)].find(existsSync);
    const link = join(root, "node_modules", name in homes ? name : `@formulas/${ours}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(target, link, "junction");
  }
  if (newer && packages.includes("vitest")) installNewerVitest(join(root, "node_modules"));
  return root;
}

/** Starts a program in a project, in a process group of its own. It is killed when the test ends. */
export function launch([program, ...args], cwd, env = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|FORCE_COLOR|NODE_PATH|CI$)/.test(name));
  const settings = { ...Object.fromEntries(inherited), NO_COLOR: "1", DEBUG: "formulas", ...env };
  const child = spawn(program, args, { cwd, env: settings, detached: true });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  const ended = new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (code) => resolve({ code, output })),
  );
  const kill = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, "SIGKILL");
  onTestFinished(() => void kill());
  let seen = 0;
  return {
    child,
    ended,
    kill,
    output: () => output,
    /** Waits for output that matches, after the last that was waited for. */
    async printed(pattern) {
      await eventually(() => expect(output.slice(seen)).toMatch(pattern), 120_000);
      const { index, 0: text } = pattern.exec(output.slice(seen));
      seen += index + text.length;
    },
  };
}

/** A line for a configuration, which makes its host print its process id. */
export const tellsHost = 'if (process.argv[1]?.endsWith("host-process.mjs")) console.error("host " + process.pid);';

/** The ids of the hosts that have said so in a run's output. */
export const hostsIn = (output) => [...output.matchAll(/^host (\d+)$/gm)].map(([, pid]) => Number(pid));

/** Waits until each of those hosts has ended, and all that it made has gone. */
export async function expectNothingLeft(output) {
  expect(hostsIn(output)).not.toEqual([]);
  for (const pid of hostsIn(output)) {
    await eventually(async () => expect(await leftBy(pid)).toEqual([]), 60_000);
    await eventually(() => expect(fateOf(processStamp(pid))).toBe("ended"));
  }
}
