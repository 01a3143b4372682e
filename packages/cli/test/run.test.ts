import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeOnEngine, leftBy } from "../../../tools/testing/index.ts";
import { bin, formulas, journal, launch, launchProgram, localConfig, printEnv, project, script } from "./project.ts";

test("passes on arguments as they are, input, variables and the exit code", async () => {
  const root = project(localConfig({ DATABASE_URL: "ours" }));
  const source = `
    const { DATABASE_URL, OTHER } = process.env;
    console.log(JSON.stringify([DATABASE_URL, OTHER, fs.readFileSync(0, "utf8"), ...process.argv.slice(1)]));
    process.exitCode = 7`;
  const words = ["$HOME; echo *", "--help"];
  const { child, ended } = launch(["run", ...script(source), "--", ...words], root, {
    DATABASE_URL: "real",
    OTHER: "1",
  });
  child.stdin.end("input");
  const { code, stdout, stderr } = await ended;
  expect([code, stderr, journal(root)]).toEqual([7, "", "start stop"]);
  expect(JSON.parse(stdout)).toEqual(["ours", "1", "input", ...words]);
});

test.for([
  ["is not there", ["--", "no-such-program"], 127],
  ["cannot be run", ["--", "./package.json"], 126],
  ["is killed", script("process.kill(process.pid, 'SIGKILL')"), 137],
])("cleans up after a command that %s", async ([, command, expected]) => {
  const root = project(localConfig());
  expect([(await formulas(["run", ...command], root)).code, journal(root)]).toEqual([expected, "start stop"]);
});

test("passes on signals, and keeps the services until the command has ended", async () => {
  const root = project(localConfig({ A: "1" }));
  const source = `
    for (const name of ["SIGINT", "SIGHUP"]) process.on(name, () => console.log(name, fs.readFileSync("journal", "utf8")));
    setInterval(() => {}, 1000);
    console.log("ready")`;
  const { child, line, ended } = launch(["run", ...script(source)], root);
  await line();
  for (const signal of ["SIGINT", "SIGHUP"]) {
    child.kill(signal);
    expect(await line()).toBe(`${signal} start `);
  }
  child.kill("SIGTERM");
  expect([(await ended).code, journal(root)]).toEqual([143, "start stop"]);
});

test("a signal during the start cancels it, and the command never runs", async () => {
  const root = project(localConfig({}, 'console.log("waiting"); await new Promise((done) => setTimeout(done, 1e6))'));
  const { child, line, ended } = launch(["run", ...script("console.log('ran')")], root);
  await line();
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ code: 130, stdout: "waiting\n" });
  expect(journal(root)).toBe("start stop");
});

test("a failed clean-up fails a command that succeeded", async () => {
  const root = project(localConfig({ A: "1" }, 'scope.defer(() => { throw new Error("stuck") })'));
  expect(await formulas(["run", ...script("0")], root)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("stuck"),
  });
});

test("on a terminal it shows progress in colour, and one Ctrl-C reaches the command once", async ({ skip }) => {
  const { stdout: scriptVersion } = spawnSync("script", ["--version"], { encoding: "utf8" });
  if (!scriptVersion?.includes("util-linux")) skip("util-linux's `script` is needed to make a terminal");
  const counter = `
    let count = 0;
    process.on("SIGINT", () => ++count === 1 && setTimeout(() => process.exit(40 + count), 500));
    setInterval(() => {}, 1000);
    console.log("listening");`;
  const root = project({ ...localConfig({ A: "1" }), "counter.js": counter });
  const command = ["script", "-qec", 'exec "$NODE" "$BIN" run -- "$NODE" counter.js', join(root, "transcript")];
  const env = { NODE: process.execPath, BIN: bin, SHELL: "/bin/sh", FORCE_COLOR: "1", NO_COLOR: undefined };
  const { child, line, ended } = launchProgram(command, root, env);
  expect(await line()).toContain("\x1b[2mformulas: starting formulas.config.js");
  while ((await line()) !== "listening");
  child.stdin.write("\x03");
  expect([(await ended).code, journal(root)]).toEqual([41, "start stop"]);
});

