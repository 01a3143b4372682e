import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync } from "node:fs";
import { createServer as createWebServer } from "node:http";
import { createServer } from "node:net";
import { join } from "node:path";
import { container } from "@formulas/core";
import { findEngine } from "@formulas/core/toolkit";
import { expect, test } from "vitest";
import { describeUnless, failure, folder } from "../../../../tools/testing/index.ts";
import { idle } from "../busybox.ts";
import { answer, engineDouble, noDouble } from "./engine-double.ts";
import { dockerOn, finish, listen, node, setEnv } from "./surroundings.ts";

const unset = { DOCKER_HOST: undefined, DOCKER_CONTEXT: undefined, DOCKER_TLS_VERIFY: undefined };

function configWith(contexts, currentContext) {
  const files = Object.entries(contexts).map(([Name, Host]) => [
    `contexts/meta/${createHash("sha256").update(Name).digest("hex")}/meta.json`,
    JSON.stringify({ Name, Metadata: {}, Endpoints: { docker: { Host, SkipTLSVerify: false } } }),
  ]);
  return folder({ ...Object.fromEntries(files), "config.json": JSON.stringify({ currentContext }) });
}

test.each([
  ["/var/run/docker.sock", "lacks unix://"],
  ["unix:/tmp/docker.sock", "no valid host"],
  ["http://127.0.0.1:2375", "scheme"],
  ["tcp://127.0.0.1:port", "no valid host"],
  ["tcp://127.0.0.1:99999", "no valid host"],
  ["tcp://two words", "no valid host"],
  ["ssh://", "no valid host"],
  ["ssh://-x", "no valid host"],
  ["ssh://me:hunter2@127.0.0.1", "password"],
  ["ssh://127.0.0.1/a;b", "cannot be passed to ssh"],
])("a DOCKER_HOST of %s is refused", async (value, words) => {
  setEnv({ DOCKER_HOST: value });
  const error = await failure(container(idle).start());
  expect(error.code).toBe("INVALID_OPTION");
  expect(error.message).toMatch(/^DOCKER_HOST is/);
  expect(error.message).toContain(words);
  expect(error.message).not.toContain("hunter2");
});

