import { realpathSync } from "node:fs";
import { connect, createServer } from "node:net";
import { pipeline } from "node:stream";
import { container, wait } from "@formulas/core";
import { expect, test } from "vitest";
import { describeUnless, docker, failure, folder, onStandIns } from "../../../../tools/testing/index.ts";
import { get, image, web } from "../busybox.ts";
import { answer, engineDouble, noDouble, realSocket } from "./engine-double.ts";
import { checkout, corePackage, listen, node, setEnv } from "./surroundings.ts";

const boundTo = async (c) => (await docker("port", c.id)).match(/(?<=-> ).*(?=:\d+$)/gm);

describeUnless(noDouble, "on a local engine", () => {
  test.each([{}, { FORMULAS_HOST: "localhost" }])(
    "ports are on 127.0.0.1 alone, the address that is given (%j)",
    async (env) => {
      setEnv(env);
      await container(web()).use(async (c) => {
        expect([c.host, await boundTo(c), await get(c)]).toEqual(["127.0.0.1", ["127.0.0.1"], "hello"]);
      });
    },
  );

  test("a host with a scheme or a port is refused", async () => {
    setEnv({ FORMULAS_HOST: "http://localhost:80" });
    expect((await failure(container(web()).start())).message).toMatch(/^FORMULAS_HOST must be a host name/);
  });

  test("bindings that the engine reports late are waited for, and those of the address's family are taken", async () => {
    const double = await engineDouble();
    let asked = 0;
    double.intercept = (line, { client }) => {
      const id = /containers\/(\w+)\/json/.exec(line)?.[1];
      if (!id) return undefined;
      const late = ++asked > 2;
      docker("--host", `unix://${realSocket}`, "inspect", id).then((text) => {
        const [facts] = JSON.parse(text);
        const both = [{ HostIp: "::1", HostPort: "1" }, ...facts.NetworkSettings.Ports["80/tcp"]];
        facts.NetworkSettings.Ports = late ? { "80/tcp": both } : {};
        answer(client, 200, facts);
      });
      return false;
    };
    setEnv({ DOCKER_HOST: double.url });
    expect(await container(web()).use(get)).toBe("hello");
    expect(asked).toBeGreaterThan(2);
  });

  test("a port that a VM forwards some time after it opens is ready only then", async () => {
    let target;
    let forwarding = false;
    let turnedAway = 0;
    const forwarder = createServer((socket) => {
      if (forwarding) return void pipeline(socket, connect(target, "127.0.0.1"), socket, () => {});
      forwarding = ++turnedAway === 3;
      socket.destroy();
    });
    const port = await listen(forwarder);
    const double = await engineDouble();
    double.intercept = (line, { client }) => {
      const id = /containers\/(\w+)\/json/.exec(line)?.[1];
      if (!id) return undefined;
      docker("--host", `unix://${realSocket}`, "inspect", id).then((text) => {
        const [facts] = JSON.parse(text);
        const [binding] = facts.NetworkSettings.Ports["80/tcp"];
        target = Number(binding.HostPort);
        binding.HostPort = String(port);
        // As on a VM, the container's process cannot be seen from here.
        answer(client, 200, { ...facts, State: { ...facts.State, Pid: 0 } });
      });
      return false;
    };
    setEnv({ DOCKER_HOST: double.url });
    expect(await container(web()).use(get)).toBe("hello");
    expect(turnedAway).toBe(3);
  });
});

describeUnless(
  noDouble ?? (!onStandIns && "it needs the sandbox's engine, which runs on this Linux machine"),
  "in the sandbox",
  () => {
    test("FORMULAS_HOST wins over TESTCONTAINERS_HOST_OVERRIDE, and ports are published on that address alone", async () => {
      setEnv({ TESTCONTAINERS_HOST_OVERRIDE: "127.0.0.2" });
      const gateway = await container(web()).use(async (c) => {
        expect([c.host, await boundTo(c), await get(c)]).toEqual(["127.0.0.2", ["127.0.0.2"], "hello"]);
        return Object.values((await c.inspect()).NetworkSettings.Networks)[0].Gateway;
      });
      setEnv({ FORMULAS_HOST: gateway });
      await container(web()).use(async (c) => {
        expect([c.host, await boundTo(c), await get(c)]).toEqual([gateway, [gateway], "hello"]);
      });
    });

    test("tests inside a container with the socket mounted reach their ports, their files and their own servers", async () => {
      const source = `import { container, stack } from "@formulas/core";
      import { createServer } from "node:http";
      const server = createServer((_, response) => response.end("from the job")).listen(8123, "127.0.0.1");
      const bind = (source) => ({ ...${JSON.stringify(web())}, mounts: [{ type: "bind", source, target: "/in" }] });
      const refusal = await container(bind("/etc")).start().catch((error) => error.message);
      await stack({ web: container({ ...bind("/workspace/inner"), hostPorts: [8123] }) }).use(async ({ web }) => {
        const page = await (await fetch("http://" + web.host + ":" + web.port(80))).text();
        const { stdout } = await web.exec(["sh", "-c", "cat /in/file; wget -qO- http://host.docker.internal:8123"]);
        const bound = (await web.inspect()).NetworkSettings.Ports["80/tcp"].map(({ HostIp }) => HostIp);
        console.log(JSON.stringify({ host: web.host, bound, page, stdout, refusal }));
      });
      server.close();`;
      const bind = (target, path = target) => ({ type: "bind", source: realpathSync(path), target, readOnly: true });
      const job = container({
        image,
        command: node(source),
        workdir: corePackage,
        mounts: [
          ...["/lib", "/lib64", process.execPath, checkout].map((path) => bind(path)),
          bind("/var/run/docker.sock", realSocket),
          bind("/workspace", folder({ "inner/file": "from the workspace, " })),
        ],
        wait: wait.exit(),
        timeout: 150_000,
      });
      const seen = JSON.parse(await job.use((c) => c.logs()));
      expect(seen).toMatchObject({ page: "hello\n", stdout: "from the workspace, from the job", bound: [seen.host] });
      expect(seen.host).toMatch(/^(10|172)\..*\.1$/);
      expect(seen.refusal).toMatch(/Cannot bind \/etc: this process runs in a container.*`files`/s);
    });
  },
);
