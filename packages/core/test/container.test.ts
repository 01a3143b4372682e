import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { container, defineFormula, secret, wait } from "@formulas/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  describeOnEngine,
  docker,
  failure,
  folder,
  leftBy,
  noEngine,
  onCluster,
} from "../../../tools/testing/index.ts";
import { get, idle, image, script, web } from "./busybox.ts";

describeOnEngine("a running container", () => {
  let c;
  let bound;
  beforeAll(async () => {
    if (noEngine) return;
    const source = folder({ "top.txt": "top", "deep/er.txt": "deeper" });
    bound = folder({ "bound.txt": "bound" });
    c = await container({
      ...web("echo out; echo err >&2"),
      name: `formulas-test-${process.pid}`,
      env: { PLAIN: "a b=c $HOME", HIDDEN: secret("hush-hush-hush") },
      files: [
        { target: "/made/for/it.txt", content: "é" },
        { target: "/private", content: Uint8Array.of(0, 255), mode: 0o600, uid: 12, gid: 34 },
        { target: "/tmp", source },
      ],
      mounts: [
        ...(onCluster ? [] : [{ type: "bind", source: bound, target: "/bound", readOnly: true }]),
        { type: "tmpfs", target: "/memory" },
        { type: "tmpfs", target: "/var" },
        { type: "volume", target: "/volume" },
      ],
      labels: { team: "blue" },
      workdir: "/made",
      hostname: "box",
      extraHosts: { elsewhere: "127.0.0.9" },
      memory: "64m",
      cpus: 1.5,
      shmSize: 8 * 1024 * 1024,
      ...(!onCluster && {
        capAdd: ["NET_ADMIN"],
        ulimits: { nproc: 4096, nofile: { soft: 500, hard: 600 } },
        raw: (options) => ({ ...options, Labels: { ...options.Labels, raw: "yes" } }),
      }),
    }).start();
  });
  afterAll(() => c?.stop());
  const sh = async (text) => (await c.exec(["sh", "-c", text])).stdout.trim();

  test("publishes its ports on loopback only", async () => {
    expect(await get(c)).toBe("hello");
    const published = onCluster ? `${c.host}:${c.port(80)}` : await docker("port", c.id, "80");
    expect(published).toBe(`127.0.0.1:${c.port("80/tcp")}`);
    expect(await failure(() => c.port(81))).toMatchObject({
      code: "PORT_NOT_PUBLISHED",
      message: expect.stringContaining("80/tcp"),
    });
  });

  test("has the options that it was given", async () => {
    expect(await sh('echo "$PLAIN|$HIDDEN|$PWD|$(hostname)"')).toBe("a b=c $HOME|hush-hush-hush|/made|box");
    expect(await sh("grep elsewhere /etc/hosts; df -k /dev/shm")).toMatch(/127\.0\.0\.9.* 8192 /s);
    expect(c.name).toBe(`formulas-test-${process.pid}`);
    expect(await c.inspect()).toMatchObject({
      Id: c.id,
      Config: { Labels: { team: "blue" } },
      HostConfig: { Memory: 64 * 1024 * 1024, NanoCpus: 1.5e9 },
    });
  });

  test("has its ulimits, its capability, its bind and what raw has added", async () => {
    expect(await sh("grep 'open files' /proc/1/limits")).toMatch(/ 600 +files/);
    expect((await c.exec(["ip", "address", "add", "127.0.0.7/32", "dev", "lo"])).exitCode).toBe(0);
    expect(await sh("cat /bound/bound.txt; touch /bound/new")).toBe("bound");
    expect(readdirSync(bound)).toEqual(["bound.txt"]);
    expect((await c.inspect()).Config.Labels.raw).toBe("yes");
  });

  test("has its files, owned by root unless they say otherwise", async () => {
    expect(await sh("cat /made/for/it.txt /tmp/top.txt /tmp/deep/er.txt")).toBe("étopdeeper");
    expect(await sh("stat -c '%a %u %g' /private /tmp/top.txt /tmp")).toBe("600 12 34\n644 0 0\n1777 0 0");
  });

  test("has its mounts", async () => {
    expect(await sh("grep -E ' /(memory|volume) ' /proc/mounts | cut -d' ' -f2 | sort; stat -fc %T /memory")).toBe(
      "/memory\n/volume\ntmpfs",
    );
    // The image has files there.
    expect(await sh("ls -A /var; echo listed")).toBe("listed");
  });

  test("exec() gives both streams and the exit code, with its options", async () => {
    const options = { env: { X: secret("from-the-test") }, user: onCluster ? undefined : "12", workdir: "/tmp" };
    const result = await c.exec(
      ["sh", "-c", 'echo "$X $(id -u) $PWD $1"; echo no >&2; exit 7', "-", "; $(id)"],
      options,
    );
    expect(result).toEqual({
      exitCode: 7,
      stdout: `from-the-test ${options.user ?? 0} /tmp ; $(id)\n`,
      stderr: "no\n",
    });
  });

  test("exec() closes stdin, and always gives the exit code", async () => {
    const input = "é\n".repeat(1_000_000);
    expect((await c.exec(["cat"], { stdin: input })).stdout === input).toBe(true);
    expect(await c.exec(["cat"], { stdin: "" })).toMatchObject({ exitCode: 0, stdout: "" });
    expect(await c.exec(["cat"])).toMatchObject({ exitCode: 0, stdout: "" });
    expect((await c.exec(["sh", "-c", "exit 3"], { stdin: input })).exitCode).toBe(3);
    const codes = [1, 2, 3, 4, 5, 6];
    const results = await Promise.all(
      codes.map((code) => c.exec(["sh", "-c", `exec >&- 2>&-; sleep 0.1; exit ${code}`])),
    );
    expect(results.map(({ exitCode }) => exitCode)).toEqual(codes);
  });

  test("exec() takes empty input as none, since a busy engine can lose its end", async () => {
    const kindOfInput = async (stdin) => (await c.exec(["stat", "-Lc", "%F", "/dev/stdin"], { stdin })).stdout;
    const none = await kindOfInput(undefined);
    // A node gives each command a pipe, which is at its end if no input was asked for.
    expect(none).toBe(onCluster ? "fifo\n" : "character special file\n");
    expect([await kindOfInput(""), await kindOfInput(new Uint8Array())]).toEqual([none, none]);
  });

  test("exec() can be aborted, refuses over 256 MiB, and streams", async () => {
    const controller = new AbortController();
    const running = c.exec(["sh", "-c", "echo begun; sleep 600"], {
      signal: controller.signal,
      onOutput: () => controller.abort(),
    });
    expect((await failure(running)).code).toBe("ABORTED");
    const flood = ["dd", "if=/dev/zero", "bs=1048576", "count=257"];
    expect(await failure(c.exec(flood))).toMatchObject({
      code: "EXEC_FAILED",
      message: expect.stringContaining("onOutput"),
    });
    const pieces = [];
    const streamed = await c.exec(["echo", "streamed"], {
      onOutput: (chunk, stream) => pieces.push(`${stream} ${chunk}`),
    });
    expect([pieces, streamed.stdout]).toEqual([["stdout streamed\n"], ""]);
  });

  test("logs() and follow() give both streams", async () => {
    const lines = [];
    for await (const line of c.follow()) if (lines.push(line) === 2) break;
    expect(lines.sort()).toEqual(["err", "out"]);
    expect((await c.logs()).split("\n").sort()).toEqual(["", "err", "out"]);
    expect(await c.logs({ tail: 1 })).toMatch(/^(out|err)\n$/);
  });

  test("copyTo() and copyFrom() carry bytes both ways", async () => {
    const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 251));
    const target = `/volume/${"long name ".repeat(15)}é`;
    await c.copyTo([{ target, content: bytes }]);
    await c.exec(["ln", "-s", target, "/link"]);
    expect((await c.copyFrom("/link")).equals(bytes)).toBe(true);
    const saved = join(folder(), "new/file");
    await c.copyFrom(target, saved);
    expect(readFileSync(saved).equals(bytes)).toBe(true);
  });

  test("a copy that cannot work says why", async () => {
    expect((await failure(c.copyFrom("/absent"))).code).toBe("FILE_NOT_FOUND");
    expect((await failure(c.copyTo([{ target: "/a", source: "absent" }]))).code).toBe("FILE_NOT_FOUND");
    expect((await failure(c.copyFrom("/tmp"))).message).toContain("it is a directory");
    if (!onCluster)
      expect((await failure(c.copyTo([{ target: "/memory/a", content: "" }]))).message).toContain("tmpfs");
    expect((await failure(c.copyTo([{ target: "/www", content: "" }]))).code).toBe("COPY_FAILED");
    expect(await get(c)).toBe("hello");
    await sh("truncate -s 1025M /huge");
    expect((await failure(c.copyFrom("/huge"))).message).toContain("over 1 GiB");
  });

  test("a folder that is copied out cannot reach outside its target", async () => {
    const outside = folder();
    const target = join(outside, "target");
    await sh(
      `mkdir -p /out/sub; cd /out; echo a > sub/a; ln sub/a hard; ln -s sub/a near; ln -s .. up; ln -s . self; ln -s self/.. sly; ln -s ${outside} far`,
    );
    await c.copyFrom("/out", target);
    expect(readdirSync(target).sort()).toEqual(["hard", "near", "self", "sub"]);
    expect([readFileSync(join(target, "hard"), "utf8"), readlinkSync(join(target, "near"))]).toEqual(["a\n", "sub/a"]);
    expect(readdirSync(outside)).toEqual(["target"]);
  });

  test("pause() freezes it until unpause()", async () => {
    await c.pause();
    expect(await docker("inspect", "--format={{.State.Status}}", c.id)).toBe("paused");
    expect((await failure(c.exec(["true"]))).code).toBe("EXEC_FAILED");
    await c.unpause();
    expect(await get(c)).toBe("hello");
  });

  test("restart() waits again, and port() gives the new host port", async () => {
    await c.restart();
    expect(await get(c)).toBe("hello");
    expect(await docker("port", c.id, "80")).toBe(`127.0.0.1:${c.port(80)}`);
  });

  test("stop() removes it with its volume, and its methods then say so", async () => {
    const { Name: volume } = (await c.inspect()).Mounts.find(({ Type }) => Type === "volume");
    await c.stop();
    expect(await leftBy()).toEqual([]);
    if (!onCluster) expect(await docker("volume", "ls", "--quiet")).not.toContain(volume);
    expect(existsSync(join(bound, "bound.txt"))).toBe(true);
    const calls = {
      EXEC_FAILED: () => c.exec(["true"]),
      CONTAINER_FAILED: c.logs,
      COPY_FAILED: () => c.copyFrom("/a"),
    };
    for (const [code, call] of Object.entries(calls))
      expect(await failure(call)).toMatchObject({ code, message: expect.stringContaining("It has been stopped") });
  });
});

