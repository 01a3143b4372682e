// A real cluster's rules: rights, quotas, room on the nodes, registries, and the settings that meet them.
import { execFile } from "node:child_process";
import { delimiter, join } from "node:path";
import { container, stack, wait } from "@formulas/core";
import { expect, test } from "vitest";
import { create, recordRequests } from "../../../tools/testing/cluster.js";
import { eventually, failure, folder, kubectl } from "../../../tools/testing/index.ts";
import { idle, ownNamespace, podOf, setEnv, setHook, userProgram, web } from "./fixtures.ts";

function formulas(...args) {
  const command = [join(import.meta.dirname, "../../cli/bin/formulas.js"), ...args];
  return new Promise((resolve) =>
    execFile(process.execPath, command, { cwd: folder() }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

async function expectFailure(formula, code, ...phrases) {
  const error = await failure(formula.start());
  expect(error.code, error.message).toBe(code);
  for (const phrase of phrases) expect(error.message).toContain(phrase);
}

test("the settings, the options and the hook shape the pod, and the hook cannot take its owner away", async () => {
  setEnv({
    FORMULAS_KUBERNETES_REQUESTS: "cpu=10m, memory=1Gi",
    FORMULAS_KUBERNETES_LIMITS: "cpu=1,memory=2Gi",
    FORMULAS_KUBERNETES_PULL_SECRETS: "one,two",
  });
  setHook(({ spec }) => ({
    metadata: { name: "other", labels: { team: "blue" } },
    spec: { ...spec, nodeSelector: { "kubernetes.io/arch": process.arch.replace("x64", "amd64") } },
  }));
  const { metadata, spec } = await container({ ...idle, memory: "32m" }).use(podOf);
  expect(metadata).toMatchObject({ labels: { team: "blue" }, ownerReferences: [{ kind: "Job" }] });
  expect(spec).toMatchObject({
    nodeSelector: { "kubernetes.io/arch": expect.any(String) },
    imagePullSecrets: [{ name: "one" }, { name: "two" }],
    automountServiceAccountToken: false,
    containers: [
      { resources: { requests: { cpu: "10m", memory: "33554432" }, limits: { cpu: "1", memory: "33554432" } } },
    ],
  });
});

test("a hook that throws, or misspells a field, is an error", async () => {
  const { contents } = await ownNamespace();
  setHook(() => Promise.reject(new Error("not today")));
  await expectFailure(container(idle), "INVALID_OPTION", "FORMULAS_KUBERNETES_HOOK", "not today");
  setHook((pod) => Object.assign(pod.spec, { nodeSelecter: {} }));
  await expectFailure(container({ ...idle, env: { A: "b" } }), "START_FAILED", 'unknown field "spec.nodeSelecter"');
  expect(await contents()).toEqual([]);
});

test("a pod that no node can take, an image that cannot be pulled and a stuck pod each say why", async () => {
  const { contents } = await ownNamespace();
  await expectFailure(
    container({ image: "127.0.0.1:1/absent:1" }),
    "PULL_FAILED",
    "connection refused",
    "_PULL_SECRETS",
  );
  setEnv({ FORMULAS_KUBERNETES_REQUESTS: "cpu=1000", FORMULAS_KUBERNETES_SCHEDULING_TIMEOUT: "500" });
  await expectFailure(container(idle), "START_FAILED", "Insufficient cpu", "Lower FORMULAS_KUBERNETES_REQUESTS");
  setEnv({ FORMULAS_KUBERNETES_REQUESTS: "" });
  setHook(({ spec }) => {
    spec.volumes.push({ name: "absent", configMap: { name: "absent" } });
    spec.containers[0].volumeMounts.push({ name: "absent", mountPath: "/absent" });
  });
  await expectFailure(container(idle), "START_FAILED", "FailedMount", 'configmap "absent" not found');
  expect(await contents()).toEqual([]);
});

test("a quota that wants limits, and one that is full, each say what to do", async () => {
  const { name, contents } = await ownNamespace();
  const hard = { pods: "1", "limits.memory": "1Gi" };
  await create({
    apiVersion: "v1",
    kind: "ResourceQuota",
    metadata: { name: "small", namespace: name },
    spec: { hard },
  });
  await kubectl("wait", `--namespace=${name}`, "--for=jsonpath={.status.used.pods}=0", "resourcequota/small");
  await expectFailure(container(idle), "START_FAILED", "must specify limits.memory", "FORMULAS_KUBERNETES_LIMITS");
  setEnv({ FORMULAS_KUBERNETES_LIMITS: "memory=128Mi" });
  await container({ ...idle, files: [{ target: "/f", content: "" }] }).use(() =>
    expectFailure(container({ ...idle, env: { A: "b" } }), "START_FAILED", "exceeded quota: small", "quota is full"),
  );
  await expectFailure(
    container({ ...idle, env: { A: "b" }, keep: true, memory: "2g" }),
    "START_FAILED",
    "exceeded quota",
  );
  expect(await contents()).toEqual([]);
});

test("a missing right is named by a start, and by the doctor", async () => {
  const { name, contents } = await ownNamespace();
  const healthy = await formulas("doctor");
  expect(healthy).toMatchObject({
    code: 0,
    output: expect.stringMatching(/ok +rights +all that is needed.*ok +containers/s),
  });
  expect(healthy.output).not.toMatch(/warning|Without/);

  const role = JSON.parse(await kubectl("get", "role/formulas", `--namespace=${name}`, "--output=json"));
  const without = (resource) =>
    role.rules.map((rule) => ({ ...rule, resources: rule.resources.map((one) => (one === resource ? "none" : one)) }));
  for (const resource of ["jobs", "secrets", "pods", "pods/exec", "pods/portforward"]) {
    await kubectl(
      "patch",
      "role/formulas",
      `--namespace=${name}`,
      `--patch=${JSON.stringify({ rules: without(resource) })}`,
    );
    const server = container({ ...web(), env: { A: "b" }, wait: wait.command(["true"]) });
    // A process asks for the right to forward only once, so each try has a kubeconfig of its own.
    setEnv({ KUBECONFIG: [process.env.KUBECONFIG, join(folder(), "none")].join(delimiter) });
    await expectFailure(
      server,
      resource === "pods/exec" ? "EXEC_FAILED" : "START_FAILED",
      `resource "${resource}"`,
      "role.yaml",
    );
    await eventually(async () => expect(await contents()).toEqual([]));
  }
  expect(await formulas("doctor")).toMatchObject({
    code: 1,
    output: expect.stringContaining("may not: get pods/portforward"),
  });

  const unrenewable = role.rules.map((rule) => ({ ...rule, verbs: rule.verbs.filter((verb) => verb !== "patch") }));
  await kubectl("patch", "role/formulas", `--namespace=${name}`, `--patch=${JSON.stringify({ rules: unrenewable })}`);
  const { stderr } = await userProgram(`await core.container(${JSON.stringify(idle)}).start();`).ended;
  expect(stderr).toContain('cannot patch resource "jobs"');
  expect(await contents()).toEqual([]);
});

test("a start makes the same few requests, however many pods there are", async () => {
  const { name } = await ownNamespace();
  setEnv({ FORMULAS_KUBERNETES_LEASE: "3600000" });
  const one = container({ ...idle, env: { A: "b" } });
  async function expectFewRequests() {
    const requests = recordRequests(name);
    await one.use(() => {});
    const all = requests().map(({ what }) => what);
    const writes = all.filter((what) => /^(create|delete)/.test(what));
    expect(writes.sort()).toEqual(["create pods", "create secrets", "delete pods", "delete secrets"]);
    // A look for an early exit is cancelled once its container is ready, and may be logged late or not at all.
    expect(all.length, all.join(", ")).toBeLessThanOrEqual(10);
  }
  await one.use(async () => {
    await expectFewRequests();
    const many = stack(Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`member-${n}`, one])));
    await many.use(expectFewRequests);
  });
});

