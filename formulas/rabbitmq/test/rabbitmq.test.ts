import { join } from "node:path";
import { rabbitmq } from "@formulas/rabbitmq";
import amqp from "amqplib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parseUrl } from "../../../packages/core/src/service/url.ts";
import {
  describeOnEngine,
  docker,
  eventually,
  failure,
  folder,
  noEngine,
  program,
} from "../../../tools/testing/index.ts";
import { driver } from "../src/driver.ts";
import { ask, drain, messagesIn, publish } from "./queues.ts";
import { resetCases } from "./resets.ts";

const definitions = join(import.meta.dirname, "fixtures/definitions.json");
const password = "p@ss:w/o?r#d%41 &$HOME'\"\\`";
const vhost = "my/vhost %41 é";

async function seed(mq) {
  const channel = await (await mq.connect()).createChannel();
  await channel.assertQueue("log", { arguments: { "x-queue-type": "stream" } });
  await channel.assertQueue("direct");
  await channel.bindQueue("direct", "amq.topic", "a.#");
  // No confirms, as in most seeding code.
  channel.publish("events", "order.placed", Buffer.from("one"), { headers: { raw: Buffer.from([255]) }, type: "t" });
  channel.publish("events", "order.paid", Buffer.from("two"));
  channel.publish("amq.topic", "a.b", Buffer.from("three"));
  channel.sendToQueue("direct", Buffer.from("four"));
  channel.sendToQueue("log", Buffer.from("five"));
}

async function expectSeeded(mq) {
  const [first, second, ...rest] = await messagesIn(mq, "orders");
  expect(first.fields).toMatchObject({ exchange: "events", routingKey: "order.placed", redelivered: false });
  expect(first.properties).toMatchObject({ type: "t", headers: { raw: Buffer.from([255]) } });
  expect([second.content.toString(), rest]).toEqual(["two", []]);
  expect(await drain(mq, "reçus")).toEqual(["one", "two"]);
  expect(await drain(mq, "direct")).toEqual(["three", "four"]);
  await publish(mq, "events", "order.sent", "routed");
  await publish(mq, "amq.topic", "b", "unrouted");
  expect([await drain(mq, "orders"), await drain(mq, "reçus"), await drain(mq, "direct")]).toEqual([
    ["routed"],
    ["routed"],
    [],
  ]);
  await publish(mq, "", "latest", "old", "new");
  expect(await drain(mq, "latest")).toEqual(["new"]);

  await publish(mq, "", "log", "end");
  const channel = await (await mq.connect()).createChannel();
  const streamed = [];
  await channel.prefetch(10);
  await channel.consume("log", ({ content }) => streamed.push(`${content}`), {
    arguments: { "x-stream-offset": "first" },
  });
  await eventually(() => expect(streamed).toEqual(["five", "end"]));
  await channel.close();
}

test("a URL without a port means the usual one of its scheme", () => {
  const portOf = (scheme) => parseUrl(driver, `${scheme}://example.invalid`, "The URL").port;
  expect([portOf("amqp"), portOf("amqps")]).toEqual([5672, 5671]);
});

describe("options", () => {
  test.each([
    [{ username: "a:b" }, "without a colon"],
    [{ container: { env: { RABBITMQ_DEFAULT_VHOST: "mine" } } }, "Give the option `vhost`"],
    [{ vhost: "" }, "vhost must be"],
    [{ vhost: "é".repeat(128) }, "255 bytes"],
    [{ plugins: ["a]. b"] }, "name of a plugin"],
    [{ settings: { a: "1\nb = 2" } }, "one line"],
    [{ init: { sql: "select 1" } }, "sql is not an option"],
  ])("refuses %j", async (options, words) => {
    expect(await failure(() => rabbitmq(options))).toMatchObject({
      code: "INVALID_OPTION",
      message: expect.stringContaining(words),
    });
  });
});

