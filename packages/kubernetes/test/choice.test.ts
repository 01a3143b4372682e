// How the engine is chosen and found. No cluster is needed: the only server here is a double that tells its version.
import { once } from "node:events";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folder, program } from "../../../tools/testing/index.ts";

const packages = join(import.meta.dirname, "../..");

async function versionServer() {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.end('{ "gitVersion": "v1.34.0" }');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { requests, host: `127.0.0.1:${server.address().port}` };
}

function kubeconfig(host, current, ...contexts) {
  const config = {
    "current-context": current,
    clusters: [{ name: "c", cluster: { server: `http://${host}/prefix/`, "insecure-skip-tls-verify": true } }],
    users: [{ name: "u", user: {} }],
    contexts: contexts.map((name) => ({ name, context: { cluster: "c", user: "u", namespace: `of-${name}` } })),
  };
  return join(folder({ config: JSON.stringify(config) }), "config");
}

/** What one program finds under each of these sets of variables in turn: the engine's URL, or the error. */
async function outcomes(cases, cwd = join(packages, "kubernetes")) {
  const source = `import { findEngine } from "@formulas/core/toolkit";
    const before = { ...process.env };
    for (const variables of ${JSON.stringify(cases)}) {
      process.env = Object.assign(process.env, before, variables);
      console.log(JSON.stringify(await findEngine().then(({ url }) => url, ({ code, message }) => code + ": " + message)));
      for (const name in variables) delete process.env[name];
    }`;
  const home = folder();
  const nowhere = { HOME: home, USERPROFILE: home, KUBECONFIG: "", KUBERNETES_SERVICE_HOST: "", NODE_PATH: "" };
  const env = { ...nowhere, FORMULAS_ENGINE: "kubernetes", DOCKER_HOST: `unix://${home}/none.sock` };
  const running = program(source, { cwd, env });
  const lines = [];
  for (const _ of cases) lines.push(JSON.parse(await running.line()));
  expect((await running.ended).code).toBe(0);
  return lines;
}

test("a kubeconfig alone never selects the cluster", async () => {
  const { host, requests } = await versionServer();
  const KUBECONFIG = kubeconfig(host, "production", "production");
  const found = await outcomes([
    { KUBECONFIG, FORMULAS_ENGINE: "", FORMULAS_KUBERNETES_CONTEXT: "production" },
    { KUBECONFIG, FORMULAS_ENGINE: "k8s" },
  ]);
  expect(found).toEqual([
    expect.stringContaining("No container engine"),
    expect.stringMatching(/^INVALID_OPTION: FORMULAS_ENGINE/),
  ]);
  expect(requests).toEqual([]);
});

test("the context and namespace come from the settings, then from the first file, and a fault is named", async () => {
  const { host, requests } = await versionServer();
  const KUBECONFIG = [join(folder(), "absent"), kubeconfig(host, "a", "a"), kubeconfig(host, "b", "b")].join(delimiter);
  const damaged = join(folder({ config: "users: [\n token: hush-hush" }), "config");
  const cases = [
    [{ KUBECONFIG }, `kubernetes://${host}/of-a`],
    [{ KUBECONFIG, FORMULAS_KUBERNETES_CONTEXT: "b" }, `kubernetes://${host}/of-b`],
    [{ KUBECONFIG, FORMULAS_KUBERNETES_NAMESPACE: "mine" }, `kubernetes://${host}/mine`],
    [{ KUBECONFIG, FORMULAS_KUBERNETES_CONTEXT: "c" }, /^ENGINE_UNAVAILABLE.*no context "c".*one of: a, b/s],
    [{}, /^ENGINE_UNAVAILABLE: There is no kubeconfig, and this is not a pod/],
    [{ KUBECONFIG: damaged }, /^ENGINE_UNAVAILABLE: Cannot read the kubeconfig (?!.*hush)/s],
    ...Object.entries({ LEASE: "2m", PORTS: "direct", LIMITS: "memory=1GB", NAMESPACE: "a/b", HOOK: "absent.mjs" }).map(
      ([name, value]) => [
        { [`FORMULAS_KUBERNETES_${name}`]: value },
        `INVALID_OPTION: FORMULAS_KUBERNETES_${name} must be`,
      ],
    ),
  ];
  const found = await outcomes(cases.map(([variables]) => variables));
  for (const [at, [, expected]] of cases.entries()) expect(found[at]).toMatch(expected);
  expect(new Set(requests)).toEqual(new Set(["/prefix/version"]));
});

test("a missing package is an error with its install line", async () => {
  const project = folder();
  function install(name) {
    for (const part of ["package.json", "dist"])
      cpSync(join(packages, name, part), join(project, "node_modules/@formulas", name, part), { recursive: true });
  }
  install("core");
  const line = "npm install --save-dev @formulas/kubernetes @kubernetes/client-node@1";
  expect(await outcomes([{}], project)).toEqual([expect.stringContaining(line)]);
  install("kubernetes");
  symlinkSync(join(packages, "kubernetes/node_modules/ws"), join(project, "node_modules/ws"), "junction");
  expect(await outcomes([{}], project)).toEqual([
    expect.stringMatching(/not installed.*-dev @kubernetes\/client-node@1/s),
  ]);
});

test("CommonJS loads it too", async () => {
  const { host } = await versionServer();
  const source = `import { createRequire } from "node:module";
    console.log((await createRequire(import.meta.url)("@formulas/core/toolkit").findEngine()).url);`;
  const env = { FORMULAS_ENGINE: "kubernetes", KUBECONFIG: kubeconfig(host, "a", "a") };
  expect(await program(source, { cwd: join(packages, "kubernetes"), env }).line()).toBe(`kubernetes://${host}/of-a`);
});

test("the manual has the Role that the tests run with", () => {
  const manual = readFileSync(join(packages, "../docs/kubernetes.md"), "utf8");
  expect(manual).toContain(readFileSync(join(packages, "kubernetes/role.yaml"), "utf8"));
});
