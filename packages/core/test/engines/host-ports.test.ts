import { createHash, randomBytes } from "node:crypto";
import { createServer as createWebServer } from "node:http";
import { createServer } from "node:net";
import { container, stack, wait } from "@formulas/core";
import { expect, test } from "vitest";
import { describeOnEngine, docker, eventually, failure, labelled, leftBy } from "../../../../tools/testing/index.ts";
import { coreProgram, idle, script } from "../busybox.ts";
import { corePackage, listen } from "./surroundings.ts";

const greeter = (host) =>
  listen(
    createWebServer(({ url }, response) => response.end(`hello ${url}\n`)),
    host,
  );
const fetching = (port, path = "") => `wget -qO- http://host.docker.internal:${port}/${path}`;
const run = async (c, text) => (await c.exec(["sh", "-c", text])).stdout;

describeOnEngine("hostPorts", () => {
  test.each([undefined, "host"])(
    "the very first connection reaches a server on the loopback (network: %s)",
    async (network) => {
      const port = await greeter();
      const once = container({ ...script(fetching(port)), network, hostPorts: [port], wait: wait.exit() });
      expect(await once.use((c) => c.logs())).toBe("hello /\n");
      expect(await leftBy()).toEqual([]);
    },
  );

  test("in a stack, they carry any traffic of that member, also after a restart, and nobody else's", {
    tags: "slow",
  }, async () => {
    const [port, other] = [await greeter(), await greeter()];
    const echo = await listen(createServer((socket) => socket.pipe(socket)));
    const afterTheEnd = await listen(
      createServer({ allowHalfOpen: true }, (socket) =>
        socket.pipe(createHash("sha256").setEncoding("hex")).pipe(socket),
      ),
    );
    const speaksFirst = await listen(createServer((socket) => socket.end("220 ready")));
    const gone = createServer();
    const closed = await listen(gone);
    gone.close();
    const app = container({ ...idle, hostPorts: [port, port, echo, afterTheEnd, speaksFirst, closed] });

    await stack({ app, stranger: container(idle) }).use(async ({ app, stranger }) => {
      const side = await run(app, `for n in 1 2 3 4 5 6; do ${fetching(port, "$n")} & done; wait`);
      expect(side.trim().split("\n").sort()).toEqual([1, 2, 3, 4, 5, 6].map((n) => `hello /${n}`));

      const bytes = randomBytes(3_000_000);
      const sum = createHash("sha256").update(bytes).digest("hex");
      await app.copyTo([{ target: "/bytes", content: bytes }]);
      expect(await run(app, `nc host.docker.internal ${echo} </bytes | sha256sum`)).toContain(sum);
      expect(await run(app, `nc host.docker.internal ${afterTheEnd} </bytes`)).toBe(sum);
      expect(await run(app, `mkfifo /silent; nc host.docker.internal ${speaksFirst} <>/silent`)).toBe("220 ready");
      expect(await run(app, `${fetching(closed)} || ${fetching(other)} || echo refused`)).toBe("refused\n");

      const relay = (await run(app, "grep host.docker.internal /etc/hosts")).split(/\s/)[0];
      expect(await run(stranger, `wget -qO- http://${relay}:${port}/ || echo refused`)).toBe("refused\n");
      await app.restart();
      expect(await run(app, fetching(port))).toBe("hello /\n");
    });
    expect(await leftBy()).toEqual([]);
  });

  test("a pool's connections, opened at once while the relay is busy, all get the server's greeting", {
    tags: "slow",
  }, async () => {
    const port = await listen(createServer((socket) => socket.end("220 ready\n")));
    await container({ ...idle, hostPorts: [port] }).use(async (c) => {
      const relay = (await c.inspect()).Config.Labels["formulas.relay"];
      await docker("pause", relay);
      const pool = run(
        c,
        `mkfifo /silent; for n in $(seq 12); do nc host.docker.internal ${port} <>/silent & done; wait`,
      );
      try {
        await eventually(async () => expect(await run(c, "netstat -tn | grep -c ESTABLISHED")).toBe("12\n"));
      } finally {
        await docker("unpause", relay);
      }
      expect(await pool).toBe("220 ready\n".repeat(12));
    });
  });

  test("a shared container reaches them through whichever holder is left, and its relay goes with it", async () => {
    const port = await greeter();
    const options = { ...idle, hostPorts: [port], shared: { linger: 0 } };
    const first = coreProgram(
      `console.log((await core.container(${JSON.stringify(options)}).start()).id); await stay();`,
    );
    const id = await first.line();
    // Only starts in one project share.
    process.chdir(corePackage);
    const owner = await container(options).use(async (c) => {
      expect(c.id).toBe(id);
      first.child.kill("SIGKILL");
      await first.ended;
      for (const path of "abc") expect(await run(c, fetching(port, path))).toBe(`hello /${path}\n`);
      const label = `formulas.owner=${(await c.inspect()).Config.Labels["formulas.owner"]}`;
      expect(await labelled(label)).toHaveLength(2);
      return label;
    });
    await eventually(async () => expect(await labelled(owner)).toEqual([]));
  });

  test("they do not keep the process alive, and the guard removes the relay", async () => {
    const user = coreProgram(`await core.container({ ...idle, hostPorts: [${await greeter()}] }).start();`);
    expect(await user.ended).toMatchObject({ code: 0, stderr: "" });
    await eventually(async () => expect(await leftBy(user.pid)).toEqual([]));
  });

  test("options that rule them out are refused", async () => {
    for (const options of [{ network: "none" }, { extraHosts: { "host.docker.internal": "host-gateway" } }]) {
      const error = await failure(container({ ...idle, ...options, hostPorts: [80] }).start());
      expect([error.code, error.message]).toEqual(["INVALID_OPTION", expect.stringContaining("hostPorts")]);
    }
  });
});
