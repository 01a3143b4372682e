// What the tests of all packages have in common.
import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { beforeEach, describe, onTestFinished } from "vitest";
import { onCluster } from "./cluster.js";

export { kubectl, onCluster } from "./cluster.js";
export { docker, isRunning, labelled, leftBy, removeByHand } from "./witness.ts";

/** Whether the images are the sandbox's stand-ins. */
export const onStandIns = process.env.FORMULAS_SANDBOX === "1";

/** Why tests that need an engine cannot run, if they cannot. The test command sets it. */
export const noEngine = process.env.FORMULAS_TEST_NO_ENGINE;

function lacksStandIn(image) {
  if (onCluster) return `\n${readFileSync(process.env.FORMULAS_SANDBOX_MISSING, "utf8")}`.includes(`\n${image}\t`);
  return spawnSync("docker", ["image", "inspect", image]).status !== 0;
}

/** Why tests that need these images cannot run, if they cannot. */
export function missing(...images) {
  if (noEngine) return noEngine;
  const absent = onStandIns && images.find(lacksStandIn);
  return absent ? `the sandbox has no stand-in for ${absent}` : undefined;
}

/**
 * A suite whose tests are all skipped, each with `reason`, if there is one. Its `beforeAll` hooks must check too.
 * As with `describe`, options may come before the body.
 */
export function describeUnless(reason, name, ...rest) {
  const body = rest.pop();
  describe(name, rest[0] ?? {}, () => {
    if (reason) beforeEach((context) => context.skip(reason));
    body();
  });
}

/** A suite that needs an engine. */
export function describeOnEngine(name, ...rest) {
  describeUnless(noEngine, name, ...rest);
}

/** Retries `check` until it stops throwing. For things that a guard does in its own time. */
export async function eventually(check, ms = 30_000) {
  const deadline = Date.now() + ms;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await delay(150);
    }
  }
}

/** A new folder with these files in it. It goes at the end of the run. */
export function folder(files = {}) {
  const root = mkdtempSync(join(process.env.FORMULAS_TEST_ROOT, "files-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

/** The error that `work` ends with. Fails if it succeeds. */
export async function failure(work) {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error("Expected a failure, but it succeeded.");
}

/**
 * Runs an ES module in a process group of its own, as a user's program. Its imports are resolved from `cwd`.
 * `line()` gives its next line of output, and it is killed when the test ends. `via` is a command to run it with.
 */
export function program(source, { cwd, env = {}, via = [] }) {
  const [file, ...args] = [...via, process.execPath, "--input-type=module", "--eval", source];
  const child = spawn(file, args, {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
  });
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  // A loaded machine may make any start slow enough for such a line.
  const said = () => stderr.replace(/^formulas: still waiting .*\n(Waiting for .*\n)?/gm, "");
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ended = new Promise((resolve) =>
    child.on("close", (code, signal) => resolve({ code, signal, stderr: said() })),
  );
  onTestFinished(() => void child.kill("SIGKILL"));
  return {
    child,
    pid: child.pid,
    ended,
    async line() {
      const next = await lines.next();
      if (next.done) throw new Error(`The program ended before its next line:\n${(await ended).stderr}`);
      return next.value;
    },
  };
}
