import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compose } from "@formulas/compose";
import { wait } from "@formulas/core";
import { expect, test } from "vitest";
import { describeOnEngine } from "../../../tools/testing/index.ts";
import { job, NO_BINDS, partsOf, projectFolder, remote } from "./projects.ts";

/** A service that takes a moment to write its name when it is asked to stop. */
const saving = (name, more) => ({
  ...job(`trap 'sleep 0.3; echo ${name} | tee -a /out/saved; exit' TERM; echo up; sleep 600 & wait`),
  volumes: ["./out:/out"],
  ...more,
});

describeOnEngine("stop_grace_period", () => {
  test.for([
    ["alone", undefined],
    ["shared", { linger: 0 }],
  ])("is given at the stop of a project that is %s, dependants first", async ([, shared], { skip }) => {
    skip(remote, NO_BINDS);
    const stop_grace_period = "60s";
    const services = {
      db: saving("db", { stop_grace_period }),
      app: saving("app", { stop_grace_period, depends_on: ["db"] }),
      other: saving("other"),
    };
    const cwd = projectFolder({ services }, { "out/saved": "" });
    const up = wait.log("up");
    const project = await compose({ cwd, shared, logs: "logs", wait: { db: up, app: up, other: up } }).start();
    if (!shared) await project.service("db").restart();
    await project.stop();
    expect(readFileSync(join(cwd, "out/saved"), "utf8")).toBe(shared ? "app\ndb\n" : "db\napp\ndb\n");
    if (!shared) expect(readFileSync(join(cwd, "logs/app.log"), "utf8")).toBe("up\napp\n");
    expect(await partsOf(project.name)).toEqual([]);
  });
});
