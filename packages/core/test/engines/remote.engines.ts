// What must work when the engine is on another machine. Run on `remote-tls` and `remote-ssh`.
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { container } from "@formulas/core";
import { findEngine } from "@formulas/core/toolkit";
import { expect, onTestFinished, test } from "vitest";
import { postgres } from "../../../../formulas/postgres/dist/index.mjs";
import {
  describeUnless,
  docker,
  eventually,
  failure,
  folder,
  labelled,
  leftBy,
} from "../../../../tools/testing/index.ts";
import { compose } from "../../../compose/dist/index.mjs";
import { coreProgram, get, idle, image, web } from "../busybox.ts";
import { dockerOn, finish, node, setEnv } from "./surroundings.ts";

const { FORMULAS_SANDBOX_ENGINE: name = "", DOCKER_HOST, DOCKER_CERT_PATH } = process.env;
const rows = async (db, sql) => (await (await db.connect()).query(sql)).rows;

describeUnless(!name.startsWith("remote-") && "it needs a remote engine of the sandbox", "a remote engine", () => {
  const machine = DOCKER_HOST && new URL(DOCKER_HOST).hostname;

  test("ports, files, commands and logs", async () => {
    const big = Buffer.alloc(5_000_000, "formulas");
    const files = [{ target: "/in", source: folder({ "a/big": big }) }];
    await container({ ...web("echo hi"), files }).use(async (c) => {
      expect([c.host, await get(c), await c.logs()]).toEqual([machine, "hello", "hi\n"]);
      expect((await c.copyFrom("/in/a/big")).equals(big)).toBe(true);
      expect(await c.exec(["sh", "-c", "cmp /in/a/big && echo same; exit 3"], { stdin: big })).toMatchObject({
        exitCode: 3,
        stdout: "same\n",
      });
      await c.restart();
      expect(await get(c)).toBe("hello");
      // More at once than sshd lets log in.
      const all = await Promise.all(Array.from({ length: 24 }, (_, n) => c.exec(["echo", `${n}`])));
      expect(all.map(({ stdout }) => Number(stdout))).toEqual([...all.keys()]);
    });
    expect(await leftBy()).toEqual([]);
  });

  test("a bind mount is refused, by a container and by a compose project", async () => {
    const source = folder({
      "site/index.html": "hi",
      "compose.yaml": JSON.stringify({ services: { app: { ...idle, volumes: ["./site:/www"] } } }),
    });
    const error = await failure(container({ ...idle, mounts: [{ type: "bind", source, target: "/in" }] }).start());
    expect(error).toMatchObject({
      code: "INVALID_OPTION",
      message: expect.stringMatching(/another machine.*`files`/s),
    });
    expect((await failure(compose({ files: [join(source, "compose.yaml")] }).start())).message).toMatch(
      /another machine/,
    );
  });

  test("a folder that the engine has too, as under GitLab's Docker-in-Docker, is bound", async () => {
    const source = mkdtempSync("/var/cache/formulas-test-");
    onTestFinished(() => rmSync(source, { recursive: true }));
    await container({ ...idle, mounts: [{ type: "bind", source, target: "/in" }] }).use((c) =>
      c.exec(["touch", "/in/made"]),
    );
    expect(readdirSync(source)).toEqual(["made"]);
    expect(await leftBy()).toEqual([]);
  });

  test("a second start is warm, and shared starts get one server and a fork each", async () => {
    const init = { sql: "create table made as select random() as value" };
    const value = () => postgres({ init }).use((db) => rows(db, "select value from made"));
    expect(await value()).toEqual(await value());

    const shared = postgres({ init, shared: { linger: 0 } });
    const id = await shared.use((one) =>
      shared.use(async (two) => {
        expect([two.container.id, two.host]).toEqual([one.container.id, machine]);
        await rows(one, "delete from made");
        expect(await rows(two, "select value from made")).toHaveLength(1);
        return one.container.id;
      }),
    );
    expect(await docker("ps", "-aq", `--filter=id=${id}`)).toBe("");
  });

  test("a compose project", async () => {
    const services = { web: { image, command: web().command, ports: ["80"] } };
    const files = [join(folder({ "compose.yaml": JSON.stringify({ services }) }), "compose.yaml")];
    const project = await compose({ files }).use(async (started) => {
      expect([started.service("web").host, await get(started.service("web"))]).toEqual([machine, "hello"]);
      return (await started.service("web").inspect()).Config.Labels["com.docker.compose.project"];
    });
    expect(await labelled(`com.docker.compose.project=${project}`)).toEqual([]);
  });

  test("the guard cleans up after a kill of the process group, and after a process that just ends", async () => {
    const start = "await core.stack({ one: core.container({ ...idle, onLog() {} }) }).start(); console.log('up');";
    const [killed, forgetful] = [coreProgram(`${start} await stay();`), coreProgram(start)];
    await killed.line();
    expect(await leftBy(killed.pid)).toHaveLength(2);
    process.kill(-killed.pid, "SIGKILL");
    expect(await forgetful.ended).toMatchObject({ code: 0, stderr: "" });
    for (const { pid } of [killed, forgetful])
      await eventually(async () => expect(await leftBy(pid)).toEqual([]), 60_000);
  });

  test("a context that the docker command has made leads to it", async () => {
    const keys = ["ca", "cert", "key"].map((part) => `,${part}=${DOCKER_CERT_PATH}/${part}.pem`).join("");
    setEnv({
      DOCKER_CONFIG: folder(),
      DOCKER_HOST: undefined,
      DOCKER_TLS_VERIFY: undefined,
      DOCKER_CERT_PATH: undefined,
    });
    await docker("context", "create", "far", "--docker", `host=${DOCKER_HOST}${DOCKER_CERT_PATH ? keys : ""}`);
    await docker("context", "use", "far");
    const engine = await findEngine();
    expect(engine).toMatchObject({ remote: true });
    expect(await container(web()).use((c) => c.host)).toBe(machine);
    expect((await dockerOn(engine, ["version"])).exitCode).toBe(0);
  });

  describeUnless(name !== "remote-tls" && "it is about TLS", "over TLS", () => {
    test("missing certificates, and missing TLS, get the remedy", async () => {
      const onlyAuthority = folder();
      copyFileSync(join(DOCKER_CERT_PATH, "ca.pem"), join(onlyAuthority, "ca.pem"));
      for (const env of [
        { DOCKER_CERT_PATH: folder() },
        { DOCKER_CERT_PATH: onlyAuthority },
        { DOCKER_TLS_VERIFY: undefined },
      ]) {
        setEnv(env);
        expect(await failure(findEngine())).toMatchObject({
          code: "ENGINE_UNAVAILABLE",
          message: expect.stringContaining("DOCKER_CERT_PATH"),
        });
      }
    });
  });

  describeUnless(name !== "remote-ssh" && "it is about ssh", "over ssh", () => {
    test("requests reuse one login, which ends with the process", async () => {
      const source = `import { findEngine } from "@formulas/core/toolkit";
        import { spawnSync } from "node:child_process";
        const engine = await findEngine();
        const seen = new Set();
        for (let n = 0; n < 5; n++) {
          await engine.imageId(${JSON.stringify(image)});
          seen.add(spawnSync("pgrep", ["-xP", String(process.pid), "ssh"]).stdout.toString().trim());
        }
        console.log([...seen].join(" "));`;
      const { stdout } = await finish(node(source));
      expect(stdout).toMatch(/^\d+\n$/);
      const state = () => readFileSync(`/proc/${stdout.trim()}/stat`, "utf8");
      await eventually(() => expect(() => expect(state()).not.toContain(") Z ")).toThrow());
    });
  });
});