test("a named engine that is not there is the only one tried, and the error says why", async () => {
  const closed = createServer();
  const closedPort = await listen(closed);
  closed.close();
  const stranger = await listen(createWebServer((_, response) => response.end("hello")));
  const cases = [
    [{ DOCKER_HOST: `unix://${folder()}/none.sock` }, /no such socket/],
    [{ DOCKER_HOST: `127.0.0.1:${closedPort}` }, /nothing listens there/],
    [{ DOCKER_HOST: `tcp://127.0.0.1:${stranger}` }, /not a container engine/],
    [{ DOCKER_HOST: `ssh://127.0.0.1:${closedPort}` }, /(ssh failed: .*refused|cannot run ssh).*without a prompt/s],
    [
      { DOCKER_HOST: `tcp://127.0.0.1:${stranger}`, DOCKER_TLS_VERIFY: "1", DOCKER_CERT_PATH: folder() },
      /DOCKER_CERT_PATH/,
    ],
  ];
  for (const [variables, reason] of cases) {
    setEnv({ ...unset, ...variables });
    const { code, message } = await failure(container(idle).start());
    expect(code).toBe("ENGINE_UNAVAILABLE");
    expect(message).toMatch(reason);
    expect(message.match(/^ {2}\S+:\/\//gm)).toHaveLength(1);
    expect(message).toContain("unset DOCKER_HOST");
  }
});

test("a context that is missing, or whose engine is down, is not swapped for another", async () => {
  setEnv({ ...unset, DOCKER_CONFIG: configWith({ colima: `unix://${folder()}/none.sock` }, "colima") });
  expect((await failure(findEngine())).message).toMatch(/"colima"\): no such socket\nNo other .* context use default/);
  setEnv({ DOCKER_CONTEXT: "typo" });
  expect((await failure(findEngine())).message).toMatch(/"typo" does not exist.*unset DOCKER_CONTEXT/s);
});

describeUnless(noDouble, "with doubles in front of the engine", () => {
  test("DOCKER_HOST, DOCKER_CONTEXT and the current context choose as they do for the docker command", async () => {
    const doubles = [await engineDouble(), await engineDouble(), await engineDouble({ tcp: true })];
    const [current, chosen, named] = doubles;
    setEnv({ ...unset, DOCKER_CONFIG: configWith({ current: current.url, chosen: chosen.url }, "current") });
    const reachedBy = async (run) => {
      for (const { requests } of doubles) requests.length = 0;
      await run(["ps", "--quiet", "--latest"]);
      return doubles.filter(({ requests }) => requests.some((line) => line.includes("/containers/json?limit=1")));
    };
    const engines = [];
    for (const [variables, double] of [
      [{}, current],
      [{ DOCKER_CONTEXT: "chosen" }, chosen],
      [{ DOCKER_HOST: named.url }, named],
    ]) {
      setEnv(variables);
      engines.push(await findEngine());
      expect(engines.at(-1)).toMatchObject({ url: double.url, remote: false, bindAddress: "127.0.0.1" });
      expect(await reachedBy((args) => finish(["docker", ...args]))).toEqual([double]);
    }
    // By now the variables name the last one.
    for (const [at, engine] of engines.entries())
      expect(await reachedBy((args) => dockerOn(engine, args))).toEqual([doubles[at]]);
  });

  test("the engine's own version of the API is spoken, so one that refuses older ones works", async () => {
    const double = await engineDouble();
    double.intercept = (line, { client }) => {
      if (line.endsWith("/_ping")) return answer(client, 200, "OK", "Api-Version: 1.99\r\n");
      return line.includes(" /v1.99/") ? line.replace("/v1.99", "") : answer(client, 400, { message: "too old" });
    };
    setEnv({ DOCKER_HOST: double.url });
    expect((await container(idle).use((c) => c.exec(["echo", "hi"]))).stdout).toBe("hi\n");
  });

  const noNamespace =
    spawnSync("unshare", ["--mount", "true"]).status !== 0 && "hiding this machine's sockets needs root on Linux";
  describeUnless(noNamespace, "with nothing named", () => {
    async function search(home, before = "") {
      const source = `import { findEngine } from "@formulas/core/toolkit"; ${before}
        let threads = 0;
        process.on("worker", () => threads++);
        const found = await findEngine().catch(({ code, message }) => ({ code, message }));
        console.log(JSON.stringify({ ...found, threads }));`;
      const hidden = ["unshare", "--mount", "sh", "-ec", 'mount -t tmpfs none /run; exec "$@"', "sh"];
      const env = { ...unset, HOME: home, XDG_RUNTIME_DIR: join(home, "run"), DOCKER_CONFIG: undefined };
      const { stdout, stderr } = await finish([...hidden, ...node(source)], {
        ...env,
        XDG_CONFIG_HOME: undefined,
        COLIMA_HOME: undefined,
      });
      return { ...JSON.parse(stdout), stderr };
    }

    test("where there is no socket, each place is listed and no thread is started", async () => {
      const found = await search(folder({ ".docker/config.json": '{ "auths": "hunter2' }));
      expect(found).toMatchObject({ code: "ENGINE_UNAVAILABLE", threads: 0 });
      for (const name of [
        "the default socket",
        "Docker Desktop",
        "rootless Docker",
        "Colima",
        "OrbStack",
        "Rancher Desktop",
        "Podman",
      ])
        expect(found.message).toContain(`(${name}): no such socket`);
      expect(found.stderr).toMatch(/^formulas: ignoring .*config.json: it is not valid JSON\n$/);
    });

    test.each([
      [".docker/run/docker.sock", "Docker Desktop"],
      ["run/docker.sock", "rootless Docker"],
      [".colima/default/docker.sock", "Colima"],
      [".orbstack/run/docker.sock", "OrbStack"],
      [".rd/docker.sock", "Rancher Desktop"],
      ["run/podman/podman.sock", "rootless Podman"],
    ])("%s is found, past a socket that is dead", async (path, source) => {
      const home = folder({ ".docker/desktop/docker.sock": "" });
      const { url } = await engineDouble({ path: join(home, path) });
      expect(await search(home)).toMatchObject({ url, source });
    });

    test("a socket that the user may not open gets its remedy", async () => {
      const home = folder();
      chmodSync(home, 0o755);
      chmodSync((await engineDouble({ path: join(home, "run/docker.sock") })).path, 0o600);
      // The thread is started first, since that user may be unable to read the checkout.
      const { url } = await engineDouble();
      const before = `process.env.DOCKER_HOST = ${JSON.stringify(url)}; await findEngine(); delete process.env.DOCKER_HOST; process.setuid(65534);`;
      expect((await search(home, before)).message).toMatch(
        /\(rootless Docker\): permission denied\n.*usermod -aG docker/s,
      );
    });
  });
});