describeOnEngine("container options", () => {
  test("a UDP port is published, and a fixed host port is kept", async () => {
    const probe = createServer().listen(0, "127.0.0.1");
    await once(probe, "listening");
    const { port: host } = probe.address();
    await once(probe.close(), "close");
    const options = { image: "memcached:1.6.45-alpine", command: ["memcached", "--udp-port=11211"] };
    await container({ ...options, ports: [{ container: 11211, host }, "11211/udp"] }).use(async (c) => {
      expect(c.port(11211)).toBe(host);
      const socket = createSocket("udp4");
      const ask = () => socket.send("\0\x01\0\0\0\x01\0\0version\r\n", c.port("11211/udp"), c.host);
      // UDP may lose a packet, and the server binds it after TCP.
      const asking = setInterval(ask, 100);
      const [packet] = await once(socket, "message");
      clearInterval(asking);
      socket.close();
      expect(packet.toString()).toContain("VERSION 1.6");
    });
  });

  test("entrypoint, user, privileged and platform reach the container, and an image may come from a formula", async () => {
    const [id, platform] = (
      await docker("image", "inspect", "--format={{.Id}} {{.Os}}/{{.Architecture}}", image)
    ).split(" ");
    const built = defineFormula({ name: "build", acquire: () => ({ image: id }) });
    const options = {
      entrypoint: ["id"],
      command: ["-u"],
      user: "4321",
      privileged: true,
      platform,
      wait: wait.exit(),
    };
    await container({ image: built, ...options }).use(async (c) => {
      expect(await c.logs()).toBe("4321\n");
      expect((await c.inspect()).HostConfig.Privileged).toBe(true);
    });
  });

  test("stopTimeout gives time to shut down, and onLog gets every line up to the last", async () => {
    const lines = [];
    const options = script("trap 'echo bye; exit' TERM; echo hi; while :; do sleep 0.05; done");
    await container({ ...options, wait: wait.log("hi"), stopTimeout: 30_000, onLog: (line) => lines.push(line) }).use(
      () => {},
    );
    expect(lines).toEqual(["hi", "bye"]);
  });

  test("beforeReady knows the host ports, and runs before the wait", async () => {
    const formula = defineFormula({
      name: "advertiser",
      container: {
        ...web("until [ -e /www/port ]; do sleep 0.02; done"),
        beforeReady: (c) => c.copyTo([{ target: "/www/port", content: String(c.port(80)) }]),
      },
      extract: async (c) => ({ port: c.port(80), advertised: await get(c, "/port") }),
    });
    await formula.use(({ port, advertised }) => expect(advertised).toBe(String(port)));
  });

  test("a named volume is removed only if the start made it", async () => {
    const [theirs, ours] = ["theirs", "ours"].map((name) => `formulas-test-${name}-${process.pid}`);
    await docker("volume", "create", theirs);
    try {
      const mounts = [theirs, ours].map((name) => ({ type: "volume", name, target: `/${name}` }));
      await container({ ...idle, mounts }).use(async () =>
        expect(await docker("volume", "ls", "--quiet")).toContain(ours),
      );
      expect(await docker("volume", "ls", "--quiet")).not.toContain(ours);
    } finally {
      // This fails if the volume has gone.
      await docker("volume", "rm", theirs);
    }
  });

  test("one endless line is delivered in bounded pieces", async () => {
    const lengths = [];
    const options = {
      ...script("head -c 3000000 /dev/zero | tr '\\0' x"),
      wait: wait.exit(),
      onLog: (line) => lengths.push(line.length),
    };
    await container(options).use(() => {});
    expect(lengths).toEqual([1_048_576, 1_048_576, 902_848]);
  });
});
