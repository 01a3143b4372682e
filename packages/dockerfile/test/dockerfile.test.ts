import { randomUUID } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { container, secret, stack, wait } from "@formulas/core";
import { findEngine } from "@formulas/core/toolkit";
import { dockerfile } from "@formulas/dockerfile";
import { redis } from "@formulas/redis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { describeOnEngine, docker, eventually, failure, folder, program } from "../../../tools/testing/index.ts";

const cwd = join(import.meta.dirname, "..");
const exists = async (image) => (await (await findEngine()).imageId(image)) !== undefined;
const run = (image, ...command) =>
  container({ image, command, network: "none", wait: wait.exit() }).use((c) => c.logs());
/** A Dockerfile that no other test or earlier run has built. */
const fresh = (steps = "") => `FROM busybox\nENV MARK=${randomUUID()}\n${steps}`;

/** Gives builds a temporary folder, and a function that lists what they have left there. */
function watchTemporaryFolder() {
  const path = folder();
  vi.stubEnv("TMPDIR", path);
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => readdirSync(path);
}

describe("before the build", () => {
  test.each([
    [{ args: { "A=B": "c" } }, /args: each name must be/],
    [{ args: { "--push": "c" } }, /args: each name must be/],
    [{ args: { PORT: 80 } }, /args.PORT must be a string/],
    [{ secrets: { "a,src=/etc/passwd": "c" } }, /secrets: each name must be/],
    [{ pull: true }, /pull must be "missing" or "always"/],
    [{ tag: "My App" }, /tag must be/],
    [{ file: "Dockerfile", content: "FROM busybox" }, /either `file` or `content`/],
    [{ contxt: "." }, /Did you mean context/],
  ])("refuses %j", async (options, message) => {
    expect(await failure(() => dockerfile(options))).toMatchObject({
      code: "INVALID_OPTION",
      message: expect.stringMatching(message),
    });
  });

  test("names the file that is missing", async () => {
    const context = folder({ "other.txt": "" });
    for (const [options, path] of [
      [{ context: join(context, "nowhere") }, "nowhere"],
      [{ context: join(context, "other.txt") }, "other.txt"],
      [{ context }, "Dockerfile"],
      [{ context, file: "api.Dockerfile" }, "api.Dockerfile"],
      [{ context, content: "FROM busybox", secrets: { a: { file: join(context, "token") } } }, "token"],
    ]) {
      const error = await failure(dockerfile(options).start());
      expect([error.code, error.details.path]).toEqual(["FILE_NOT_FOUND", join(context, path)]);
    }
  });
});

