// Runs things on the sandbox's Kubernetes cluster, which is up only for as long as they take.
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { changesSince, machineSettings } from "./machine-settings.js";
import { pnpm, root, run } from "./workspace.js";

const sandbox = join(root, "tools/sandbox/run");
const cluster = [sandbox, "--engine", "kubernetes"];

/** The stand-ins that the long run needs beside the node's usual ones. */
const STAND_INS = "azurite mailpit mariadb memcached mongo-7 mosquitto moto mysql nats rabbitmq seaweedfs valkey vault";

/** Why this machine cannot have the cluster, if it cannot. */
export function noCluster() {
  if (process.env.FORMULAS_SANDBOX) return "it cannot be set up from inside the sandbox";
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return "it needs root on Debian";
  if (!existsSync("/sys/fs/cgroup/memory")) return "it needs cgroups v1";
  if (spawnSync("micromamba", ["--version"]).error) return "it comes from conda-forge, and micromamba is not on PATH";
  return undefined;
}

/**
 * Runs a command on the cluster, and tells whether it succeeded.
 * @param {string[]} argv It may begin with flags of the sandbox.
 * @param {import("node:child_process").SpawnOptions} [options]
 */
async function runOnCluster(argv, options = {}) {
  const succeeded = await run([...cluster, ...argv], options);
  return (await run([...cluster, "--down"], options)) && succeeded;
}

/**
 * Runs a tool's part for the cluster if the first argument is `kubernetes`, its other parts if it is anything else, and
 * both if there is none.
 * @param {(args: string[]) => Promise<boolean>} runOthers
 * @param {string[]} argv The command of the cluster's part.
 */
export async function runWithCluster(runOthers, argv) {
  const args = process.argv.slice(2);
  const isNamed = args[0] === "kubernetes";
  const others = isNamed || (await runOthers(args));
  if (!isNamed && args.length > 0) return others;
  const reason = noCluster();
  if (!reason) return (await runOnCluster([...argv, ...args.slice(1)])) && others;
  console.log(`The Kubernetes cluster is left out, as ${reason}.`);
  return others && !isNamed;
}

/**
 * @param {string[]} flags The sandbox's.
 * @param {string[]} filters Vitest's.
 * @param {boolean} isQuiet Keeps the output for the caller.
 */
async function runVitest(flags, filters, isQuiet) {
  const folder = mkdtempSync(join(tmpdir(), "formulas-cluster-"));
  const [file, log] = [join(folder, "counts.json"), join(folder, "log")];
  const descriptor = isQuiet ? openSync(log, "a") : "inherit";
  const vitest = pnpm("exec", "vitest", "run", "--config", "tools/cluster/vitest.config.ts", ...filters);
  const succeeded = await runOnCluster([...flags, ...vitest], {
    env: { FORMULAS_TEST_COUNTS: file },
    stdio: ["ignore", descriptor, descriptor],
  });
  if (descriptor !== "inherit") closeSync(descriptor);
  const { passed = 0, failed = 0, skipped = 0 } = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  const output = isQuiet ? readFileSync(log, "utf8") : "";
  rmSync(folder, { recursive: true });
  // A cluster that cannot be set up counts as one failure.
  return { passed, failed: succeeded ? failed : Math.max(failed, 1), skipped, output };
}

/**
 * The short cut for `npm test`. It runs beside the other tests, so its output is for the caller to print.
 * @param {import("./machine.js").Place} place
 */
export async function testBrieflyOnCluster({ prefix }) {
  const reason =
    noCluster() ?? (prefix.length > 0 ? undefined : "it takes its images from the sandbox, which is not in use");
  if (!reason) return runVitest([], [".cluster.ts"], true);
  return { passed: 0, failed: 0, skipped: 1, output: `Skipped: the Kubernetes cluster is left out, as ${reason}.\n` };
}

/** All tests that apply to a cluster, and as one more test, that the machine is afterwards as it was. */
export async function testOnCluster() {
  const reason = noCluster();
  if (reason) {
    console.log(`Skipped: the Kubernetes cluster is left out, as ${reason}.`);
    return { passed: 0, failed: 0, skipped: 1 };
  }
  // The images come from the default engine, whose own start is not the cluster's doing.
  await run([sandbox, "true"]);
  await run([...cluster, "--down"]);
  const before = machineSettings();
  const flags = STAND_INS.split(" ").flatMap((name) => ["--with", name]);
  const { passed, failed, skipped } = await runVitest(flags, [], false);
  const changes = changesSince(before);
  console.log(`Of ${before.size} settings and control groups of the machine, ${changes.length} changed.`, ...changes);
  return changes.length === 0 ? { passed: passed + 1, failed, skipped } : { passed, failed: failed + 1, skipped };
}
