import { setTimeout as delay } from "node:timers/promises";
import { redis } from "@formulas/redis";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeOnEngine, eventually, noEngine, program } from "../../../tools/testing/index.ts";

const bytes = Buffer.from([0, 255, 254, 13, 10]);

async function seed(db) {
  const client = await db.connect();
  await client.set(bytes, bytes);
  await client.set("brief", "v", "EX", 1000);
  await client.rpush("list", "a", "b");
  await client.sadd("set", "a");
  await client.zadd("sorted", 1.5, "a");
  await client.hset("hash", { lasting: "1", brief: "2" });
  await client.call("HEXPIRE", "hash", 1000, "FIELDS", 1, "brief");
  await client.xadd("stream", "5-1", "f", "v");
  await client.xgroup("CREATE", "stream", "group", "0");
}

async function expectSeeded(client) {
  expect(await client.dbsize()).toBe(7);
  expect(await client.getBuffer(bytes)).toEqual(bytes);
  expect(await client.lrange("list", 0, -1)).toEqual(["a", "b"]);
  expect([await client.smembers("set"), Number(await client.zscore("sorted", "a"))]).toEqual([["a"], 1.5]);
  expect(await client.hgetall("hash")).toEqual({ lasting: "1", brief: "2" });
  expect((await client.xinfo("GROUPS", "stream")).flat()).toContain("group");
  expect(await client.ttl("list")).toBe(-1);
  const [lasting, brief] = await client.call("HTTL", "hash", "FIELDS", 2, "lasting", "brief");
  expect(lasting).toBe(-1);
  for (const ttl of [brief, await client.ttl("brief")]) expect(ttl).toBeGreaterThan(900);
}

describeOnEngine("forks", () => {
  let db;
  let client;
  beforeAll(async () => {
    if (noEngine) return;
    db = await redis({ init: { run: seed } }).start();
    client = await db.connect();
  });
  afterAll(() => db?.stop());

  test("hold what init left, of every type, even after FLUSHALL", async () => {
    await using first = await db.fork();
    await client.flushall();
    await using second = await db.fork();
    expect(second.database).not.toBe(first.database);
    await expectSeeded(await second.connect());
    expect(await client.dbsize()).toBe(0);
  });

  test("a checkpoint comes back under a blocked reader and a subscriber, which both go on", async () => {
    await using fork = await db.fork();
    const [writer, reader, listener] = [await fork.connect(), await fork.connect(), await fork.connect()];
    await writer.set("before", "1");
    const saved = await fork.checkpoint();
    await listener.subscribe(`news ${fork.database}`);
    const heard = new Promise((resolve) => listener.once("message", (_channel, text) => resolve(text)));
    const job = reader.blpop("jobs", 0);
    await writer.multi().set("after", "1").del("before", "list").exec();

    await saved.restore();
    expect(await writer.mget("before", "after")).toEqual(["1", null]);
    await fork.reset({ keepConnections: true });
    await expectSeeded(writer);
    await writer.multi().rpush("jobs", "next").publish(`news ${fork.database}`, "hello").exec();
    expect([await job, await heard]).toEqual([["jobs", "next"], "hello"]);
  });

  test("reset() restores one database under its clients, and no other", async () => {
    await using fork = await db.fork();
    const other = await fork.connect();
    await other.set("mine", "1");
    await client.set("stray", "1");
    await db.reset();
    await expectSeeded(client);
    expect(await other.get("mine")).toBe("1");
    await fork.reset();
    await expectSeeded(other);
  });

  test("a thousand are open at once, and go without a trace", { tags: "slow" }, async () => {
    const forks = [];
    while (forks.length < 1000) forks.push(...(await Promise.all(Array.from({ length: 50 }, () => db.fork()))));
    expect(new Set(forks.map((fork) => fork.database)).size).toBe(1000);
    while (forks.length > 0) await Promise.all(forks.splice(0, 50).map((fork) => fork.stop()));
    expect(await client.info("keyspace")).not.toMatch(/db[1-9]/);
    expect(await client.function("LIST")).toEqual([]);
  });

  test("a blocked client does not hold up the stop", async () => {
    const fork = await db.fork();
    const blocked = (await fork.connect()).blpop("nothing", 0).catch((error) => error.message);
    await fork.stop();
    expect(await blocked).toBe("Connection is closed.");
  });

  test("processes that compete for few databases never get the same, and a dead one's are dropped", async () => {
    const source = `import { redis } from "@formulas/redis";
      const db = await redis.attach(process.env.URL, { databases: [1, 2, 3, 4, 5, 6, 7, 8, 9] }).start();
      const forks = await Promise.all([db.fork(), db.fork(), db.fork()]);
      for (const fork of forks) await (await fork.connect()).set("held", "1");
      console.log(forks.map((fork) => fork.database).join());`;
    const holders = [1, 2, 3].map(() => program(source, { cwd: import.meta.dirname, env: { URL: db.url } }));
    const held = await Promise.all(holders.map(async (holder) => (await holder.line()).split(",")));
    expect(held.flat().sort().join("")).toBe("123456789");
    const used = async () => (await client.info("keyspace")).match(/(?<=db)[1-9]/g) ?? [];
    holders[0].child.kill("SIGKILL");
    await eventually(async () => expect(await used()).toEqual(held.slice(1).flat().sort()));
    for (const holder of holders) holder.child.kill("SIGKILL");
    await eventually(async () => expect([await used(), await client.function("LIST")]).toEqual([[], []]));
  });

  test("shared starts get forks of one server, in which times to live start anew", async () => {
    async function run(one) {
      const seeding = await one.connect();
      await seeding
        .multi()
        .set("key", "v", "PX", 2000)
        .hset("hash", "f", "v")
        .call("HPEXPIRE", "hash", 2000, "FIELDS", 1, "f")
        .exec();
    }
    const formula = redis({ shared: { linger: 0 }, init: { run, inputs: [] } });
    await using one = await formula.start();
    await delay(2000);
    await using two = await formula.start();
    // By its field, since a hash whose fields have expired counts as a key until the server gets round to it.
    async function exist(fork) {
      const client = await fork.connect();
      return (await client.exists("key")) + (await client.hexists("hash", "f"));
    }
    expect([await exist(two), await exist(one)]).toEqual([2, 0]);
    expect(two.container.id).toBe(one.container.id);
  });
});
