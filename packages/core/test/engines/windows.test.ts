// What Windows does differently, caused here by doubles. None of this has run on Windows itself.
import { createHash, randomBytes } from "node:crypto";
import { chmodSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { container, wait } from "@formulas/core";
import { expect, onTestFinished, test } from "vitest";
import { describeUnless, failure, folder } from "../../../../tools/testing/index.ts";
import { credentialsFor } from "../../src/engine/docker/pull/credentials.ts";
import { coreProgram, idle } from "../busybox.ts";
import { engineDouble, noDouble } from "./engine-double.ts";
import { listen, setEnv } from "./surroundings.ts";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

describeUnless(noDouble, "over a double of a pipe, which cannot be half closed", () => {
  test("exec with stdin keeps its late output and its exit code, or says what the image lacks", async () => {
    setEnv({ DOCKER_HOST: (await engineDouble({ pipe: true })).url });
    const stdin = randomBytes(1_000_000);
    await container(idle).use(async (c) => {
      const late = await c.exec(["sh", "-c", 'sum=$(sha256sum); sleep 0.3; echo "$sum $0"; exit 3', "a 'b'"], {
        stdin,
      });
      expect(late).toEqual({ exitCode: 3, stdout: `${sha256(stdin)}  - a 'b'\n`, stderr: "" });
      expect((await c.exec(["echo", "unread"], { stdin })).stdout).toBe("unread\n");
    });
    await container({ image: "nats:2.14.5", wait: wait.none() }).use(async (c) => {
      expect((await failure(c.exec(["/nats-server", "-v"], { stdin: "x" }))).message).toContain(
        "needs `sh` and `head`",
      );
    });
  });

  test("hostPorts carry all bytes in both directions, and each end", async () => {
    const double = await engineDouble({ pipe: true });
    setEnv({ DOCKER_HOST: double.url });
    let halfClosed = 0;
    double.intercept = (line, { client, engine }) => {
      if (/exec.*start/.test(line)) client.on("end", () => engine.readableEnded || halfClosed++);
    };
    const bytes = randomBytes(2_000_000);
    const echo = await listen(createServer((socket) => socket.pipe(socket)));
    const download = await listen(createServer((socket) => socket.end(bytes)));
    await container({ ...idle, hostPorts: [echo, download] }).use(async (c) => {
      const run = async (text) => (await c.exec(["sh", "-c", text])).stdout;
      await run(`mkfifo /silent; nc host.docker.internal ${download} <>/silent | (sleep 0.3; cat >/bytes)`);
      expect(await run("sha256sum /bytes")).toContain(sha256(bytes));
      expect(await run(`nc host.docker.internal ${echo} </bytes | sha256sum`)).toContain(sha256(bytes));
      expect(halfClosed).toBe(0);
    });
  });
});

describeUnless(process.platform === "win32" && "the doubles are for other systems", "with a double of Windows", () => {
  test("a bind of the engine's socket gets no drive in front, and one of a folder does", async () => {
    const user = coreProgram(`
      const path = (await import("node:path")).default;
      path.posix = { ...path.posix };
      path.resolve = (given) => path.win32.resolve("C:/app", given);
      (await import("node:module")).syncBuiltinESMExports();
      const mounts = ["/var/run/docker.sock", "//var/run/docker.sock", "/data"].map((source) => ({ type: "bind", source, target: "/t" }));
      const { container } = core.container({ ...idle, mounts })[Symbol.for("formulas.description")];
      console.log(container.mounts.map(({ source }) => source).join(" "));`);
    expect(await user.line()).toBe("/var/run/docker.sock /var/run/docker.sock C:\\data");
  });

  test("a credential helper that is a batch file is run by cmd, from its own folder", async () => {
    const root = folder({
      "config.json": JSON.stringify({ credsStore: "gcloud" }),
      "Cloud SDK & more/docker-credential-gcloud.cmd": "",
      cmd: `#!/bin/sh\nprintf '%s ' "$@" >asked; echo '{"Username":"u","Secret":"from-batch"}'`,
    });
    const bin = join(root, "Cloud SDK & more");
    chmodSync(join(root, "cmd"), 0o755);
    setEnv({ DOCKER_CONFIG: root, PATH: bin, ComSpec: join(root, "cmd") });
    const { platform } = process;
    Object.defineProperty(process, "platform", { value: "win32" });
    onTestFinished(() => void Object.defineProperty(process, "platform", { value: platform }));
    const { login } = await credentialsFor("registry.invalid", new AbortController().signal);
    expect(login).toMatchObject({ username: "u", password: "from-batch" });
    expect(readFileSync(join(bin, "asked"), "utf8")).toBe("/d /c .\\docker-credential-gcloud.cmd get ");
  });
});
