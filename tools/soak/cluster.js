// `node cluster.js [--owners N]`, on the sandbox's cluster: owners vanish with their guards and their state, as when a CI
// job's node is lost. No start follows, so the cluster itself must remove what they made.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { newNamespace, recordRequests } from "../testing/cluster.js";
import { report } from "./report.js";

/** The time within which docs/kubernetes.md says that all is gone, in seconds. */
const STATED = 180;
const AT_ONCE = 4;

const { values } = parseArgs({ options: { owners: { type: "string", default: "50" } } });
if (!/^[1-9]\d*$/.test(values.owners)) throw new Error("--owners must be a whole number above 0.");
const count = Number(values.owners);

const namespace = await newNamespace();
const homes = mkdtempSync(join(tmpdir(), "formulas-soak-"));

/** @param {number} n */
async function startOwner(n) {
  const env = { ...process.env, ...namespace.env, FORMULAS_HOME: join(homes, String(n)), DEBUG: "formulas" };
  const child = spawn(process.execPath, ["cluster-owner.js", String(n)], { cwd: import.meta.dirname, env });
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const ended = once(child, "close");
  const isReady = await Promise.race([once(child.stdout, "data").then(() => true), ended.then(() => false)]);
  if (!isReady) throw new Error(`An owner failed by itself:\n${log}`);
  const guards = () => [...log.matchAll(/guard: process (\d+)/g)].map(([, pid]) => Number(pid));
  return { child, ended, guards };
}

/** @param {string[]} objects */
function byKind(objects) {
  const kinds = objects.map((name) => name.replace(/[./].*/, ""));
  return [...new Set(kinds)].map((kind) => `${kind} ${kinds.filter((one) => one === kind).length}`).join(", ");
}

/** @type {Awaited<ReturnType<typeof startOwner>>[]} */
const owners = [];
try {
  let next = 0;
  const lane = async () => {
    while (next < count) owners.push(await startOwner(next++));
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  const made = await namespace.contents();
  report(made.filter((name) => name.startsWith("pod/")).length >= count, `${count} live owners hold: ${byKind(made)}`);

  // Frozen first, or each would start another guard.
  for (const { child } of owners) child.kill("SIGSTOP");
  await sleep(500);
  const guards = owners.flatMap((owner) => owner.guards().slice(-1));
  for (const pid of guards) process.kill(pid, "SIGKILL");
  for (const { child } of owners) child.kill("SIGKILL");
  const killed = performance.now();
  const seconds = () => Math.round((performance.now() - killed) / 1000);
  await Promise.all(owners.map(({ ended }) => ended));

  await sleep(1000);
  const requests = recordRequests(namespace.name);
  let left = await namespace.contents();
  for (; left.length > 0 && seconds() < 2 * STATED; left = await namespace.contents()) await sleep(2000);
  report(
    left.length === 0 && guards.length === count,
    `${count} owners killed at once, with ${guards.length} guards; left: ${byKind(left) || "nothing"}`,
  );
  report(seconds() <= STATED, `the cluster took ${seconds()} s, of the stated ${STATED}`);
  // The processes that hold shares' forwards live on, and watch their pods go.
  const changes = requests().filter(({ what }) => !/^(list|watch) /.test(what));
  report(changes.length === 0, `${changes.length} requests of ours changed anything after the kill`);
} finally {
  for (const { child } of owners) child.kill("SIGKILL");
  await namespace.remove();
  rmSync(homes, { recursive: true, force: true, maxRetries: 5 });
}