describeOnEngine("a broker with definitions and messages", { tags: "slow" }, () => {
  let mq;
  const attach = (options) => rabbitmq.attach(mq.url, { managementUrl: mq.managementUrl, ...options });
  const vhosts = async () => (await ask(mq, "vhosts")).map(({ name }) => name);
  const importing = (content) => {
    const text = typeof content === "string" ? content : JSON.stringify(content);
    return attach({ init: folder({ "definitions.json": text }) });
  };

  beforeAll(async () => {
    if (noEngine) return;
    mq = await rabbitmq({
      password,
      vhost,
      management: true,
      plugins: ["rabbitmq_consistent_hash_exchange"],
      settings: { channel_max: 77 },
      args: ["-rabbit", "cluster_name", '<<"from-args">>'],
      init: [definitions, { run: seed }],
      // Run as root, this would make the cookie before the server does.
      container: { healthcheck: { command: ["sh", "-c", "umask 077; touch ~/.early"], interval: 1000 } },
      storage: "disk",
      timeout: 150_000,
    }).start();
  });
  afterAll(() => mq?.stop());

  test("holds what init left", () => expectSeeded(mq));

  describe("a reset in place", () => resetCases(() => mq, { expectSeeded }));

  test("url and config both log in with amqplib itself", async () => {
    for (const target of [mq.url, mq.config, mq.env.AMQP_URL]) {
      const client = await amqp.connect(target);
      await (await client.createChannel()).checkQueue("orders");
      await client.close();
    }
  });

  test("plugins, settings, flags and management apply", async () => {
    const client = await mq.connect();
    await (await client.createChannel()).assertExchange("hashed", "x-consistent-hash");
    expect(client.connection.channelMax).toBe(77);
    expect(Object.keys(mq).filter((key) => /port/i.test(key))).toEqual(["port"]);
    expect(await ask(mq, "overview")).toMatchObject({ cluster_name: "from-args", disable_stats: false });
  });

  test("nothing runs as root, so the cookie stays the server's", async () => {
    const { stdout } = await mq.container.exec(["sh", "-c", "id -un; stat -c %U ~/.early ~/.erlang.cookie"]);
    expect(stdout).toBe("rabbitmq\n".repeat(3));
  });

  test("forks made at once each hold what init left, and go with their stop", async () => {
    const forks = await Promise.all([mq.fork(), mq.fork(), mq.fork()]);
    await Promise.all(forks.map(expectSeeded));
    const shipping = await amqp.connect({ ...forks[0].config, username: "shipping", password: "boxes-and-tape" });
    await shipping.close();
    await Promise.all(forks.map((fork) => fork.stop()));
    expect((await vhosts()).sort()).toEqual(["/", vhost]);
  });

  test("reset works under the same URL while clients are connected, twice at once too", async () => {
    const { url } = mq;
    const channel = await (await mq.connect()).createChannel();
    await channel.assertQueue("later");
    await channel.deleteExchange("events");
    await Promise.all([mq.reset(), mq.reset()]);
    expect(mq.url).toBe(url);
    await expectSeeded(mq);
    await expect(channel.checkQueue("orders")).rejects.toThrow("closed");
    await expect((await (await mq.connect()).createChannel()).checkQueue("later")).rejects.toThrow("NOT_FOUND");
  });

  test("attach leaves the given virtual host alone, and forks empty ones", async () => {
    await publish(mq, "", "orders", "real");
    await rabbitmq.attach(mq.container).use(async (attached) => {
      expect(attached.url).toBe(mq.url);
      expect((await failure(attached.reset())).code).toBe("INVALID_OPTION");
      const channel = await (await (await attached.fork()).connect()).createChannel();
      await expect(channel.checkQueue("orders")).rejects.toThrow("NOT_FOUND");
    });
    expect(await drain(mq, "orders")).toEqual(["real"]);
  });

  test("attach with init makes no user, and a killed holder's virtual hosts are dropped", async () => {
    const before = await vhosts();
    const init = folder({
      "d.json": '{ "users": [{ "name": "extra", "password": "x" }], "queues": [{ "name": "q" }] }',
    });
    const holder = program(
      `import { rabbitmq } from "@formulas/rabbitmq";
      const mq = await rabbitmq.attach(process.env.URL, ${JSON.stringify({ init, managementUrl: mq.managementUrl })}).start();
      const channel = await (await (await mq.fork()).connect()).createChannel();
      console.log((await channel.checkQueue("q")).queue);`,
      { cwd: import.meta.dirname, env: { URL: mq.url } },
    );
    expect(await holder.line()).toBe("q");
    expect(await vhosts()).toHaveLength(before.length + 2);
    expect((await ask(mq, "users")).map(({ name }) => name).sort()).toEqual(["shipping", "test"]);
    holder.child.kill("SIGKILL");
    await eventually(async () => expect(await vhosts()).toEqual(before));
  });

  test("attach says what is wrong", async () => {
    expect((await failure(attach({ password: "wrong-one", timeout: 170_000 }).start())).message).toContain(
      "ACCESS_REFUSED",
    );
    const error = await failure(rabbitmq.attach(mq.url).use((attached) => attached.fork()));
    expect(error).toMatchObject({ code: "FORK_FAILED", message: expect.stringContaining("`managementUrl`") });
  });

  test("a definitions file may be UTF-16, and leave out the usual values", async () => {
    const text =
      '\ufeff{\r\n"queues": [{ "name": "é" }],\r\n"bindings": [{ "source": "amq.fanout", "destination": "é" }]}';
    await attach({ init: folder({ "d.json": Buffer.from(text, "utf16le") }) }).use(async (attached) => {
      await publish(attached, "amq.fanout", "", "hello");
      expect(await drain(attached, "é")).toEqual(["hello"]);
    });
  });

  test.each([
    ['{\n"queues": [],\n}', /line 3: it is not valid JSON/],
    ["", /it is empty/],
    [{ name: "my-app" }, /not a RabbitMQ definitions file/],
    [{ queues: [], exchange: [{ name: "x" }] }, /"exchange" is not a list that RabbitMQ knows/],
    [{ queues: [{ durable: true }] }, /queues\[0\] needs "name"/],
    [{ queues: [{ name: "q", durable: "false" }] }, /"durable" of queues\[0\] must be like true/],
    [
      { queues: [{ name: "q", durable: false }], bindings: [{ source: "amq.topic", destination: "q" }] },
      /the queue "q" was refused.*"durable": true/s,
    ],
    [{ queues: [{ name: "" }] }, /queues\[0\] has an empty "name"/],
    [
      { policies: [{ name: "p", pattern: "", definition: { "max-length": "1" } }] },
      /: Validation failed "1" is not a valid maximum length/,
    ],
    [{ exchanges: [{ name: "x", type: "topik" }] }, /topik/],
    [{ bindings: [{ source: "amq.topic", destination: "nowhere" }] }, /bindings\[0\] needs the queue "nowhere"/],
    [{ queues: ["a", "b"].map((name) => ({ name, vhost: name })) }, /virtual hosts "a", "b"/],
    [{ parameters: [{ component: "shovel", name: "s", value: {} }] }, /shovel "s" would move messages/],
  ])("refuses the definitions %j", async (content, words) => {
    const before = await vhosts();
    const error = await failure(importing(content).start());
    expect(error).toMatchObject({ code: "INIT_FAILED", message: expect.stringMatching(words) });
    expect(error.message).toContain("definitions.json");
    expect(await vhosts()).toEqual(before);
  });

  test("fake timers from before the first import hold up nothing", async () => {
    const user = program(
      `for (const name of ["setTimeout", "setInterval", "setImmediate"]) globalThis[name] = Object.assign(() => ({}), { clock: {} });
      globalThis.fetch = undefined;
      const { createRequire } = await import("node:module");
      const { rabbitmq } = createRequire(process.cwd() + "/")("@formulas/rabbitmq");
      await rabbitmq.attach(process.env.URL, { managementUrl: "${mq.managementUrl}" }).use((mq) => mq.fork());
      console.log("stopped");`,
      { cwd: import.meta.dirname, env: { URL: mq.url } },
    );
    expect(await user.line()).toBe("stopped");
  });
});