describeOnEngine("a build", () => {
  test("takes arguments, a stage, secrets, BuildKit syntax and .dockerignore as docker build does", async () => {
    const token = `token-${randomUUID()}`;
    const root = folder({
      'a, "b"/key': "first line of the key\nsecond line of the key\n",
      "my app/.dockerignore": "*\n!keep\nkeep/drop.txt\nbuild/Api\n",
      "my app/keep/yes.txt": "",
      "my app/keep/drop.txt": "",
      "my app/no.txt": "",
      "my app/build/Api": [
        "FROM busybox AS test",
        "ARG TEXT HIDDEN",
        "COPY . /app",
        `RUN --mount=type=secret,id=token --mount=type=secret,id=key <<EOF`,
        `cat /run/secrets/key /run/secrets/token; echo; echo "$HIDDEN"`,
        `(find /app -type f; echo "$TEXT"; cat /run/secrets/* | wc -c; echo \${#HIDDEN}) > /report`,
        "EOF",
        "FROM busybox",
        "RUN false",
      ].join("\n"),
    });
    const lines = [];
    const text = `a b,c=d "$(false)" é ${randomUUID()}`;
    const image = dockerfile({
      context: join(root, "my app"),
      file: "build/Api",
      target: "test",
      platform: `linux/${await docker("version", "--format={{.Server.Arch}}")}`,
      args: { TEXT: text, HIDDEN: secret("hidden-argument") },
      secrets: { token, key: { file: join(root, 'a, "b"/key') } },
      onLog: (line) => lines.push(line),
    });
    expect(await run(image, "cat", "/report")).toBe(`/app/keep/yes.txt\n${text}\n${45 + token.length}\n15\n`);
    expect(lines.join("\n")).toContain("***");
    expect(lines.join("\n")).not.toMatch(new RegExp(`${token}|line of the key|hidden-argument`));
  });

  test("runs once for parallel starts, and its image goes with the last of them", async () => {
    const left = watchTemporaryFolder();
    const formula = dockerfile({ content: fresh("RUN cat /proc/sys/kernel/random/uuid > /id"), cache: false });
    const [a, b, c] = await Promise.all([formula.start(), formula.start(), formula.start()]);
    expect(a.image).toMatch(/^sha256:[0-9a-f]{64}$/);
    expect([b.image, c.image]).toEqual([a.image, a.image]);
    await Promise.all([a.stop(), c.stop()]);
    expect(await exists(b.image)).toBe(true);
    await b.stop();
    expect(await exists(b.image)).toBe(false);
    expect(await formula.use(({ image }) => image)).not.toBe(a.image);
    expect(left()).toEqual([]);
  });

  test("gives the same id from cached layers, and a new one once a file has changed", async () => {
    const context = folder({ Dockerfile: fresh("RUN date +%s%N > /id\nCOPY file /file"), file: "1" });
    const build = () => dockerfile({ context }).use(({ image }) => image);
    const first = await build();
    expect(await exists(first)).toBe(false);
    expect(await build()).toBe(first);
    writeFileSync(join(context, "file"), "2");
    expect(await build()).not.toBe(first);
  });

  test("leaves a tagged image, and the user's own untagged one", async () => {
    const context = folder({ Dockerfile: fresh() });
    const own = await docker("build", "-q", context);
    onTestFinished(() => docker("rmi", "-f", own).catch(() => {}));
    await dockerfile({ context }).use(() => {});
    expect(await exists(own)).toBe(true);
    const tag = `formulas-test-${randomUUID()}:v1`;
    onTestFinished(() => docker("rmi", tag));
    const image = await dockerfile({ context, tag }).use((built) => built.image);
    expect(await docker("image", "inspect", "--format={{.Id}}", tag)).toBe(image);
  });

  test("stays while another process uses it, and goes when that one is killed", async () => {
    const content = fresh();
    const other = program(
      `import { dockerfile } from "@formulas/dockerfile";
       console.log((await dockerfile({ content: process.env.CONTENT }).start()).image);
       setInterval(() => {}, 1000);`,
      { cwd, env: { CONTENT: content } },
    );
    const image = await dockerfile({ content }).use(async (built) => {
      expect(await other.line()).toBe(built.image);
      return built.image;
    });
    expect(await exists(image)).toBe(true);
    other.child.kill("SIGKILL");
    await eventually(async () => expect(await exists(image)).toBe(false));
  });

  test("is the image of a shared service, and a member of a stack", async () => {
    const image = dockerfile({ content: `FROM redis:8\nENV MARK=${randomUUID()}` });
    const db = redis({ image, shared: { linger: 0 } });
    const id = await stack({ db }).use(({ db: first }) =>
      stack({ db, built: image }).use(async ({ db: second, built }) => {
        expect(second.container.id).toBe(first.container.id);
        expect((await first.container.inspect()).Image).toBe(built.image);
        expect(await (await second.connect()).ping()).toBe("PONG");
        return built.image;
      }),
    );
    expect(await exists(id)).toBe(false);
  });

  test("goes after a shared container that outlives its process", { tags: "slow" }, async () => {
    const user = program(
      `import { container } from "@formulas/core";
       import { dockerfile } from "@formulas/dockerfile";
       const image = dockerfile({ content: process.env.CONTENT });
       await container({ image, command: ["sleep", "600"], network: "none", shared: { linger: 500 } }).use(async (c) => console.log((await c.inspect()).Image));`,
      { cwd, env: { CONTENT: fresh() } },
    );
    const image = await user.line();
    expect(await user.ended).toMatchObject({ code: 0, stderr: "" });
    await eventually(async () => expect(await exists(image)).toBe(false), 60_000);
  });
});

