// @module-tag slow
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compose } from "@formulas/compose";
import { container, stack, wait } from "@formulas/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { describeOnEngine, docker, eventually, failure, program } from "../../../tools/testing/index.ts";
import {
  client,
  developer,
  fixedPort,
  get,
  idle,
  imageExists,
  job,
  NO_BINDS,
  output,
  packageFolder,
  partsOf,
  projectFolder,
  remote,
  statesOf,
  unique,
  web,
} from "./projects.ts";

describeOnEngine("beside the developer's own stack", () => {
  test("a run shares no port, name, volume, network, data folder or image with it", async ({ skip }) => {
    skip(remote, NO_BINDS);
    const name = unique();
    const port = fixedPort();
    const cwd = projectFolder(
      {
        name,
        services: {
          web: {
            ...web(),
            image: `${name}:dev`,
            build: ".",
            container_name: name,
            ports: [`${port}:80`],
            networks: ["own"],
            volumes: ["own:/own", "outside:/outside", "plain:/plain", "./data:/store", "./src:/src"],
          },
          job: {
            ...job("cat /version"),
            image: `${name}:dev`,
            restart: "no",
            pull_policy: "never",
          },
        },
        networks: { own: { name: `${name}-net` } },
        volumes: { own: { name: `${name}-own` }, outside: { name: `${name}-outside`, external: true }, plain: {} },
      },
      { Dockerfile: "FROM busybox\nVOLUME /store\nCOPY version /", version: "old", "data/.keep": "", "src/code": "" },
    );
    await docker("volume", "create", `${name}-outside`);
    onTestFinished(() => docker("volume", "rm", `${name}-outside`).then(() => docker("rmi", `${name}:dev`)));
    const theirs = developer(cwd, name);
    await theirs("up", "-d", "--build", "web");
    await docker("exec", name, "touch", "/own/theirs", "/outside/theirs", "/plain/theirs", "/store/theirs");
    const state = async () => [
      await partsOf(name),
      await docker("inspect", "--format={{.Id}}", name, `${name}:dev`),
      await docker("exec", name, "ls", "/own", "/outside", "/plain"),
    ];
    const before = await state();
    writeFileSync(join(cwd, "version"), "new");

    const image = await compose({ cwd }).use(async (project) => {
      const service = project.service("web");
      expect(service.port(80)).not.toBe(port);
      expect(project.network.name).toBe(`${project.name}_own`);
      expect(await output(service, "find /own /outside /plain /store /src -type f")).toBe("/src/code\n");
      expect(await project.service("job").logs()).toBe("new");
      await output(service, "touch /own/ours /outside/ours /plain/ours /store/ours");
      return (await service.inspect()).Image;
    });
    expect(await imageExists(image)).toBe(false);
    expect(await state()).toEqual(before);
    expect(readdirSync(join(cwd, "data"))).toEqual([".keep", "theirs"]);
    await compose({ cwd, build: false, services: ["job"] }).use(async (project) =>
      expect(await project.service("job").logs()).toBe("old"),
    );
  });

  test("isolate: false keeps the file as written, and still removes only its own", async () => {
    const name = unique();
    const port = fixedPort();
    const cwd = projectFolder({
      name,
      services: {
        web: { ...web(), container_name: `${name}-fixed`, ports: [`${port}:80`], volumes: ["old:/old", "new:/new"] },
      },
      volumes: { old: { name: `${name}-old` }, new: { name: `${name}-new` } },
    });
    await docker("volume", "create", `${name}-old`);
    onTestFinished(() => docker("volume", "rm", `${name}-old`));
    await compose({ cwd, isolate: false }).use((project) => {
      expect([project.name, project.service("web").name, project.service("web").port(80)]).toEqual([
        name,
        `${name}-fixed`,
        port,
      ]);
    });
    expect(await partsOf(name)).toEqual([]);
    expect(await docker("volume", "ls", "-q", `--filter=name=${name}`)).toBe(`${name}-old`);
  });

  test("a project of the given name is used and left as it was: running, stopped or down", async () => {
    const projectName = unique();
    const cwd = projectFolder({
      services: {
        migrate: { ...job("echo ran >> /data/runs"), volumes: ["data:/data"] },
        web: {
          ...web(),
          stop_signal: "SIGKILL",
          volumes: ["data:/data"],
          depends_on: { migrate: { condition: "service_completed_successfully" } },
        },
        extra: { ...client("wget -qO- web"), restart: "no", depends_on: ["web"], volumes: ["more:/more"] },
      },
      volumes: { data: {}, more: {} },
    });
    const theirs = developer(cwd, projectName);
    const runs = () =>
      compose({ cwd, projectName, env: { COMPOSE_REMOVE_ORPHANS: "1" } }).use(async (project) => {
        expect(await project.service("extra").logs()).toMatch(/^[0-9a-f]{12}\n$/);
        return (await output(project.service("web"), "wc -l < /data/runs")).trim();
      });
    const state = async () => [await partsOf(projectName), await statesOf(projectName)];
    for (const [command, count] of [
      [["up", "-d", "--scale=web=2", "web"], "1"],
      [["stop", "-t0"], "2"],
      [["down"], "3"],
    ]) {
      await theirs(...command);
      const before = await state();
      expect(await runs()).toBe(count);
      expect(await state()).toEqual(before);
    }
    expect(await partsOf(projectName)).toContain(`volume ${projectName}_data`);
  });
});

