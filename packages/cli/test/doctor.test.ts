import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { describeOnEngine, docker, folder, leftBy } from "../../../tools/testing/index.ts";
import { auth, noRegistry, startRegistry } from "../../core/test/engines/registry.ts";
import { formulas, project } from "./project.ts";

// A double for a registry that has no images.
const registry = createServer((_, response) => response.writeHead(404).end()).listen(0, "127.0.0.1");
await once(registry, "listening");
afterAll(() => void registry.close());

const absent = `127.0.0.1:${registry.address().port}/absent:1`;
const config = {
  "formulas.config.js": `
    import { container, stack } from "@formulas/core";
    const busybox = container({ image: "busybox:latest" });
    export default { a: container({ image: "${absent}" }), inner: stack({ b: busybox, c: busybox }) };`,
};

test("doctor says where it looked for an engine, and what is wrong with a setting", async () => {
  const socket = `unix://${join(folder(), "none.sock")}`;
  const { code, stdout } = await formulas(["doctor"], project(), { DOCKER_HOST: socket, FORMULAS_PULL: "often" });
  expect(code).toBe(1);
  expect(stdout).toMatch(/^failed +settings +FORMULAS_PULL must be/m);
  expect(stdout).toMatch(/^failed +engine /m);
  expect(stdout).toContain(`${socket} (DOCKER_HOST)`);
});

describeOnEngine("on an engine", () => {
  test("doctor tries a container, and only warns of what some projects need", async () => {
    const { code, stdout, pid } = await formulas(["doctor", "--json"], project(config), { PATH: folder() });
    const found = (name, status, words) => ({ name, status, detail: expect.stringContaining(words) });
    expect(JSON.parse(stdout)).toEqual([
      found("settings", "ok", process.env.FORMULAS_HOME),
      found("engine", "ok", "found through"),
      found("containers", "ok", "reached it at"),
      found("compose", "warning", "Install it"),
      found("builds", "warning", "Only @formulas/dockerfile needs it"),
      found("project", "ok", "formulas.config.js: a, inner"),
      found("images", "warning", `${absent}.\nRun \`formulas pull\``),
    ]);
    expect([code, await leftBy(pid)]).toEqual([0, []]);
  });

  test("pull lists each image once, and goes on after a failure, whatever FORMULAS_PULL says", async () => {
    const { code, stdout } = await formulas(["pull", "--json"], project(config), { FORMULAS_PULL: "never" });
    expect(JSON.parse(stdout)).toEqual([
      { image: absent, status: "failed", error: expect.stringContaining(`Could not pull ${absent}`) },
      { image: "busybox:latest", status: "present" },
    ]);
    expect(code).toBe(1);
  });
});

test("pull fetches a compose file's missing image, and with --always one that is there", async ({ skip }) => {
  if (noRegistry) skip(noRegistry);
  const source = await startRegistry("The image is never run.");
  onTestFinished(source.stop);
  await source.push("app");
  const image = `${source.host}/app:1`;
  onTestFinished(() => docker("rmi", "--force", image));
  const root = project({ "compose.yaml": `services: { app: { image: "${image}" }, own: { build: . } }` }, ["compose"]);
  const env = { DOCKER_AUTH_CONFIG: JSON.stringify({ auths: { [source.host]: { auth } } }) };

  expect(await formulas(["pull"], root, env)).toMatchObject({ code: 0, stdout: `pulled  ${image}\n` });
  expect(await docker("images", "-q", image)).not.toBe("");
  source.requests.length = 0;
  expect(await formulas(["pull", "--always"], root, env)).toMatchObject({ code: 0, stdout: `pulled  ${image}\n` });
  expect(source.requests.join()).toContain("/app/manifests/1");
});
