import { spawnSync } from "node:child_process";
import { compose } from "@formulas/compose";
import { expect, test } from "vitest";
import { describeUnless, failure, noEngine } from "../../../tools/testing/index.ts";
import { idle, output, partsOf, projectFolder, unique } from "./projects.ts";

const withHooks = (pre_start, others = {}) => ({
  services: { app: { ...idle, volumes: ["data:/data"], pre_start }, ...others },
  volumes: { data: {} },
});

const input = JSON.stringify(withHooks([{ command: ["true"] }]));
const knowsHooks = spawnSync("docker", ["compose", "--file=-", "config", "--quiet"], { input }).status === 0;

describeUnless(noEngine ?? (!knowsHooks && "this Compose is too old for `pre_start`"), "a pre_start hook", () => {
  test("has its image pulled as a service's is", async () => {
    const cwd = projectFolder(withHooks([{ image: "formulas-test/absent", command: ["true"] }]));
    expect(await failure(compose({ cwd, pull: "never" }).start())).toMatchObject({
      code: "PULL_FAILED",
      message: expect.stringMatching(/"app".*formulas-test\/absent/s),
    });
  });

  test("runs this run's build of an image", async () => {
    const image = unique();
    const tool = { image, build: ".", command: ["true"], network_mode: "none" };
    const cwd = projectFolder(withHooks([{ image, command: ["cp", "/mark", "/data"] }], { tool }), {
      Dockerfile: "FROM busybox\nCOPY mark /",
      mark: "built",
    });
    expect(await compose({ cwd }).use((project) => output(project.service("app"), "cat /data/mark"))).toBe("built");
  });

  test("that fails shows its output, and leaves nothing", async () => {
    const projectName = unique();
    const cwd = projectFolder(withHooks([{ command: ["sh", "-c", "echo no such table; exit 3"] }]));
    expect((await failure(compose({ cwd, projectName }).start())).message).toContain("no such table");
    expect(await partsOf(projectName)).toEqual([]);
  });
});