describeOnEngine("a project's life", () => {
  const start = (options, then) =>
    program(
      `import { compose } from "@formulas/compose";
       process.chdir(${JSON.stringify(process.cwd())});
       const project = await compose(JSON.parse(process.env.OPTIONS)).start();
       const { Id, Image } = await project.service("web").inspect();
       console.log(JSON.stringify({ name: project.name, id: Id, image: Image }));
       ${then}`,
      { cwd: packageFolder, env: { OPTIONS: JSON.stringify(options) } },
    );
  const stay = "setInterval(() => {}, 1000)";
  const builtProject = () =>
    projectFolder(
      {
        services: { web: { ...web(), image: undefined, build: ".", restart: "always", volumes: ["data:/data"] } },
        volumes: { data: {} },
      },
      { Dockerfile: `FROM busybox\nENV MARK=${unique()}` },
    );

  test("ends with a killed process, images and orphans included", async () => {
    const user = start({ cwd: builtProject() }, stay);
    const { name, image } = JSON.parse(await user.line());
    await docker("create", `--label=com.docker.compose.project=${name}`, "busybox");
    expect(await partsOf(name)).toHaveLength(4);
    user.child.kill("SIGKILL");
    await eventually(async () => expect([await partsOf(name), await imageExists(image)]).toEqual([[], false]));
  });

  test("a killed process leaves the containers that it woke as they were: stopped, and there", async () => {
    const projectName = unique();
    const cwd = projectFolder({ services: { web: idle } });
    await developer(cwd, projectName)("create");
    const user = start({ cwd, projectName }, stay);
    const { id } = JSON.parse(await user.line());
    expect(await statesOf(projectName)).toEqual([`${id} running`]);
    user.child.kill("SIGKILL");
    await eventually(async () => expect(await statesOf(projectName)).toEqual([`${id} exited`]));
  });

  test("start-only outlasts its process, and attach only joins", async () => {
    const projectName = unique();
    const cwd = projectFolder({ services: { web: { ...web(), restart: "always" } } });
    developer(cwd, projectName);
    const joining = compose({ cwd, projectName, lifecycle: "attach" });
    expect(await failure(joining.start())).toMatchObject({
      code: "COMPOSE_FAILED",
      message: expect.stringContaining("is not running"),
    });
    const user = start({ cwd, projectName, lifecycle: "start-only" }, "await project.stop()");
    const { id } = JSON.parse(await user.line());
    expect((await user.ended).code).toBe(0);
    const caller = container({ image: "busybox", command: ["wget", "-qO-", "web"], wait: wait.exit() });
    const visit = stack(async ({ add }) => ({ app: await add("app", joining), client: await add("client", caller) }));
    expect(await visit.use((s) => s.client.logs())).toBe(`${id.slice(0, 12)}\n`);
    const [{ State, Config, NetworkSettings }] = JSON.parse(await docker("inspect", id));
    expect([State.Running, Config.Labels["formulas.owner"], Object.keys(NetworkSettings.Networks)]).toEqual([
      true,
      undefined,
      [`${projectName}_default`],
    ]);
  });

  test("start-only leaves nothing after a failure", async () => {
    const projectName = unique();
    const cwd = projectFolder({
      services: { bad: { ...job("exit 1"), restart: "no", volumes: ["data:/data"] } },
      volumes: { data: {} },
    });
    expect((await failure(compose({ cwd, projectName, lifecycle: "start-only" }).start())).code).toBe(
      "CONTAINER_EXITED",
    );
    expect(await partsOf(projectName)).toEqual([]);
  });

  test("FORMULAS_KEEP leaves it, and says how to remove it", async () => {
    const projectName = unique();
    const cwd = projectFolder({ services: { web: { ...idle, volumes: ["data:/data"] } }, volumes: { data: {} } });
    developer(cwd, projectName);
    vi.stubEnv("FORMULAS_KEEP", "1");
    const user = start({ cwd, projectName }, "await project.stop()");
    vi.unstubAllEnvs();
    expect((await user.ended).stderr).toContain(`docker compose -p ${projectName} down -v`);
    expect(await partsOf(projectName)).toHaveLength(2);
  });

  test("is shared between processes until the last has gone, and not after a change to its sources", {
    tags: "slow",
  }, async () => {
    const options = { cwd: builtProject(), shared: { linger: 0 } };
    const other = start(options, stay);
    const project = await compose(options).start();
    const { name, id, image } = JSON.parse(await other.line());
    expect([project.name, project.service("web").id]).toEqual([name, id]);
    expect(project.network.name).toBe(`${name}_default`);
    for (const action of ["halt", "kill", "pause", "restart"])
      await expect(project.service("web")[action]()).rejects.toThrow(/is shared/);

    writeFileSync(join(options.cwd, "Dockerfile"), "FROM busybox\nENV MARK=changed");
    expect(await compose(options).use((changed) => output(changed.service("web"), "echo $MARK"))).toBe("changed\n");

    const service = project.service("web");
    await project.stop();
    expect(await get(service)).toBe(id.slice(0, 12));
    other.child.kill("SIGKILL");
    await eventually(async () => expect([await partsOf(name), await imageExists(image)]).toEqual([[], false]));
  });
});