describeOnEngine("with real services", () => {
  const ping = script(`
    const { REDIS_HOST, REDIS_PORT } = process.env;
    net.connect(REDIS_PORT, REDIS_HOST).end("PING\\r\\n").on("data", (reply) => console.log(JSON.stringify({ ...process.env, reply: String(reply) })))`);

  test("starts the named formulas, whatever the configuration says, and leaves nothing", async () => {
    const root = project(localConfig(), ["postgres", "redis"]);
    const { stdout, stderr, pid } = await formulas(["run", "postgres", "redis:8", ...ping], root, {
      DATABASE_URL: "real",
    });
    expect(stdout, stderr).not.toBe("");
    const env = JSON.parse(stdout);
    expect(env.reply).toMatch(/^(-NOAUTH|\+PONG)/);
    expect(env.DATABASE_URL).toMatch(new RegExp(`^postgres(ql)?://.+:${env.PGPORT}/`));
    expect(env.POSTGRES_URL).toBe(env.DATABASE_URL);
    expect([journal(root), await leftBy(pid)]).toEqual(["", []]);
  });

  test("--use-existing leaves out a service whose URL is set, and does not show it", async () => {
    const url = "postgres://me:hunter22@db/mine";
    const root = project({}, ["postgres", "redis"]);
    const { stdout, stderr } = await formulas(["run", "postgres", "redis", "--use-existing", ...ping], root, {
      DATABASE_URL: url,
    });
    expect(stderr).toContain("formulas: DATABASE_URL is set, so postgres is left out\n");
    expect(stderr).not.toContain("hunter22");
    const env = JSON.parse(stdout);
    expect([env.DATABASE_URL, env.POSTGRES_URL, env.POSTGRES_PORT]).toEqual([url, url, undefined]);
    expect(env.reply).toBeDefined();
  });

  test("a TypeScript configuration with two of a kind lets no inherited URL through", async () => {
    const config = `
      import type { Formula } from "@formulas/core";
      import { redis } from "@formulas/redis";
      export const cache: Formula<object> = redis();
      export const queue = redis();`;
    const root = project({ "formulas.config.ts": config }, ["redis"]);
    const real = { REDIS_URL: "redis://real" };
    const both = await formulas(["run", ...printEnv], root, real);
    expect(both.stderr).toContain("unsetting REDIS_URL");
    const env = JSON.parse(both.stdout);
    expect(env.REDIS_URL).toBeUndefined();
    expect(Number(env.CACHE_PORT) - Number(env.QUEUE_PORT)).toBeTruthy();

    const one = await formulas(["run", "--use-existing", ...printEnv], root, { ...real, CACHE_URL: "redis://mine" });
    const { CACHE_URL, QUEUE_URL, REDIS_URL } = JSON.parse(one.stdout);
    expect([CACHE_URL, QUEUE_URL, REDIS_URL]).toEqual(["redis://mine", expect.stringMatching(/^redis:/), undefined]);
  });

  const composeFile = `
services:
  cache:
    image: redis:8
    command: [redis-server, --requirepass, from-the-file]
  seed:
    image: redis:8
    command: [redis-cli, --version]
    depends_on: [cache]
  web:
    image: busybox:latest
    command: [httpd, -f, -p, "8080"]
    ports: ["8080:8080"]
`;

  test("finds the compose file above, and connects to the known images", async () => {
    const root = project({ "compose.yaml": composeFile, "app/index.js": "" }, ["compose", "redis"]);
    const { code, stdout, stderr, pid } = await formulas(["run", ...printEnv], join(root, "app"), {
      REDIS_URL: "real",
    });
    expect(code, stderr).toBe(0);
    const env = JSON.parse(stdout);
    expect(env.REDIS_URL).toMatch(new RegExp(`^redis://.*:from-the-file@.+:${env.CACHE_PORT}`));
    expect(env.WEB_TCP_8080).toMatch(/^\d{5}$/);
    expect(await leftBy(pid)).toEqual([]);
  });

  test("refuses a compose file with a known image whose package is missing", async () => {
    const { code, stderr } = await formulas(
      ["run", ...printEnv],
      project({ "compose.yaml": composeFile }, ["compose"]),
    );
    expect(stderr).toContain('A connection to the service "cache" needs @formulas/redis');
    expect(code).toBe(1);
  });

  test("--use-existing leaves a compose service out too", async () => {
    const root = project({ "one.yml": "services: { cache: { image: 'redis:8' } }" }, ["compose", "redis"]);
    const { stdout, stderr } = await formulas(["run", "-c", "one.yml", "--use-existing", ...printEnv], root, {
      REDIS_URL: "mine",
    });
    expect(stderr).toBe("formulas: REDIS_URL is set, so cache is left out\n");
    expect(JSON.parse(stdout)).toMatchObject({ REDIS_URL: "mine", CACHE_URL: "mine" });
  });
});