test("`run` gives a command its service, `ps` lists what is kept, and `prune` removes only that", async () => {
  const { name, contents } = await ownNamespace();
  setEnv({ FORMULAS_HOME: folder() });
  const keeper =
    userProgram(`const kept = await core.container(${JSON.stringify({ ...web(), env: { A: "b" }, keep: true })}).start();
    console.log(kept.port(80));`);
  const url = `http://127.0.0.1:${await keeper.line()}`;
  expect((await keeper.ended).stderr).toContain("Remove it with: formulas prune");
  expect(await (await fetch(url)).text()).toBe("hello\n");

  await container(idle).use(async (held) => {
    const listed = JSON.parse((await formulas("ps", "--json")).output);
    expect(listed.map(({ state }) => state).sort()).toEqual(["held", "kept"]);
    expect(listed.find(({ state }) => state === "kept").ports).toEqual([`${new URL(url).host}->80/tcp`]);
    expect(await formulas("prune")).toMatchObject({ code: 0, output: expect.stringContaining("Removed 1") });
    expect(await kubectl("get", "pods,secrets", `--namespace=${name}`, "--output=name")).toBe(`pod/${held.name}`);
  });
  await eventually(() => failure(fetch(url)));

  const config = `import { redis } from ${JSON.stringify(join(import.meta.dirname, "../../../formulas/redis/dist/index.mjs"))};
    export default { cache: redis({ password: "" }) };`;
  const ping = `const { port } = new URL(process.env.REDIS_URL); const socket = net.connect(port, "127.0.0.1");
    socket.write("PING\\r\\nQUIT\\r\\n"); socket.pipe(process.stdout);`;
  const file = join(folder({ "formulas.config.mjs": config }), "formulas.config.mjs");
  const ran = await formulas("run", "--config", file, "--", process.execPath, "--eval", ping);
  expect(ran).toMatchObject({ code: 0, output: expect.stringContaining("+PONG") });
  expect(await formulas("pull", "--config", file)).toMatchObject({
    code: 1,
    output: expect.stringContaining("each node pulls"),
  });
  expect(await contents()).toEqual([]);
});
