// Finds out what this machine offers the tests, and installs what it may.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./workspace.js";

/**
 * Where the tests run: `prefix` goes before their command, and `missing` says why there is no engine.
 * @typedef {{ prefix: string[], description: string, missing?: string }} Place
 */

const mayInstall = process.getuid?.() === 0 && existsSync("/etc/debian_version");

/** @param {string[]} argv */
function succeeds(...argv) {
  return run(argv, { stdio: "ignore", timeout: 120_000 });
}

/**
 * The machine's own engine if it can pull the official images, or else the sandbox, or else none.
 * @returns {Promise<Place>}
 */
export async function chooseEngine() {
  if (process.env.FORMULAS_SANDBOX) return { prefix: [], description: "the sandbox's engine and stand-in images" };
  const answers = await succeeds("docker", "info");
  if (answers && (await succeeds("docker", "pull", "busybox:latest"))) {
    return { prefix: [], description: "this machine's engine and the official images" };
  }
  const lack = answers ? "this machine's engine cannot pull the official images" : "`docker info` finds no engine";
  const none = { prefix: [], description: "no engine" };
  if (!mayInstall) return { ...none, missing: `${lack}, and the sandbox needs root on Debian` };

  console.log(`Using tools/sandbox, as ${lack}.`);
  const sandbox = join(root, "tools/sandbox/run");
  if (!(await run([sandbox, "true"])))
    return { ...none, missing: `${lack}, and the sandbox could not be set up (see above)` };
  return {
    prefix: [sandbox],
    description: "the sandbox's engine and stand-in images (stop it with tools/sandbox/run --down)",
  };
}

/** Installs Debian's Chromium for the Builder's tests, if it is missing and we may. Without it they are skipped. */
export async function provideBrowser() {
  if (process.env.CHROMIUM_PATH || !mayInstall || (await succeeds("chromium", "--version"))) return;
  console.log("Installing Debian's package chromium, for the Builder's tests.");
  const apt = ["apt-get", "-qq", "-o", "DPkg::Lock::Timeout=600", "-o", "Dpkg::Options::=--force-unsafe-io"];
  /** @type {import("node:child_process").SpawnOptions} */
  const options = { stdio: ["ignore", "ignore", "inherit"], env: { DEBIAN_FRONTEND: "noninteractive" } };
  await run([...apt, "update"], options);
  await run([...apt, "install", "--yes", "--no-install-recommends", "chromium"], options);
}

/**
 * Runs a command that cannot do without an engine.
 * @param {string[]} argv
 */
export async function runBesideEngine(argv) {
  const { prefix, missing } = await chooseEngine();
  if (missing) console.error(`This needs an engine, but ${missing}.`);
  return !missing && run([...prefix, ...argv]);
}
