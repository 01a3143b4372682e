import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compose } from "@formulas/compose";
import { wait } from "@formulas/core";
import { expect, test } from "vitest";
import { describeOnEngine, eventually } from "../../../tools/testing/index.ts";
import { job, NO_BINDS, partsOf, projectFolder, remote } from "./projects.ts";

/** A service that takes a moment to write its name when it is asked to stop. */
const saving = (name, more) => ({
  ...job(`trap 'sleep 0.3; echo ${name} | tee -a /out/saved; exit' TERM; echo up; sleep 600 & wait`),
  volumes: ["./out:/out"],
  ...more,
});

const stop_grace_period = "1m";
const up = wait.log("up");
const savedIn = (cwd) => readFileSync(join(cwd, "out/saved"), "utf8");

describeOnEngine("stop_grace_period", () => {
  test("is given at a restart and at the stop, dependants first, and only to those that ask", async ({ skip }) => {
    skip(remote, NO_BINDS);
    const services = {
      db: saving("db", { stop_grace_period }),
      app: saving("app", { stop_grace_period, depends_on: ["db"] }),
      other: saving("other"),
    };
    const cwd = projectFolder({ services }, { "out/saved": "" });
    const project = await compose({ cwd, logs: "logs", wait: { db: up, app: up, other: up } }).start();
    await project.service("db").restart();
    await project.stop();
    expect(savedIn(cwd)).toBe("db\napp\ndb\n");
    expect(readFileSync(join(cwd, "logs/app.log"), "utf8")).toBe("up\napp\n");
    expect(await partsOf(project.name)).toEqual([]);
  });

  test("is given when a shared project ends", async ({ skip }) => {
    skip(remote, NO_BINDS);
    const cwd = projectFolder({ services: { app: saving("app", { stop_grace_period }) } }, { "out/saved": "" });
    const name = await compose({ cwd, shared: { linger: 0 }, wait: { app: up } }).use((project) => project.name);
    await eventually(async () => expect(await partsOf(name)).toEqual([]));
    expect(savedIn(cwd)).toBe("app\n");
  });
});
