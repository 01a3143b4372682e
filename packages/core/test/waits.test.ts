import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:https";
import { container, secret, wait } from "@formulas/core";
import { afterEach, expect, test, vi } from "vitest";
import { describeOnEngine, failure, leftBy } from "../../../tools/testing/index.ts";
import { coreProgram, get, idle, script, web } from "./busybox.ts";
import { setEnv } from "./engines/surroundings.ts";

const exists = async (c, path) => (await c.exec(["test", "-e", path])).exitCode === 0;

afterEach(() => vi.useRealTimers());

describeOnEngine("waits", () => {
  test("by default, a port must really listen, not just be published", async () => {
    expect(await container(web("sleep 1")).use(get)).toBe("hello");
  });

  test("the port wait needs no shell in the image", async () => {
    await container({ image: "nats:2.14.5", ports: [4222], wait: wait.port(4222) }).use(async (c) => {
      expect(
        await c.exec(["sh", "-c", "true"]).then(
          ({ exitCode }) => exitCode,
          ({ code }) => code,
        ),
      ).not.toBe(0);
      expect(await c.logs()).toContain("Listening for client connections");
    });
  });

  test("a server on the container's loopback is not ready, and the time-out says why", async () => {
    const options = { ...script("echo starting up; exec httpd -f -p 127.0.0.1:80"), ports: [80], timeout: 1500 };
    const error = await failure(container(options).start());
    expect(error).toMatchObject({
      code: "WAIT_TIMEOUT",
      details: { image: expect.stringContaining("busybox:latest"), output: "starting up" },
    });
    expect(error.message).toMatch(/not ready after 1500 ms.*Waiting for port 80: .*\| starting up.*0\.0\.0\.0/s);
  });

  test("wait.http checks the path, status, body, method and headers", async () => {
    const cgi = '#!/bin/sh\nprintf "Content-Type: text/plain\\r\\n\\r\\n$REQUEST_METHOD $HTTP_X_KEY $(cat /state)"';
    const waits = wait.all(
      wait.http(80),
      wait.http(80, { path: "/absent é", status: [404, 410] }),
      wait.http(80, {
        path: "/cgi-bin/state",
        method: "POST",
        headers: { "X-Key": secret("key-of-the-test") },
        body: /POST key-of-the-test up/,
      }),
    );
    const files = [{ target: "/www/cgi-bin/state", content: cgi, mode: 0o755 }];
    await container({ ...web("(sleep 1; echo up > /state) & true"), files, wait: waits }).use(async (c) => {
      expect(await exists(c, "/state")).toBe(true);
    });
  });

  test("wait.http speaks TLS, checks the certificate on request, and on the host's network a port is its own", async (context) => {
    context.skip(process.platform !== "linux", "only on Linux is the engine's host network this machine's");
    const request = [
      "req",
      "-x509",
      "-newkey",
      "ec",
      "-pkeyopt",
      "ec_paramgen_curve:P-256",
      "-nodes",
      "-subj",
      "/CN=x",
      "-keyout",
      "-",
    ];
    const pem = execFileSync("openssl", request, { stdio: "pipe" });
    let requests = 0;
    const server = createServer({ key: pem, cert: pem }, (_, response) =>
      response.writeHead(++requests < 3 ? 503 : 200).end(),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    const { port } = server.address();
    try {
      const formula = container({ ...idle, network: "host", ports: [port], wait: wait.http(port, { tls: true }) });
      expect([await formula.use((c) => c.port(port)), requests]).toEqual([port, 3]);
      const checking = (tls) =>
        container({ ...idle, network: "host", wait: wait.within(3000, wait.http(port, { tls })) }).use(() => "ready");
      const ca = String(pem);
      const outcomes = [{ ca, servername: "x" }, { ca, servername: "y" }, { servername: "x" }].map((tls) =>
        checking(tls).catch(({ message }) => message),
      );
      expect(await Promise.all(outcomes)).toEqual([
        "ready",
        expect.stringContaining("does not match certificate"),
        expect.stringMatching(/self.signed certificate/),
      ]);
    } finally {
      server.close();
    }
  });

  test.each([false, true])("wait.log matches a whole line that arrives in pieces (tty: %s)", async (tty) => {
    const text =
      "echo ready; echo 'ready to go'; printf 'rea'; sleep 0.3; printf 'dy'; sleep 0.3; touch /done; echo; sleep 600";
    const formula = container({ ...script(text), tty, wait: wait.log(/^ready$/g, { times: 2 }) });
    expect(await formula.use((c) => exists(c, "/done"))).toBe(true);
  });

  test("wait.within limits one wait, and FORMULAS_TIMEOUT all that have no timeout", async () => {
    const never = wait.log("never");
    const error = await failure(container({ ...idle, wait: wait.all(wait.none(), wait.within(200, never)) }).start());
    expect(error.code).toBe("WAIT_TIMEOUT");
    expect(error.message).toMatch(/not ready after 200 ms.*"never": it has not appeared.*`wait.within`/s);
    setEnv({ FORMULAS_TIMEOUT: "300" });
    expect((await failure(container({ ...idle, wait: never }).start())).message).toContain("not ready after 300 ms");
    const late = wait.any(wait.within(50, never), wait.log("late"));
    await container({ ...script("sleep 0.6; echo late; sleep 600"), wait: late, timeout: 60_000 }).use(() => {});
    setEnv({ FORMULAS_TIMEOUT: "3m" });
    expect((await failure(container(idle).start())).message).toContain("FORMULAS_TIMEOUT must be a number of ms");
    expect(await leftBy()).toEqual([]);
  });

  test("wait.until ends at once when its check gives up, also inside the check's own catch", async () => {
    let tries = 0;
    const check = (_container, _signal, giveUp) =>
      Promise.resolve()
        .then(() => ++tries === 3 && giveUp("a bad licence"))
        .catch(() => false);
    const error = await failure(container({ ...idle, wait: wait.until(check) }).start());
    expect([error.code, tries]).toEqual(["START_FAILED", 3]);
    expect(error.message).toContain("your check gave up: a bad licence");
  });

  test("after a restart, only new lines count", async () => {
    const text = "[ -e /first ] && sleep 1 && touch /second; touch /first; echo ready; sleep 600";
    await container({ ...script(text), wait: wait.log("ready") }).use(async (c) => {
      await c.restart();
      expect(await exists(c, "/second")).toBe(true);
      expect(await c.logs()).toBe("ready\nready\n");
    });
  });

  test("wait.health, wait.command and wait.until are each retried until they pass", async () => {
    const text = "sleep 0.5; touch /healthy; sleep 0.5; touch /commanded; sleep 600";
    const answers = [() => false, () => null, () => "", () => Promise.reject(new Error("not yet")), () => {}];
    const all = wait.all(
      wait.health(),
      wait.command(["test", "-e", "/commanded"]),
      wait.until(() => answers.shift()()),
    );
    await container({
      ...script(text),
      healthcheck: { command: ["test", "-e", "/healthy", "-a", "it's one", "!=", ""], interval: 100 },
      wait: all,
    }).use(async (c) => {
      expect([(await c.inspect()).State.Health.Status, await exists(c, "/commanded"), answers.length]).toEqual([
        "healthy",
        true,
        0,
      ]);
    });
  });

  test.each([
    ["its health check", (command) => ({ healthcheck: { command, interval: 100 }, wait: wait.health() })],
    ["the command", (command) => ({ wait: wait.command(command) })],
  ])("%s that keeps failing is named first, with its output", async (name, options) => {
    const command = ["sh", "-c", "echo no such role; exit 3"];
    const { code, message } = await failure(container({ ...idle, ...options(command), timeout: 4000 }).start());
    expect(code).toBe("WAIT_TIMEOUT");
    // Podman is given a health check's script alone, and reports each failure of it as 1.
    const exitCode = process.env.FORMULAS_SANDBOX_ENGINE === "podman" && name === "its health check" ? 1 : 3;
    expect(message.split("\n")[0]).toMatch(
      new RegExp(`keeps failing ${name} \`(sh -c )?${command[2]}\`: it exited with code ${exitCode}: no such role`),
    );
    expect(message).not.toContain("raise");
  });

  test("wait.health refuses a container that has no health check", async () => {
    expect((await failure(container({ ...idle, wait: wait.health() }).start())).message).toContain(
      "has no health check",
    );
  });

  test("wait.any takes the first to be met, and wait.none does not wait for ports", async () => {
    const formula = container({ ...idle, ports: [80], wait: wait.any(wait.log("never"), wait.port(80), wait.none()) });
    expect(await formula.use((c) => c.port(80))).toBeGreaterThan(0);
  });

  test("wait.exit takes its code and no other, beside a wait for a last line", async () => {
    const job = script("echo done; exit 4");
    expect(await container({ ...job, wait: wait.all(wait.log("done"), wait.exit(4)) }).use((c) => c.logs())).toBe(
      "done\n",
    );
    expect(await failure(container({ ...job, wait: wait.exit() }).start())).toMatchObject({
      code: "CONTAINER_EXITED",
      details: { exitCode: 4 },
    });
  });

  // The time-out is longer than the test's own, so only a prompt failure passes.
  test.each([
    ["the default wait", undefined],
    ["wait.log", wait.log("never")],
    [
      "a check that hangs",
      wait.any(
        wait.until(() => new Promise(() => {})),
        wait.http(80),
      ),
    ],
  ])("a death during %s fails at once, with the exit code and log", async (_, condition) => {
    const options = {
      ...script('echo "bad key $KEY" >&2; sleep 0.3; exit 9'),
      env: { KEY: secret("key-in-the-log") },
      ports: [80],
    };
    const error = await failure(container({ ...options, wait: condition, timeout: 3_600_000 }).start());
    expect(error).toMatchObject({
      code: "CONTAINER_EXITED",
      details: { exitCode: 9, outOfMemory: false, output: "bad key ***" },
    });
    expect(error.message).toMatch(/busybox:latest exited with code 9.*\| bad key \*\*\*/s);
    expect(await leftBy()).toEqual([]);
  });

  test("a container that runs out of memory says so", async () => {
    const hog = {
      image: idle.image,
      command: ["sh", "-c", "sleep 0.3; exec tail /dev/zero"],
      memory: "16m",
      wait: wait.log("never"),
    };
    const error = await failure(container(hog).start());
    expect(error).toMatchObject({ code: "CONTAINER_EXITED", details: { exitCode: 137 } });
    expect(error.message).toContain("`memory`");
  });

  test("fake timers affect no start, wait, time-out or stop", async () => {
    vi.useFakeTimers();
    await container({ ...web("sleep 0.3"), wait: wait.all(wait.port(80), wait.http(80)) }).use(() => {});
    expect((await failure(container({ ...idle, wait: wait.until(() => false), timeout: 200 }).start())).code).toBe(
      "WAIT_TIMEOUT",
    );
    vi.useRealTimers();
    expect(await leftBy()).toEqual([]);
  });

  test("an HTTP interceptor that forbids all connections affects no start or stop", async () => {
    const user = coreProgram(`(await import("nock")).default.disableNetConnect();
      await core.container({ ...${JSON.stringify(web())}, wait: core.wait.http(80) }).use(async (c) => {
        console.log(await fetch("http://" + c.host + ":" + c.port(80)).then(() => "open", () => "blocked"), (await c.exec(["echo", "hi"])).stdout);
      });`);
    expect(await user.line()).toBe("blocked hi");
    expect((await user.ended).code).toBe(0);
  });
});
