// @module-tag slow
import { chmodSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inspect } from "node:util";
import { container, wait } from "@formulas/core";
import { findEngine } from "@formulas/core/toolkit";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { describeUnless, docker, failure, folder } from "../../../../tools/testing/index.ts";
import { idle, image as localImage } from "../busybox.ts";
import { auth, noRegistry, password, startRegistry, username } from "./registry.ts";
import { finish, node, setEnv } from "./surroundings.ts";

let registry;
const at = (name) => `${registry.host}/${name}`;
const pull = async (reference, wanted) => (await findEngine()).ensureImage(reference, wanted);
const output = (image) => container({ image, wait: wait.exit() }).use(async (c) => (await c.logs()).trim());
const configure = (config) => setEnv({ DOCKER_CONFIG: folder({ "config.json": JSON.stringify(config) }) });
const pulling = (reference, before = "") =>
  node(`import { findEngine } from "@formulas/core/toolkit"; ${before}
    const engine = await findEngine();
    await Promise.all([1, 2, 3].map(() => engine.ensureImage(${JSON.stringify(reference)})));`);

/** Puts a double of a credential helper on the PATH, and gives what it has been asked. */
function helper(reply, code = 0) {
  const program = "docker-credential-double";
  const bin = folder({
    reply,
    [program]: `#!/bin/sh\ncd "\${0%/*}"; echo "$1 $(cat)" >>asked; cat reply; exit ${code}`,
  });
  chmodSync(join(bin, program), 0o755);
  setEnv({ PATH: `${bin}:${process.env.PATH}` });
  return () => readFileSync(join(bin, "asked"), "utf8");
}

