// The less common options and actions of a container.
import { execFileSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { container, network, stack } from "@formulas/core";
import { expect, onTestFinished, test } from "vitest";
import {
  describeOnEngine,
  docker,
  eventually,
  failure,
  folder,
  leftBy,
  onCluster,
  removeByHand,
} from "../../../tools/testing/index.ts";
import { coreProgram, get, idle, image, script, web } from "./busybox.ts";
import { setEnv } from "./engines/surroundings.ts";

const onPodman = process.env.FORMULAS_SANDBOX_ENGINE === "podman";
const shell = async (c, text) => (await c.exec(["sh", "-c", text])).stdout.trim();
const hasImage = async (name) =>
  (await failure(async () => docker("image", "inspect", name)).catch(() => {})) === undefined;

test.each([
  [() => container({ image, ports: ["7005-7000"] }), "ports[0] must be like 80"],
  [() => container({ image, ports: ["1-2000"] }), "has over 1000 ports"],
  [() => container({ image, ports: ["7000-7002", 7001] }), "lists 7001/tcp twice"],
  [() => container({ image, ports: [{ container: "7000-7002", host: 80 }] }), "must be a range of as many"],
  [() => container({ image, address: "10.5.0" }), "must be an IPv4 address"],
  [() => container({ image, files: [{ target: "/", archive: "a", source: "b" }] }), "or else an `archive`"],
  [() => container({ image, mounts: [{ type: "bind", source: "a", target: "/b:c", relabel: "shared" }] }), "a colon"],
  [() => network({ subnet: "10.5.0.0" }), 'must be text like "10.5.0.0/24"'],
  [() => network({ subnet: "200.5.0.9/24" }), 'its first address: "200.5.0.0/24"'],
])("a bad option is refused at once: %#", (make, words) => {
  expect(make).toThrow(words);
});

describeOnEngine("a container", () => {
  test("halts with its files kept, and resumes, also from a pause", async () => {
    await container(web("echo run >> /www/runs")).use(async (c) => {
      await c.halt();
      expect((await c.inspect()).State.Running).toBe(false);
      expect(() => c.port(80)).toThrow("It is not running");
      await c.resume();
      expect(await get(c, "/runs")).toBe("run\nrun");
      await c.pause();
      await c.resume();
      expect(await get(c, "/runs")).toBe("run\nrun");
      await c.halt();
    });
    expect(await leftBy()).toEqual([]);
  });

  test("is committed to an image that outlives it, names no owner, and goes at its stop", async () => {
    const saved = await container(idle).use((c) => shell(c, "echo kept > /note").then(() => c.commit()));
    const { Config } = JSON.parse(await docker("image", "inspect", saved.image))[0];
    expect(Object.values(Config.Labels).join("")).not.toContain(String(process.pid));
    expect(await container({ image: saved.image }).use((c) => shell(c, "cat /note"))).toBe("kept");
    await saved.stop();
    expect(await hasImage(saved.image)).toBe(false);
  });

  test("has its commit removed after a kill, but not one with a tag", async () => {
    const tag = `formulas-test-commit:${process.pid}`;
    onTestFinished(() => docker("rmi", tag));
    const owner = coreProgram(`const c = await core.container(idle).start();
      await c.commit({ tag: "${tag}" }); await c.exec(["touch", "/more"]);
      const { image } = await c.commit(); await core.container({ image }).start(); console.log(image); await stay();`);
    const saved = await owner.line();
    owner.child.kill("SIGKILL");
    await eventually(async () => expect(await hasImage(saved)).toBe(false));
    expect(await hasImage(tag)).toBe(true);
  });

  test("takes tar archives, and gives them", async () => {
    const tree = folder({ "in/a.txt": "a", "in/deep/é.txt": "é".repeat(100_000) });
    const tar = (...args) => execFileSync("tar", args, { cwd: tree });
    execFileSync("sh", ["-c", "cd in; ln a.txt hard; ln -s a.txt soft; chmod 640 a.txt; touch -d @86400 a.txt"], {
      cwd: tree,
    });
    tar("czf", "in.tgz", "--owner=7", "--group=8", "--numeric-owner", "-C", "in", ".");
    await container({ ...idle, files: [{ archive: join(tree, "in.tgz"), target: "/tmp" }] }).use(async (c) => {
      expect(await shell(c, "cat /tmp/hard /tmp/soft; stat -c ' %a %u:%g %Y' /tmp/a.txt; stat -c %a /tmp")).toBe(
        "aa 640 7:8 86400\n1777",
      );
      const bytes = await buffer(c.archive("/tmp"));
      writeFileSync(join(tree, "out.tar"), bytes);
      tar("xf", "out.tar");
      expect(readFileSync(join(tree, "tmp/deep/é.txt"), "utf8")).toBe("é".repeat(100_000));
      await c.copyTo([{ archive: bytes, target: "/again", uid: 9 }]);
      const copied = await shell(c, "readlink /again/tmp/soft; stat -c '%u:%g %Y' /again/tmp/a.txt");
      expect(copied).toBe(`a.txt\n9:${onPodman ? 0 : 8} 86400`);
      for await (const _ of c.archive("/bin")) break;

      expect(await failure(buffer(c.archive("/none")))).toMatchObject({ code: "FILE_NOT_FOUND" });
      const bad = [
        [bytes.subarray(0, 50_000), "not a whole tar archive"],
        [Buffer.from("text"), "not a tar archive"],
        [tar("cPf", "-", "in/../in/a.txt"), "would land outside /bad"],
      ];
      for (const [archive, words] of bad) {
        const error = await failure(c.copyTo([{ archive, target: "/bad" }]));
        expect(error).toMatchObject({ code: "COPY_FAILED", message: expect.stringContaining(words) });
      }
      expect(await shell(c, "ls -d /bad")).toBe("");
    });
  });

  test("runs beforeStart while it does not run yet, and leaves nothing if that fails", async () => {
    const beforeStart = async (c) => {
      const content = `${(await c.inspect()).State.Running} ${await c.copyFrom("/first")}`;
      await c.copyTo([{ target: "/second", content }]);
    };
    const options = { ...web("cp /second /www"), files: [{ target: "/first", content: "one" }], beforeStart };
    expect(await container(options).use((c) => get(c, "/second"))).toBe("false one");
    const error = await failure(container({ ...idle, beforeStart: () => Promise.reject(new Error("no")) }).start());
    expect(error).toMatchObject({ code: "START_FAILED", message: expect.stringContaining("beforeStart failed: no") });
    expect(await leftBy()).toEqual([]);
  });

  test("gives its log since a time", async () => {
    await container(script("echo early; until [ -e /go ]; do sleep 0.05; done; echo late")).use(async (c) => {
      await eventually(async () => expect(await c.logs()).toBe("early\n"));
      const since = new Date();
      await c.copyTo([{ target: "/go", content: "" }]);
      const lines = [];
      for await (const line of c.follow({ since })) lines.push(line);
      expect([lines, await c.logs({ since })]).toEqual([["late"], "late\n"]);
      expect((await failure(c.logs({ since: 5 }))).message).toContain("must be a Date");
    });
  });

  test("publishes ranges of ports, drops capabilities, and has a bind relabelled", async () => {
    const first = randomInt(10_000, 14_000);
    const any = { container: 80, host: `${first}-${first + 9}` };
    if (onPodman)
      expect((await failure(container({ ...idle, ports: [any] }).start())).message).toContain("cannot choose");
    const options = {
      ...web("for p in 81 82 90 91; do httpd -p $p -h /www; done"),
      ports: [
        onPodman ? { ...any, host: first } : any,
        "81-82",
        { container: "90-91", host: `${first + 20}-${first + 21}` },
        "53-54/udp",
      ],
      capDrop: ["CHOWN"],
      mounts: [{ type: "bind", source: folder({ f: "bound" }), target: "/b", readOnly: true, relabel: "private" }],
    };
    await container(options).use(async (c) => {
      expect(c.port(80) - first).toBeOneOf([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
      expect([c.port(90), c.port(91)]).toEqual([first + 20, first + 21]);
      expect(new Set([c.port(81), c.port(82)]).size).toBe(2);
      expect(c.port("54/udp")).toBeGreaterThan(0);
      expect((await c.exec(["chown", "5", "/www"])).stderr).toContain("not permitted");
      expect(await shell(c, "cat /b/f; touch /b/g 2>&1")).toMatch(/^bound.*Read-only/);
      // Podman applies the flag and forgets it.
      if (!onPodman) expect((await c.inspect()).Mounts[0].Mode).toBe("ro,Z");
    });
  });

  test("gets a fixed address in a subnet, which no other container takes first", async () => {
    const prefix = `10.199.${randomInt(256)}`;
    await network({ subnet: `${prefix}.0/24` }).use((net) =>
      container({ ...idle, network: net }).use(async (neighbour) => {
        const fixed = (address) => container({ ...web(), network: net, address });
        await fixed(`${prefix}.2`).use(async () => {
          expect(await shell(neighbour, `wget -qO- ${prefix}.2`)).toBe("hello");
          expect((await failure(fixed(`${prefix}.2`).start())).message).toContain("has that `address`");
        });
        expect((await failure(fixed("10.198.0.2").start())).message).toContain("must lie in a subnet");
        expect((await failure(network({ subnet: `${prefix}.0/24` }).start())).message).toContain("another `subnet`");
      }),
    );
    expect((await failure(container({ ...idle, address: `${prefix}.2` }).start())).message).toContain(
      "needs a `network`",
    );
    expect(await leftBy()).toEqual([]);
  });

  test("with keep, outlives its stack and its process, and nothing else does", async () => {
    const owner = coreProgram(`
      await core.stack({ kept: core.container({ ...${JSON.stringify(web())}, keep: true }), other: core.container(idle) })
        .use(({ kept }) => console.log(JSON.stringify([kept.name, kept.host, kept.port(80)])));`);
    const [name, host, port] = JSON.parse(await owner.line());
    onTestFinished(() => removeByHand(name));
    expect((await owner.ended).stderr).toContain(onCluster ? "formulas prune" : `docker rm -fv ${name}`);
    expect(await leftBy(owner.pid)).toHaveLength(1);
    expect(await get({ host, port: () => port })).toBe("hello");
  });

  test("is not shared under FORMULAS_SHARE=off, and goes at its stop", async () => {
    setEnv({ FORMULAS_SHARE: "off" });
    const one = container({ ...idle, shared: true });
    await stack({ one }, { shared: true }).use((a) =>
      stack({ one }, { shared: true }).use(async (b) => {
        expect(a.one.id).not.toBe(b.one.id);
        expect(await leftBy()).toHaveLength(4);
      }),
    );
    expect(await leftBy()).toEqual([]);
  });
});
