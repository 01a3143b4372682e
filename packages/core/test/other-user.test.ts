// Each service, in a container that does not start as root and so cannot take its data folder over.
// @module-tag slow
import { chmodSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { describeUnless, folder, missing, onStandIns } from "../../../tools/testing/index.ts";

const formula = async (home, name = home) => (await import(`../../../formulas/${home}/dist/index.mjs`))[name];
const imageOf = async (home, name = "image") => (await import(`../../../formulas/${home}/src/image.ts`))[name];

const saves = async (server) => expect(await (await server.connect()).save()).toBe("OK");
const writesTo = (path) => async (server) =>
  expect(await server.container.exec(["touch", `${path}/written`])).toMatchObject({ exitCode: 0 });

const cases = [
  { home: "redis", user: "999:999", check: saves },
  { home: "redis", user: "redis", check: saves },
  { home: "redis", user: "4321", options: { storage: "disk" }, check: saves },
  { home: "redis", name: "valkey", image: "valkeyImage", user: "4321:4321", check: saves },
  { home: "mongo", user: "999:999", check: writesTo("/data/configdb") },
  { home: "mysql", name: "mariadb", image: "mariadbImage", user: "999:999", check: writesTo("/var/lib/mysql") },
  { home: "mosquitto", user: "1883:1883", check: writesTo("/mosquitto/data") },
  { home: "postgres", user: "999:999", check: writesTo("/var/lib/postgresql") },
  {
    home: "nats",
    user: "4321:4321",
    options: { jetstream: true },
    async check(server) {
      const reply = await (await server.connect()).request("$JS.API.STREAM.CREATE.kept", '{"name":"kept"}');
      expect(reply.json()).toMatchObject({ config: { storage: "file" } });
    },
  },
];

for (const { home, name = home, image, user, options, check } of cases) {
  const reason = missing(await imageOf(home, image ?? (home === "redis" ? "redisImage" : "image")));
  describeUnless(reason, `${name} as ${user}`, () => {
    test("can write its data", async () => (await formula(home, name))({ ...options, container: { user } }).use(check));
  });
}

describeUnless(!onStandIns && "it needs an engine that sees this machine's folders", "a folder of the user's", () => {
  test("keeps its mode", async () => {
    const source = folder();
    chmodSync(source, 0o755);
    const redis = await formula("redis");
    await redis({ container: { user: "4321", mounts: [{ type: "bind", source, target: "/data" }] } }).use(() => {});
    expect(statSync(source).mode & 0o7777).toBe(0o755);
  });
});
