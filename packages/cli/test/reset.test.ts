import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { redis } from "@formulas/redis";
import { expect, onTestFinished, test } from "vitest";
import { describeOnEngine, eventually, folder } from "../../../tools/testing/index.ts";
import { bin, formulas, launch, localConfig, project, script } from "./project.ts";

/** A configuration that needs no engine, and that prints a line for each reset. */
const resettable = {
  "formulas.config.js": `
    import { defineFormula } from "@formulas/core";
    const acquire = () => ({ env: { A: "1" }, reset: async () => console.log("was reset") });
    export default { store: defineFormula({ name: "store", acquire }) };`,
};
const hold = script("console.log(process.env.FORMULAS_SERVICES); process.stdin.resume()");
const socketOf = (address) => address.replace(/#\d+$/, "");
/** A state folder in which no other test's commands are recorded. */
const ownHome = () => ({ FORMULAS_HOME: folder() });

test("with nothing or several running, the error says what to do", async () => {
  const [root, env] = [project({ ...resettable, "src/app.js": "" }), ownHome()];
  const none = await formulas(["reset"], root, env);
  expect(none).toMatchObject({ code: 1, stderr: expect.stringContaining("Start `formulas up` in another terminal") });

  const [first, second] = [launch(["up", "--json"], root, env), launch(["run", ...hold], root, env)];
  await Promise.all([first.line(), second.line()]);
  for (const [cwd, words] of [
    [root, "Several commands"],
    [project(), "another project's"],
  ]) {
    const { code, stderr } = await formulas(["reset"], cwd, env);
    expect([code, stderr]).toEqual([1, expect.stringContaining(words)]);
    expect(stderr).toContain(`${first.child.pid}  formulas up (formulas.config.js)`);
    expect(stderr).toContain(`${second.child.pid}  formulas run (formulas.config.js)`);
  }

  expect((await formulas(["reset", "--pid", String(second.child.pid)], root, env)).stdout).toBe("Reset store.\n");
  second.child.stdin.end();
  expect((await second.ended).stdout).toContain("was reset");
  expect((await formulas(["reset"], join(root, "src"), env)).code).toBe(0);
  first.child.kill("SIGTERM");
  expect((await first.ended).stdout.match(/was reset/g)).toHaveLength(1);
});

test("a child of `run` resets that command's services, and never a neighbour's", async () => {
  const [root, env] = [project(resettable), ownHome()];
  symlinkSync(join(bin, "../.."), join(root, "node_modules/@formulas/cli"));
  const neighbour = launch(["up", "--json"], root, env);
  await neighbour.line();
  const source = `require("@formulas/cli").resetServices().then((reach) => {
    console.log(JSON.stringify([reach, process.env.FORMULAS_SERVICES]))
  })`;
  const [said, line] = (await formulas(["run", ...script(source)], root, env)).stdout.split("\n");
  const [reach, address] = JSON.parse(line);
  expect([said, reach]).toEqual(["was reset", { reset: ["store"], leftAlone: [] }]);

  const late = await formulas(["reset"], root, { ...env, FORMULAS_SERVICES: address });
  expect(late).toMatchObject({ code: 1, stderr: expect.stringContaining("has ended") });
  neighbour.child.kill("SIGTERM");
  expect((await neighbour.ended).stdout).not.toContain("was reset");
});

test("the channel is private to the user, and goes after kill -9", async () => {
  const env = ownHome();
  const run = launch(["run", ...hold], project(localConfig({ A: "1" })), env);
  const socket = socketOf(await run.line());
  expect(statSync(dirname(socket)).mode & 0o777).toBe(0o700);
  if (process.getuid() === 0) {
    const source = `process.setuid(65534); net.connect(process.argv[1], process.exit).on("error", (e) => console.log(e.code))`;
    expect(String(spawnSync(process.execPath, ["--eval", source, socket]).stdout)).toBe("EACCES\n");
  }
  const records = () => readdirSync(join(env.FORMULAS_HOME, "running"));
  expect(records()).toHaveLength(1);
  run.child.kill("SIGKILL");
  run.child.stdin.end();
  await eventually(() => expect([existsSync(dirname(socket)), records()]).toEqual([false, []]));
});

test("a command still runs where the channel cannot be made", async () => {
  const env = { ...ownHome(), TMPDIR: "/dev/null" };
  mkdirSync(join(env.FORMULAS_HOME, "running"));
  const { code, stderr } = await formulas(["run", "--", process.execPath, bin, "reset"], project(resettable), env);
  expect(stderr).toContain("cannot be reset from another process");
  expect([code, stderr]).toEqual([1, expect.stringContaining("is not the address of any services")]);
});

describeOnEngine("formulas reset", () => {
  test("keeps clients connected, and never touches a database that we did not create", async () => {
    const theirs = await redis().start();
    onTestFinished(theirs.stop);
    const theirClient = await theirs.connect();
    await theirClient.set("mine", "precious");
    const config = `
      import { redis } from "@formulas/redis";
      export default {
        cache: redis({ init: { run: async (db) => (await db.connect()).set("seed", "1") } }),
        attached: redis.attach(process.env.THEIRS),
        existing: redis(),
      };`;
    const root = project({ "formulas.config.js": config }, ["redis"]);
    const env = { THEIRS: theirs.url, EXISTING_URL: theirs.url, REDIS_URL: theirs.url };
    const up = launch(["up", "--json", "--use-existing"], root, env);
    const ours = await redis.attach(JSON.parse(await up.line()).CACHE_URL).start();
    const client = await ours.connect();
    const session = await client.client("ID");
    await client.mset({ seed: "2", added: "1" });

    const { stdout, stderr } = await formulas(["reset", "--json"], root, env);
    expect(JSON.parse(stdout)).toMatchObject({
      reset: ["cache"],
      leftAlone: [{ name: "attached" }, { name: "existing" }],
    });
    expect(stderr).toContain("attached is left alone: we did not create its database");
    expect([await client.mget("seed", "added"), await client.client("ID")]).toEqual([["1", null], session]);

    const nothingOurs = await formulas(
      ["run", "redis", "--use-existing", "--", process.execPath, bin, "reset"],
      root,
      env,
    );
    expect(nothingOurs).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("None of these services can be reset"),
    });
    expect(await theirClient.get("mine")).toBe("precious");
    await ours.stop();
    up.child.kill("SIGTERM");
    expect((await up.ended).code).toBe(0);
  });

  test("says that a compose project is not reset", { tags: "slow" }, async () => {
    const compose = "services: { idle: { image: busybox, command: sleep 600, stop_grace_period: 0s } }";
    const root = project({ "compose.yaml": compose }, ["compose"]);
    const { code, stderr } = await formulas(["run", "--", process.execPath, bin, "reset"], root);
    expect([code, stderr]).toEqual([1, expect.stringContaining("compose.yaml: a compose project gets new data only")]);
  });
});