describeUnless(noRegistry, "with a private registry", () => {
  beforeAll(async () => {
    if (noRegistry) return;
    registry = await startRegistry(await container(idle).use((c) => c.copyFrom("/bin/busybox")));
    await registry.push("app");
  });
  beforeEach(() => {
    registry.intercept = undefined;
    registry.requests.length = 0;
    setEnv({
      XDG_CONFIG_HOME: folder(),
      XDG_RUNTIME_DIR: undefined,
      REGISTRY_AUTH_FILE: undefined,
      DOCKER_AUTH_CONFIG: undefined,
    });
    configure({ auths: { [registry.host]: { auth } } });
  });
  afterAll(async () => {
    if (!registry) return;
    registry.stop();
    const images = (await docker("images", "--format={{.Repository}} {{.ID}}")).split("\n");
    const ours = images.filter((line) => line.startsWith(at(""))).map((line) => line.split(" ")[1]);
    if (ours.length > 0) await docker("rmi", "--force", ...new Set(ours));
  });

  test("credentials come from each place where Docker, Podman and CI keep them", async () => {
    const works = async () => expect((await pull(at("app:1"), { pull: "always" })).reference).toBe(at("app:1"));
    await works();
    configure({ auths: { [`https://${registry.host}/v1/`]: { username, password } } });
    await works();

    const asked = helper(JSON.stringify({ Username: username, Secret: password }));
    configure({ credsStore: "double", auths: { [registry.host]: {} } });
    await works();
    configure({ credsStore: "absent", credHelpers: { [registry.host]: "double" } });
    await works();
    expect(asked()).toBe(`get ${registry.host}\n`.repeat(2));

    const right = JSON.stringify({ auths: { [registry.host]: { auth } } });
    configure({ auths: { [registry.host]: { auth: btoa("tester:stale") } } });
    setEnv({ DOCKER_AUTH_CONFIG: right });
    await works();
    configure({});
    setEnv({ DOCKER_AUTH_CONFIG: undefined, XDG_RUNTIME_DIR: folder({ "containers/auth.json": right }) });
    await works();
  });

  test("a helper that is missing, or has nothing, does not stop the pull of a public image", async () => {
    helper("credentials not found in native keychain", 1);
    for (const [credsStore, story] of [
      ["absent", "is not on the PATH"],
      ["double", "credentials not found"],
    ]) {
      configure({ credsStore });
      registry.intercept = undefined;
      const { message } = await failure(pull(at("app:1"), { pull: "always" }));
      expect(message).toMatch(new RegExp(`No credentials were found .*${story}.*docker login ${registry.host}`));
      registry.intercept = ({ headers }) => void Object.assign(headers, { authorization: `Basic ${auth}` });
      await pull(at("app:1"), { pull: "always" });
    }
  });

  test("a wrong tag or password is not tried again, and the password is not shown", async () => {
    const wrongTag = await finish(pulling(at("app:none")));
    expect(wrongTag.stderr).toMatch(/(manifest unknown|not found).*Check the image's name and tag.*PULL_FAILED/s);
    configure({ auths: { [registry.host]: { auth: btoa("tester:wrong-password") } } });
    const wrongPassword = await finish(pulling(at("app:2")));
    expect(wrongPassword.stderr).toMatch(/The credentials came from .*config.json.*PULL_FAILED/s);
    expect(wrongPassword.stderr).not.toContain("wrong-password");
    for (const { stderr } of [wrongTag, wrongPassword]) expect(stderr.match(/formulas: pulling/g)).toHaveLength(1);
  });

  test("a passing failure is tried again, but not for ever", async () => {
    await registry.push("flaky");
    let failures = 0;
    registry.intercept = ({ url }, response) =>
      url.includes("/manifests/") && failures++ < 3 && response.writeHead(503).end();
    expect((await finish(pulling(at("flaky:1")))).stderr).toMatch(/trying .* again: .*503.*\nformulas: pulled/s);

    registry.intercept = ({ url }, response) => url.includes("/manifests/") && response.writeHead(502).end();
    const { stderr } = await finish(pulling(at("flaky:2")));
    expect(stderr).toMatch(/502.*kept failing.*PULL_FAILED/s);
    expect(stderr.match(/formulas: pulling/g)).toHaveLength(4);
  });

  test("a failure inside a response of 200 has the engine's words", async () => {
    await registry.push("hollow");
    const refusal = JSON.stringify({ errors: [{ code: "DENIED", message: "this layer is quarantined" }] });
    registry.intercept = ({ url }, response) =>
      url.includes("/blobs/") && response.writeHead(403, { "content-type": "application/json" }).end(refusal);
    const error = await failure(pull(at("hollow:1")));
    expect(error).toMatchObject({ code: "PULL_FAILED", message: expect.stringMatching(/quarantined|403/) });
  });

  test("the three policies, and a digest that pins what a tag no longer names", async () => {
    const { digest } = await registry.push("moving", { text: "old" });
    setEnv({ FORMULAS_PULL: "never" });
    expect((await failure(pull(at("moving:1")))).message).toContain('the pull policy is "never"');
    expect(registry.requests).toEqual([]);
    const old = await pull(at("moving:1"), { pull: "missing" });
    setEnv({ FORMULAS_PULL: undefined });
    await registry.push("moving", { text: "new" });
    expect((await pull(at("moving:1"))).id).toBe(old.id);
    expect(registry.requests).toEqual([]);
    expect((await pull(at("moving:1"), { pull: "always" })).id).not.toBe(old.id);
    await docker("rmi", "--force", old.id);
    expect(await output(at(`moving:1@${digest}`))).toBe("old");
  });

  test("platform chooses among an index's images, also when another one is there", async () => {
    const images = [];
    for (const architecture of ["arm", "arm64"])
      images.push(await registry.push("multi", { tag: architecture, architecture }));
    await registry.pushIndex("multi", images);
    for (const platform of ["linux/arm", "linux/arm64"])
      expect((await pull(at("multi:1"), { platform })).platform.split("/", 2).join("/")).toBe(platform);
    expect((await failure(pull(at("multi:1"), { platform: "linux/s390x" }))).message).toContain("Set `platform`");
    for (const { architecture } of images.map(({ platform }) => platform)) await pull(at(`multi:${architecture}`));
  });

  test("Docker Hub's images come from the mirror, with its credentials, and no other registry's do", async () => {
    await registry.push("hub/copied");
    await registry.push("hub/library/cached");
    configure({});
    setEnv({
      TESTCONTAINERS_HUB_IMAGE_NAME_PREFIX: at("hub/"),
      FORMULAS_REGISTRY_USER: username,
      FORMULAS_REGISTRY_PASSWORD: password,
    });
    expect(await output("copied:1")).toBe("hub/copied");
    setEnv({ TESTCONTAINERS_HUB_IMAGE_NAME_PREFIX: at("wrong/"), FORMULAS_REGISTRY_PREFIX: at("hub") });
    expect((await pull("docker.io/cached:1")).reference).toBe(at("hub/library/cached:1"));
    expect((await pull(at("app:1"), { pull: "always" })).reference).toBe(at("app:1"));
    expect((await pull(localImage)).reference).toBe(localImage);

    setEnv({ FORMULAS_REGISTRY_PREFIX: "127.0.0.1:1/elsewhere" });
    const error = await failure(pull(at("app:1"), { pull: "always" }));
    expect(error.message).toContain("No credentials were found");
    expect(inspect(error)).not.toContain(password);
    setEnv({ FORMULAS_REGISTRY_PREFIX: `https://${at("hub")}` });
    expect((await failure(pull("copied:1"))).message).toMatch(/^FORMULAS_REGISTRY_PREFIX must be like/);
  });

  test("parallel starts in several processes make one pull, shown in plain lines", async () => {
    await registry.push("popular");
    const runs = await Promise.all([1, 2, 3].map(() => finish(pulling(at("popular:1")))));
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0]);
    const shown = runs.map(({ stderr }) => stderr).join("");
    expect(shown).toMatch(/^formulas: pulling \S+popular:1\n(.* MB\n)*formulas: pulled \S+ in [\d.]+ s\n$/);
    expect(registry.requests.filter((line) => line.includes("/blobs/"))).toHaveLength(2);
  });

  test("on a terminal, progress is one line that is redrawn", async () => {
    await registry.push("watched");
    // The layer stalls just before its end, as an engine may not report its first bytes,
    // and for longer than the second that Podman leaves between reports.
    registry.intercept = ({ url }, response) => {
      const layer = registry.layers.get(basename(url));
      if (!layer) return false;
      response.writeHead(200, { "content-length": layer.length });
      response.write(layer.subarray(0, -1000), () => setTimeout(() => response.end(layer.subarray(-1000)), 1300));
      return true;
    };
    const SOURCE = pulling(at("watched:1")).at(-1);
    const { stdout } = await finish(["script", "-qec", 'node --input-type=module --eval "$SOURCE"', "/dev/null"], {
      SOURCE,
    });
    expect(stdout.split("\r\x1b[K").at(-1)).toMatch(/^formulas: pulled/);
    expect(stdout.match(/\n/g)).toHaveLength(1);
    expect(stdout).toMatch(/watched:1: [\d.]+ of [\d.]+ MB/);
  });
});
