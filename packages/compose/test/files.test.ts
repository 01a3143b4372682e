import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compose, listServices } from "@formulas/compose";
import { secret, wait } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { redis } from "@formulas/redis";
import { expect, test } from "vitest";
import { describeOnEngine, failure, folder, program } from "../../../tools/testing/index.ts";
import { idle, packageFolder, projectFolder } from "./projects.ts";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const valueFile = "services:\n  a:\n    image: busybox\n    environment:\n      V: ${V}\n";

describeOnEngine("reading files", () => {
  test("finds them as docker compose does, with anchors, include, extends and variables", async () => {
    const root = folder({
      "docker-compose.yml": `include: [parts/cache.yaml]
x-common: &common { image: "busybox:\${TAG}" }
services:
  web: { <<: *common, ports: ["8080-8081:80-81"], env_file: web.env }
  worker: { extends: { service: web }, environment: { WHO: "\${WHO}" } }
  debug: { <<: *common, profiles: [debug], depends_on: [cache] }`,
      "docker-compose.override.yml": "services: { web: { labels: [from=override] } }",
      "parts/cache.yaml": "services: { cache: { image: redis } }",
      "web.env": "PRICE='$5'",
      ".env": "TAG=from-dotenv\nWHO=dotenv",
      "other.env": "TAG=from-other",
      "src/.keep": "",
    });
    const [cache, web, worker] = await listServices({ cwd: join(root, "src"), env: { WHO: "option" } });
    expect(cache.name).toBe("cache");
    expect(web).toMatchObject({
      image: "busybox:from-dotenv",
      labels: { from: "override" },
      environment: { PRICE: "$5" },
    });
    expect(web.ports.map(({ container }) => container)).toEqual([80, 81]);
    expect(worker.environment).toEqual({ PRICE: "$5", WHO: "option" });
    const chosen = await listServices({
      cwd: root,
      files: "docker-compose.yml",
      envFiles: ["other.env"],
      services: ["debug"],
    });
    expect(chosen.map(({ name, image }) => `${name} ${image}`)).toEqual(["cache redis", "debug busybox:from-other"]);
  });

  test.each([
    ["a BOM and CRLF", `\ufeff${valueFile.replaceAll("\n", "\r\n")}`, "\ufeffV=é\r\n"],
    ["CR alone", valueFile.replaceAll("\n", "\r"), "# A comment\rV=é\r"],
    ["UTF-16", utf16(valueFile), utf16("V=é\r\n")],
    ["big-endian UTF-16", utf16(valueFile).swap16(), utf16("V=é\n").swap16()],
  ])("takes them with %s", async (_name, file, env) => {
    const [{ environment }] = await listServices({ cwd: folder({ "compose.yaml": file, ".env": env }) });
    expect(environment).toEqual({ V: "é" });
  });

  test.each([
    ["a BOM, a platform and CRLF", "\ufeffFROM --platform=linux/amd64 postgres:17\r\n", {}, "postgres:17"],
    ["the last of several stages", "FROM postgres AS a\nFROM node\nCOPY --from=a / /", {}, "node"],
    ["a stage on a stage", "from postgres:17 as Base\nFROM node AS tools\nFROM base", {}, "postgres:17"],
    ["a target", "FROM redis AS cache\nFROM node", { target: "cache" }, "redis"],
    ["arguments", 'ARG A=x B="17"\nARG C\nFROM ${C:-hub.test}/$A:${B}', { args: { A: "mysql" } }, "hub.test/mysql:17"],
    ["a heredoc", "FROM redis\nRUN <<EOF\nFROM node\nEOF", {}, "redis"],
    ["an inline Dockerfile", "FROM node", { dockerfile_inline: "FROM mongo" }, "mongo"],
    ["no Dockerfile", "", { dockerfile: "absent" }, undefined],
  ])("finds the base image of a build with %s", async (_name, Dockerfile, build, image) => {
    const cwd = projectFolder({ services: { a: { build: { context: ".", ...build } } } }, { Dockerfile });
    expect((await listServices({ cwd }))[0].baseImage).toBe(image);
  });

  const named = "services: { a: { image: busybox, env_file: a.env } }";
  const bare = "services: { a: { image: busybox } }";
  test.each([
    ["the file", { "compose.yaml": named }],
    ["an override file", { "compose.yaml": bare, "compose.override.yaml": named }],
    ["an included file", { "compose.yaml": "include: [other.yaml]", "other.yaml": named }],
    ["the file that .env chooses", { "compose.yaml": bare, ".env": "COMPOSE_FILE=other.yaml", "other.yaml": named }],
  ])("refuses an env_file with CR alone, which Compose would read as empty, in %s", async (_name, files) => {
    const cwd = folder({ ...files, "a.env": "# A comment\rV=1\r" });
    expect(await failure(listServices({ cwd }))).toMatchObject({
      code: "INVALID_COMPOSE_FILE",
      details: { path: join(cwd, "a.env") },
    });
  });

  test("refuses an env file in a legacy code page, whose value would be changed", async () => {
    const cwd = folder({ "compose.yaml": valueFile, ".env": Buffer.from("V=café\n", "latin1") });
    expect(await failure(listServices({ cwd }))).toMatchObject({
      code: "INVALID_COMPOSE_FILE",
      message: expect.stringMatching(/UTF-8/),
    });
  });

  test("names a service's env_file that is in a legacy code page", async () => {
    const cwd = folder({ "compose.yaml": named, "a.env": Buffer.from("V=café\n", "latin1") });
    expect((await failure(listServices({ cwd }))).message).toContain(`from ${join(cwd, "a.env")}`);
  });

  test.each([
    ["a legacy code page in a comment alone", Buffer.from("# café\nV=1\n", "latin1"), "1"],
    ["a replacement character that is meant", "V=\ufffd\n", "\ufffd"],
  ])("takes an env file with %s", async (_name, env, V) => {
    const [{ environment }] = await listServices({ cwd: folder({ "compose.yaml": valueFile, ".env": env }) });
    expect(environment).toEqual({ V });
  });

  test("gives the path and Compose's words for a bad file, without secrets", async () => {
    const cwd = projectFolder({ services: { a: { image: "busybox", ports: ["${PORT}"] } } });
    const error = await failure(compose({ cwd, env: { PORT: secret("very-secret-port") } }).start());
    expect([error.code, error.details.path]).toEqual(["INVALID_COMPOSE_FILE", join(cwd, "compose.yaml")]);
    expect(error.message).toMatch(/compose.yaml.*invalid.*\*\*\*/is);
    expect(error.message + error.details.output).not.toContain("very-secret-port");
  });

  test.each([
    ["no compose file", {}, ""],
    ["an env_file", { "compose.yaml": "services: { a: { image: busybox, env_file: gone.env } }" }, "gone.env"],
    ["an included file", { "compose.yaml": "include: [gone.yaml]" }, "gone.yaml"],
  ])("says what is missing: %s", async (_name, files, path) => {
    const cwd = folder(files);
    const error = await failure(compose({ cwd }).start());
    expect([error.code, error.details.path]).toEqual(["FILE_NOT_FOUND", join(cwd, path)]);
  });

  test.each([
    [{ wait: { wbe: wait.none() } }, /wait names "wbe".*: app, one, two/],
    [{ scale: { wbe: 2 } }, /scale names "wbe"/],
    [{ services: ["wbe"] }, /services names "wbe"/],
    [{ connect: { db: postgres } }, /connect names "db".*: app, one, two/],
    [{ connect: [postgres] }, /several services for postgres: one \(postgres:17\), two \(postgres:18\)/],
    [{ connect: [redis] }, /no service for redis among app \(busybox\), one \(postgres:17\)/],
  ])("refuses %j, which does not fit the file", async (options, message) => {
    const cwd = projectFolder({
      services: { app: idle, one: { image: "postgres:17" }, two: { image: "postgres:18" } },
    });
    expect(await failure(compose({ cwd, ...options }).start())).toMatchObject({
      code: "INVALID_OPTION",
      message: expect.stringMatching(message),
    });
  });

  test.each([
    ["no docker command", undefined, /`docker` command is needed.*\nInstall it/],
    [
      "no plugin, on a double of Docker 26",
      "unknown flag: --ansi\\nSee 'docker --help'.\\n\\nUsage:  docker [OPTIONS] COMMAND",
      /no Compose plugin.\nInstall/,
    ],
    ["no plugin, on a double of Docker 28", "docker: unknown command: docker compose", /no Compose plugin.\nInstall/],
    ["a double of an old plugin", "unknown flag: --progress", /too old.\nUpdate it/],
  ])("says what to install with %s", async (_name, words, message) => {
    const PATH = folder();
    if (words) writeFileSync(join(PATH, "docker"), `#!/bin/sh\nprintf "${words}" >&2; exit 125`, { mode: 0o755 });
    const user = program(
      `import { compose } from "@formulas/compose";
       await compose({ cwd: process.env.FOLDER }).start().catch((e) => console.log(JSON.stringify([e.code, e.message])));`,
      { cwd: packageFolder, env: { PATH, FOLDER: projectFolder({ services: { idle } }) } },
    );
    expect(JSON.parse(await user.line())).toEqual(["CLI_NOT_FOUND", expect.stringMatching(message)]);
  });
});
