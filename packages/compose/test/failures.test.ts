import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compose } from "@formulas/compose";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeOnEngine, docker, eventually, failure, noEngine } from "../../../tools/testing/index.ts";
import { client, idle, job, partsOf, projectFolder, removeProject, unique } from "./projects.ts";

async function failedStart(services, options = {}) {
  const projectName = unique();
  const cwd = projectFolder({ services });
  const error = await failure(compose({ cwd, projectName, logs: "logs", ...options }).start());
  expect(await partsOf(projectName)).toEqual([]);
  expect(error.suppressed).toBeUndefined();
  return Object.assign(error, { cwd });
}

const broken = job("echo the reason is $$((6*7)); exit 3");
const brokenServer = { ...broken, network_mode: undefined, ports: ["80"] };
const after = (condition) => ({ ...idle, depends_on: { bad: { condition } } });

describeOnEngine("a failed start names the service, shows its log and leaves nothing", () => {
  const unhealthy = {
    ...job("echo the reason is 42; sleep 600"),
    healthcheck: { test: "echo sick; false", interval: "200ms", retries: 1 },
  };

  test.each([
    [
      "a migration that another waits for",
      { bad: broken, app: after("service_completed_successfully") },
      "COMPOSE_FAILED",
      /exited with code 3/,
    ],
    [
      "a job that nothing waits for",
      { bad: broken, other: { ...job("sleep 1"), restart: "no" } },
      "CONTAINER_EXITED",
      /exited with code 3/,
    ],
    ["a server that dies", { bad: brokenServer, other: idle }, "CONTAINER_EXITED", /exited with code 3/],
    [
      "a server that keeps dying",
      { bad: { ...brokenServer, restart: "always" } },
      "CONTAINER_EXITED",
      /keeps crashing/,
    ],
    [
      "an unhealthy dependency",
      { bad: unhealthy, app: after("service_healthy") },
      "COMPOSE_FAILED",
      /health check says: sick/,
    ],
  ])("%s", async (_name, services, code, message) => {
    const error = await failedStart(services);
    expect(error).toMatchObject({ code, details: { member: "bad" } });
    expect(error.message).toMatch(/The service "bad".*\| the reason is 42/s);
    expect(error.message).toMatch(message);
    expect(readFileSync(join(error.cwd, "logs/bad.log"), "utf8")).toContain("the reason is 42\n");
  });

  test.each([
    ["that another service waits for", { app: after("service_healthy") }],
    ["that only we wait for", {}],
  ])("a health check %s comes first, with no advice to wait longer", { tags: "slow" }, async (_name, others) => {
    const bad = { ...unhealthy, healthcheck: { ...unhealthy.healthcheck, retries: 1000 } };
    const { code, message } = await failedStart({ bad, ...others }, { timeout: 8000 });
    expect(code).toBe("WAIT_TIMEOUT");
    expect(message.split("\n")[0]).toMatch(/^The service "bad" .*keeps failing.*`echo sick; false`.*: sick/);
    expect(message).not.toContain("raise");
  });

  test("a program that the image lacks", async () => {
    const error = await failedStart({ bad: { image: "busybox", command: ["no-such-program"] } });
    expect(error).toMatchObject({
      code: "COMPOSE_FAILED",
      details: { member: "bad", path: join(error.cwd, "compose.yaml") },
    });
    expect(error.details.output).toMatch(/Network.*no-such-program/s);
  });

  test("a missing image", async () => {
    const error = await failedStart({ bad: { image: unique("formulas-absent") } }, { pull: "never" });
    expect(error).toMatchObject({ code: "PULL_FAILED", details: { member: "bad" } });
  });

  test("an image that is not for the default platform", async () => {
    const error = await failedStart(
      { bad: idle },
      { pull: "never", env: { DOCKER_DEFAULT_PLATFORM: "linux/mips64le" } },
    );
    expect(error).toMatchObject({ code: "PULL_FAILED", message: expect.stringContaining("for linux/mips64le") });
  });

  test("a build", async () => {
    const error = await failedStart({
      bad: { build: { dockerfile_inline: "FROM busybox\nRUN echo $$((6*7)); false" } },
    });
    expect(error).toMatchObject({ code: "BUILD_FAILED", details: { member: "bad" } });
    expect(error.message).toMatch(/^The build of the service "bad".* failed at .*RUN echo.* 42\n/s);
  });
});

describeOnEngine("the time-out", () => {
  // The project is up before the clock starts, so that a slow machine cannot change which step runs out of time.
  const script = "echo the reason is 42; exec sleep 600";
  const projectName = unique();
  let cwd;
  let before;

  beforeAll(async () => {
    if (noEngine) return;
    const app = after("service_completed_successfully");
    cwd = projectFolder({ services: { deaf: { ...client(script), ports: ["80"] }, bad: job(script), app } });
    await docker("compose", "-p", projectName, "-f", join(cwd, "compose.yaml"), "up", "-d", "deaf", "bad");
    before = await partsOf(projectName);
  });
  afterAll(() => cwd && removeProject(projectName));

  test.each([
    ["a port that never listens", { services: ["deaf"] }, /"deaf".*after 1500 ms.*port 80.*the reason is 42/s],
    ["a job that never ends", { services: ["app"] }, /after 1500 ms.*"bad" has not finished.*the reason is 42/s],
    [
      "a check that never passes",
      { services: ["bad"], ready: () => Promise.reject(new Error("not yet")) },
      /after 1500 ms.*`ready`: not yet/s,
    ],
  ])("ends the wait for %s", async (_name, options, message) => {
    const error = await failure(compose({ cwd, projectName, timeout: 1500, ...options }).start());
    expect(error).toMatchObject({ code: "WAIT_TIMEOUT", message: expect.stringMatching(message) });
    expect(await partsOf(projectName)).toEqual(before);
  });
});

describeOnEngine("cleaning up", () => {
  test("an abort in the middle of creating leaves nothing", async () => {
    const projectName = unique();
    const controller = new AbortController();
    const cwd = projectFolder({
      services: { bad: client("exec sleep 600"), app: after("service_completed_successfully") },
    });
    const starting = failure(compose({ cwd, projectName, scale: { app: 3 } }).start({ signal: controller.signal }));
    await eventually(
      async () => expect(await partsOf(projectName)).toContain(`network ${projectName}_default`),
      60_000,
    );
    controller.abort();
    expect((await starting).code).toBe("ABORTED");
    expect(await partsOf(projectName)).toEqual([]);
  });

  test("a failed teardown is thrown", async () => {
    const cwd = projectFolder({
      services: { app: { ...job("true"), volumes: ["data:/data"] } },
      volumes: { data: {} },
    });
    const project = await compose({ cwd }).start();
    const volume = `${project.name}_data`;
    const user = await docker("create", "-v", `${volume}:/data`, "busybox");
    onTestFinished(() => docker("rm", user).then(() => docker("volume", "rm", volume)));
    expect(await failure(project.stop())).toMatchObject({
      code: "STOP_FAILED",
      message: expect.stringMatching(/in use|being used/),
    });
    expect(await partsOf(project.name)).toEqual([`volume ${volume}`]);
  });
});
