import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compose } from "@formulas/compose";
import { expect, onTestFinished, test } from "vitest";
import { describeUnless, failure, noEngine, onStandIns } from "../../../tools/testing/index.ts";
import { idle, job, output, projectFolder, remote } from "./projects.ts";

describeUnless(noEngine ?? (!remote && "the engine runs on this machine"), "on a remote engine", () => {
  test("a writable bind is refused, but not one of a data folder, which the run replaces", async () => {
    const withBind = (bind) => projectFolder({ services: { app: { ...job("true"), volumes: [bind] } } });
    const cwd = withBind("./src:/src");
    expect(await failure(compose({ cwd }).start())).toMatchObject({
      code: "INVALID_OPTION",
      message: expect.stringContaining("runs on another machine"),
      details: { member: "app", path: join(cwd, "src") },
    });
    await compose({ cwd: withBind("./data:/var/lib/mysql") }).use(async (project) => {
      expect((await project.service("app").inspect()).Mounts).toMatchObject([{ Type: "volume" }]);
    });
  });

  test("a folder that the engine has too, as under GitLab's Docker-in-Docker, is bound", async ({ skip }) => {
    skip(!onStandIns, "only the sandbox's remote engines are known to share /var/cache with the tests");
    const cwd = mkdtempSync("/var/cache/formulas-test-");
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const app = { ...job("cp /app/compose.yaml /app/copy"), restart: "no", volumes: [".:/app"] };
    writeFileSync(join(cwd, "compose.yaml"), JSON.stringify({ services: { app } }));
    await compose({ cwd }).use(() => {});
    expect(readdirSync(cwd)).toEqual(["compose.yaml", "copy"]);
  });

  test("what a service only reads is copied in before its start", async () => {
    const paths = "/docker-entrypoint-initdb.d/init.sql /home/* /run/secrets/token /app.conf";
    const app = {
      ...idle,
      command: ["sh", "-c", `cat ${paths} > /seen; exec sleep 600`],
      volumes: ["./init.sql:/docker-entrypoint-initdb.d/init.sql", "./site:/home:ro"],
      secrets: ["token"],
      configs: [{ source: "settings", target: "/app.conf" }],
    };
    const files = { "init.sql": "1", "site/a": "2", token: "3", settings: "4" };
    const cwd = projectFolder(
      { services: { app }, secrets: { token: { file: "token" } }, configs: { settings: { file: "settings" } } },
      files,
    );
    const before = readdirSync(cwd);
    expect(await compose({ cwd }).use((project) => output(project.service("app"), "cat /seen"))).toBe("1234");
    expect(readdirSync(cwd)).toEqual(before);
  });
});
