// The short cut, which `npm test` runs. The rest is in the *.engines.ts files.
import { join, relative } from "node:path";
import { container, stack, wait } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { expect, test } from "vitest";
import { eventually, failure, folder, kubectl, leftBy } from "../../../tools/testing/index.ts";
import { get, idle, image, podOf, script, setEnv, userProgram, web } from "./fixtures.ts";

const leasesOf = (pid) => kubectl("get", "jobs", `--selector=formulas.pid=${pid}`, "--output=name");

test("a container has its ports, variables, files, log, commands and copies, and leaves nothing", async () => {
  const options = {
    image,
    command: ["sh", "-c", 'echo "$0"; exec httpd -f -p 80 -h /www', "pa$$ $(ODD)"],
    env: { ODD: "a$$b $(HOME)\nc" },
    files: [{ target: "/www/index.html", content: "hello", uid: 7, mode: 0o640 }],
    ports: [80],
  };
  await container(options).use(async (running) => {
    expect([running.host, await get(running)]).toEqual(["127.0.0.1", "hello"]);
    expect(await running.logs()).toBe("pa$$ $(ODD)\n");
    const command = ["sh", "-c", 'echo "$ODD|$MORE|$(cat)"; stat -c "%u %a" index.html >&2; exit 3'];
    expect(await running.exec(command, { env: { MORE: "it's\n$n" }, workdir: "/www", stdin: "in" })).toEqual({
      exitCode: 3,
      stdout: "a$$b $(HOME)\nc|it's\n$n|in\n",
      stderr: "7 640\n",
    });
    await running.copyTo([{ target: "/new/-file", content: "copied" }]);
    expect(String(await running.copyFrom("/new/-file"))).toBe("copied");
    expect((await failure(running.copyFrom("/new/none"))).code).toBe("FILE_NOT_FOUND");
  });
  expect([await leftBy(), await leasesOf(process.pid)]).toEqual([[], ""]);
});

test("Postgres has init, forks and resets at its pod's address, and its password is not in the pod", async () => {
  setEnv({ FORMULAS_KUBERNETES_PORTS: "pod" });
  await postgres({ password: "only-in-a-secret", init: { sql: "create table t as select 1 n" } }).use(async (db) => {
    const pod = await podOf(db.container);
    expect([db.host, db.port]).toEqual([pod.status.podIP, 5432]);
    expect(JSON.stringify(pod)).not.toContain("only-in-a-secret");
    const fork = await db.fork();
    const client = await fork.connect();
    expect((await client.query("delete from t")).rowCount).toBe(1);
    await fork.reset({ keepConnections: true });
    expect((await client.query("select n from t")).rows).toEqual([{ n: 1 }]);
  });
});

test("two equal stacks each find their own member by its key", async () => {
  const pair = stack(async ({ add }) => {
    const server = await add("Web", container(web("hostname -i > /www/index.html")));
    const client = await add("client", container({ ...script("wget -qO- http://web"), wait: wait.exit() }));
    return { server, client };
  });
  const seen = () => pair.use(async ({ server, client }) => [await get(server), (await client.logs()).trim()]);
  const [[first, seenInFirst], [second, seenInSecond]] = await Promise.all([seen(), seen()]);
  expect([seenInFirst, seenInSecond]).toEqual([first, second]);
  expect(first).not.toBe(second);
  expect(await leftBy()).toEqual([]);
});

test("what cannot work is refused by name, and what the cluster refuses comes in its words", async () => {
  const cases = [
    [{ ulimits: { nofile: 64 } }, "INVALID_OPTION", "container(): ulimits cannot be used"],
    [{ mounts: [{ type: "bind", source: ".", target: "/b" }] }, "INVALID_OPTION", "bind mounts cannot be used"],
    [{ ports: ["53/udp"] }, "INVALID_OPTION", "ports with 53/udp cannot be used"],
    [{ privileged: true }, "START_FAILED", 'violates PodSecurity "baseline'],
    [{ image: "formulas-test/absent:1", pull: "never" }, "PULL_FAILED", "ErrImageNeverPull"],
  ];
  for (const [options, code, words] of cases) {
    const error = await failure(container({ ...idle, ...options }).start());
    expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
  }
  expect([await leftBy(), await leasesOf(process.pid)]).toEqual([[], ""]);
});

test("the guard removes what a killed owner has made, whose hook has a relative path", async () => {
  const hook = join(folder({ "hook.mjs": "export default () => {};" }), "hook.mjs");
  setEnv({ FORMULAS_KUBERNETES_HOOK: `test/${relative(import.meta.dirname, hook)}` });
  const owner = userProgram(`await core.container(${JSON.stringify({ ...idle, env: { A: "b" } })}).start();
    console.log("up"); await stay();`);
  await owner.line();
  expect(await leftBy(owner.pid)).toHaveLength(1);
  owner.child.kill("SIGKILL");
  await eventually(async () => expect([await leftBy(owner.pid), await leasesOf(owner.pid)]).toEqual([[], ""]));
});
