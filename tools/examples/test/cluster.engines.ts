// The app with a pool, a queue worker and a poller, unchanged, with its servers as pods.
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { newNamespace, recordRequests } from "../../testing/cluster.js";
import { eventually } from "../../testing/index.ts";
import { startJobPod } from "./job-pod.ts";
import { examples, runExample } from "./run-example.ts";

const patience = ["--maxWorkers=2", "--testTimeout=120000", "--hookTimeout=120000"];

async function ownNamespace() {
  const namespace = await newNamespace();
  onTestFinished(namespace.remove);
  return namespace;
}

function expectToPass({ code, output }) {
  expect(code, output).toBe(0);
  expect(output).toMatch(/Tests:? +10 passed/);
  expect(output).not.toMatch(/error|did not exit|failed to exit|could not reset/i);
}

const count = (requests, pattern) => requests.filter(({ what }) => pattern.test(what)).length;

test.for([
  ["Vitest", "test", patience],
  ["Jest", "test:jest", ["--maxWorkers=2", "--testTimeout=120000", "--workerGracefulExitTimeout=60000"]],
])("the Fastify app passes under %s from outside the cluster, through forwards", async ([, script, args]) => {
  const { name, env, contents } = await ownNamespace();
  const requests = recordRequests(name);
  expectToPass(await runExample("fastify", { script, args, env }));
  expect(count(requests(), /^create pods$/)).toBeGreaterThanOrEqual(2);
  expect(count(requests(), /portforward/)).toBeGreaterThan(0);
  await eventually(async () => expect(await contents()).toEqual([]), 90_000);
});

test("the Fastify app passes inside a pod that has only the Role, by the pods' addresses", {
  timeout: 600_000,
}, async () => {
  const { name, contents } = await ownNamespace();
  const job = await startJobPod(name, join(examples, "fastify"));
  const requests = recordRequests(name);
  expectToPass(
    await job.run("env", "NO_COLOR=1", process.execPath, "node_modules/vitest/vitest.mjs", "run", ...patience),
  );
  const its = requests().filter(({ user }) => user === `system:serviceaccount:${name}:tester`);
  expect(count(its, /^create pods$/)).toBeGreaterThanOrEqual(2);
  expect(count(its, /portforward/)).toBe(0);
  await eventually(async () => expect(await contents()).toEqual(["pod/job"]), 90_000);
});