describeOnEngine("a failure", () => {
  test("shows the failing step first, and holds the whole output", async () => {
    const context = folder({ Dockerfile: "FROM busybox\nRUN seq 1 500; echo no such $((6*7)); exit 3\n" });
    const error = await failure(dockerfile({ context }).start());
    expect(error.code).toBe("BUILD_FAILED");
    expect(error.message.split("\n")[0]).toMatch(
      /Dockerfile failed at \[2\/2\] RUN seq 1 500.*\(line 2\).*exit code: 3/,
    );
    expect(error.message.split("The whole output")[0]).toContain("| no such 42");
    expect(error.details).toMatchObject({ path: join(context, "Dockerfile"), line: 2 });
    expect(error.details.output).toMatch(/load build definition.* 1\n.* 500\n/s);
  });

  test("of the classic builder names its step too", async () => {
    vi.stubEnv("DOCKER_BUILDKIT", "0");
    onTestFinished(() => void vi.unstubAllEnvs());
    const error = await failure(dockerfile({ context: folder(), content: "FROM busybox\nCOPY gone /" }).start());
    expect(error.message.split("\n")[0]).toMatch(/failed at \[2\/3\] COPY gone \/: .*gone/);
  });

  test("of the syntax has BuildKit's words", async () => {
    const left = watchTemporaryFolder();
    const error = await failure(dockerfile({ content: "FROM busybox\nRUNN true" }).start());
    expect(left()).toEqual([]);
    expect(error.message.split("\n")[0]).toMatch(/inline Dockerfile failed.*line 2.*unknown instruction: RUNN/);
  });

  test.each([
    ["no docker command", {}, /`docker` command is needed.*\nInstall it/],
    [
      "no Buildx, on a double of the command",
      {
        docker:
          "#!/bin/sh\necho 'ERROR: BuildKit is enabled but the buildx component is missing or broken.' >&2; exit 1",
      },
      /no Buildx plugin.\nInstall it/,
    ],
  ])("says what to install with %s", async (_name, files, message) => {
    const PATH = folder();
    for (const [name, text] of Object.entries(files)) writeFileSync(join(PATH, name), text, { mode: 0o755 });
    const user = program(
      `import { dockerfile } from "@formulas/dockerfile";
       await dockerfile({ content: "FROM busybox" }).start().catch((e) => console.log(JSON.stringify([e.code, e.message])));`,
      { cwd, env: { PATH } },
    );
    expect(JSON.parse(await user.line())).toEqual(["CLI_NOT_FOUND", expect.stringMatching(message)]);
  });
});

describeOnEngine("an endless build", () => {
  // A step holds a locked cache for as long as it runs, so a second build that needs it proves that the first has ended.
  function endless() {
    const left = watchTemporaryFolder();
    const mount = `--network=none --mount=type=cache,target=/lock,sharing=locked,id=${randomUUID()}`;
    return {
      content: `FROM busybox\nRUN ${mount} echo began-$((6*7)); sleep 600`,
      async hasEnded() {
        await dockerfile({ content: `FROM busybox\nRUN ${mount} echo ${randomUUID()}`, timeout: 60_000 }).use(() => {});
        await eventually(() => expect(left()).toEqual([]));
        return true;
      },
    };
  }

  test("ends at the time-out", async () => {
    const { content, hasEnded } = endless();
    const error = await failure(dockerfile({ content, timeout: 2500 }).start());
    expect(error).toMatchObject({
      code: "BUILD_FAILED",
      message: expect.stringMatching(/was ended after 2500 ms.*raise `timeout`/s),
    });
    expect(await hasEnded()).toBe(true);
  });

  test("ends at an abort", async () => {
    const { content, hasEnded } = endless();
    const controller = new AbortController();
    const onLog = (line) => line.includes("began-42") && controller.abort();
    expect((await failure(dockerfile({ content, onLog }).start({ signal: controller.signal }))).code).toBe("ABORTED");
    expect(await hasEnded()).toBe(true);
  });

  test("ends when its owner is killed", async () => {
    const { content, hasEnded } = endless();
    const user = program(
      `import { dockerfile } from "@formulas/dockerfile";
       await dockerfile({ content: process.env.CONTENT, onLog: (line) => line.includes("began-42") && console.log("began") }).start();`,
      { cwd, env: { CONTENT: content } },
    );
    await user.line();
    user.child.kill("SIGKILL");
    expect(await hasEnded()).toBe(true);
  });
});