describeOnEngine("other brokers", () => {
  test("a plugin that the image lacks is refused", async () => {
    const error = await failure(rabbitmq({ plugins: ["rabbitmq_shovle"] }).start());
    expect(error.message).toMatch(/rabbitmq_shovle, which the image does not have.*rabbitmq_shovel/);
  });

  test("processes share one broker without management, and a client outlives its death", { tags: "slow" }, async () => {
    const init = folder({
      "d.json": JSON.stringify({ queues: ["/", "other"].map((name) => ({ name: "q", vhost: name })) }),
    });
    const source = `import { rabbitmq } from "@formulas/rabbitmq";
      const mq = await rabbitmq({ init: ${JSON.stringify(init)}, password: "pässwörd €", shared: { linger: 0 }, timeout: 150000 }).start();
      const channel = await (await mq.connect()).createConfirmChannel();
      channel.sendToQueue("q", Buffer.from("mine"));
      await channel.waitForConfirms();
      const { messageCount } = await channel.checkQueue("q");
      console.log(JSON.stringify({ id: mq.container.id, vhost: mq.vhost, messageCount, managed: "managementUrl" in mq }));`;
    const holders = [1, 2, 3].map(() => program(source, { cwd: import.meta.dirname }));
    const reports = await Promise.all(holders.map(async (holder) => JSON.parse(await holder.line())));
    for (const report of reports) expect(report).toMatchObject({ id: reports[0].id, messageCount: 1, managed: false });
    expect(new Set(reports.map((report) => report.vhost)).size).toBe(3);
    await docker("kill", reports[0].id);
    for (const holder of holders) expect(await holder.ended).toMatchObject({ code: 0, stderr: "" });
  });
});
