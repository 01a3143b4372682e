import { mosquitto } from "@formulas/mosquitto";
import mqtt from "mqtt";
import { expect, test } from "vitest";
import { parseUrl } from "../../../packages/core/src/service/url.ts";
import { describeUnless, docker, eventually, failure, missing, program } from "../../../tools/testing/index.ts";
import { driver } from "../src/driver.ts";
import { image } from "../src/image.ts";
import { read, write } from "./retained.ts";

test("a name that would break the password file is refused", () => {
  for (const username of ["a:b", "a\nb", "#a"]) expect(() => mosquitto({ username })).toThrow("username must be");
});

test("a URL without a port means the usual one of its scheme", () => {
  const portOf = (scheme) => parseUrl(driver, `${scheme}://example.invalid`, "The URL").port;
  expect([portOf("mqtt"), portOf("mqtts")]).toEqual([1883, 8883]);
});

describeUnless(missing(image), "mosquitto", () => {
  test("on disk a restart keeps retained messages, which url, config and attach all reach", async () => {
    await mosquitto({ storage: "disk", password: "p@ss:w/o?r#d%41 é" }).use(async (broker) => {
      const before = await broker.connect();
      await write(before, "kept");
      await broker.container.restart();
      await expect(write(before, "lost")).rejects.toThrow("disconnecting");
      for (const client of [mqtt.connect(broker.url), mqtt.connect(broker.config)]) {
        expect(await read(client).finally(() => client.endAsync())).toBe("kept");
      }
      expect(await mosquitto.attach(broker.container).use(async (attached) => read(await attached.connect()))).toBe(
        "kept",
      );
      const stranger = mosquitto.attach(`mqtt://${broker.host}:${broker.port}`, { timeout: 600_000 });
      expect((await failure(stranger.start())).message).toContain("Not authorized");
    });
  });

  test("a reset brings back the retained messages, and a subscriber hears only of those that differ", async () => {
    const properties = { contentType: "text/plain", userProperties: { from: "init" } };
    async function run({ config }) {
      const client = await mqtt.connectAsync({ ...config, protocolVersion: 5 });
      for (let n = 0; n < 1500; n++) await client.publishAsync(`many/${n}`, "v", { retain: true, qos: n % 3 });
      await client.publishAsync("value", "seed", { retain: true, qos: 2, properties });
      await client.endAsync();
    }
    await mosquitto({ init: { run } }).use(async (broker) => {
      const client = await broker.connect();
      await write(client, "changed");
      await client.publishAsync("stray", "x", { retain: true, qos: 1 });
      await client.publishAsync("many/1499", "", { retain: true, qos: 1 });
      const listener = await mqtt.connectAsync({ ...broker.config, protocolVersion: 5 });
      const heard = [];
      listener.on("message", (topic, payload, { qos, properties }) =>
        heard.push([topic, `${payload}`, qos, properties]),
      );
      await listener.subscribeAsync("#", { qos: 2, rh: 2 });

      await broker.reset({ keepConnections: true });
      await eventually(() => expect(heard).toHaveLength(3));
      await listener.endAsync();
      expect(heard.toSorted()).toEqual([
        ["many/1499", "v", 2, undefined],
        ["stray", "", 0, undefined],
        ["value", "seed", 2, properties],
      ]);
      expect(await read(client)).toBe("seed");
    });
  });

  test("from CommonJS, a client lets go when the broker dies", async () => {
    const source = `import { createRequire } from "node:module";
      const broker = await createRequire(process.cwd() + "/")("@formulas/mosquitto").mosquitto().start();
      await broker.connect();
      console.log(broker.container.id);`;
    const user = program(source, { cwd: import.meta.dirname });
    await docker("kill", await user.line());
    expect(await user.ended).toMatchObject({ code: 0, stderr: "" });
  });
});
