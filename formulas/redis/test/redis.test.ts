import { container } from "@formulas/core";
import { redis, valkey } from "@formulas/redis";
import { Redis } from "ioredis";
import { expect, test } from "vitest";
import { describeOnEngine, eventually, failure } from "../../../tools/testing/index.ts";
import { loginOf } from "../src/command.ts";
import { redisImage } from "../src/image.ts";

async function whoAmI(target) {
  const client = new Redis(target);
  return client.acl("WHOAMI").finally(() => client.disconnect());
}

const setting = async (client, name) => (await client.config("GET", name))[1];

test.each([
  [() => redis({ username: "two words" }), "username must be a name without spaces"],
  [() => redis({ args: ["--requirepass", "x"] }), "Give `password`"],
  [() => redis({ container: { env: { REDIS_PASSWORD: "x" } } }), "Give the option `password`"],
  [() => redis({ init: "seed.sql" }), "{ run, inputs }"],
  [() => redis.attach("redis://example.invalid/cache"), "by number"],
  [() => valkey.attach("redis://example.invalid", { databases: [-1] }), "databases[0]"],
])("a bad option is refused at once: %#", async (make, words) => {
  expect(await failure(make)).toMatchObject({ code: "INVALID_OPTION", message: expect.stringContaining(words) });
});

test.each([
  [["redis-server", "--requirepass", "a $b"], {}, "a $b"],
  [["sh", "-c", 'exec redis-server --requirepass "$PASS" --save 1 1'], { PASS: "x y" }, "x y"],
  [["sh", "-c", "redis-server --requirepass ${PASS:-other}"], {}, "other"],
  [["sh", "-c", "redis-server --requirepass '$a'"], {}, "$a"],
  [["sh", "-c", 'redis-server --requirepass "$(cat $REDIS_PASSWORD_FILE)"'], { REDIS_PASSWORD: "filed" }, "filed"],
  [[], { VALKEY_EXTRA_FLAGS: "--requirepass extra" }, "extra"],
  [["redis-server"], {}, ""],
])("the password of a container is read from %j and %j", (command, env, password) => {
  expect(loginOf({ command, env }).password).toBe(password);
});

describeOnEngine("a server", () => {
  test.for([redis, valkey])("takes any password, a user and flags, and saves nothing: %#", async (service) => {
    const password = "--sentinel \n'\"\\%2F@🔑";
    await using db = await service({
      username: "app@é",
      password,
      args: ["--maxmemory-policy", "allkeys-lru"],
    }).start();
    expect([await whoAmI(db.url), await whoAmI(db.config)]).toEqual(["app@é", "app@é"]);
    const client = await db.connect();
    expect([await setting(client, "maxmemory-policy"), await setting(client, "save")]).toEqual(["allkeys-lru", ""]);
    expect(db.env).toMatchObject({ REDIS_URL: db.url, REDIS_PASSWORD: password, REDIS_DB: "0" });
    expect((await db.container.exec([`${service.name}-cli`, "ping"])).stdout).toBe("PONG\n");
    expect((await failure(service.attach(`redis://${db.host}:${db.port}`).start())).message).toContain("NOAUTH");
    expect((await failure(db.container.restart())).message).toContain('storage: "disk"');
    await service.attach(db.container).use(async (again) => expect(again.password).toBe(password));
  });

  test("on disk, keys and forks outlive a restart, and clients end instead of reconnecting", async () => {
    const files = [{ target: "/etc/own.conf", content: "maxclients 321\n" }];
    await using db = await redis({ storage: "disk", args: ["/etc/own.conf"], container: { files } }).start();
    const fork = await db.fork();
    const before = await fork.connect();
    await before.set("kept", "yes");
    await db.container.restart();
    await eventually(() => expect(before.status).toBe("end"));
    await expect(before.ping()).rejects.toThrow("Connection is closed");
    const client = await fork.connect();
    expect([await client.get("kept"), await setting(client, "maxclients")]).toEqual(["yes", "321"]);
  });

  test("attached, it forks only into listed databases that are empty, and leaves no trace", async () => {
    const command = ["redis-server", "--requirepass", "their secret"];
    await using server = await container({ image: redisImage, command, ports: [6379] }).start();
    await using db = await redis.attach(server, { databases: [0, 3, 4] }).start();
    const client = await db.connect();
    await client.multi().set("real", "0").select(3).set("real", "3").select(0).exec();
    expect((await failure(db.reset())).code).toBe("INVALID_OPTION");

    const fork = await db.fork();
    expect(fork.database).toBe(4);
    await (await fork.connect()).set("ours", "1");
    expect((await failure(db.fork())).message).toContain("each of the databases 3, 4 holds keys or another fork");
    await fork.stop();

    const init = { run: async (one) => (await one.connect()).set("seed", "1") };
    expect((await failure(redis.attach(db.url, { init }).start())).message).toContain("databases must list");
    expect((await failure(redis.attach(db.url.replace(/0$/, "99")).start())).message).toContain("DB index");
    await redis.attach(db.url.replace(/\/0$/, "?db=3"), { init, databases: [3, 5, 6] }).use(async (seeded) => {
      const copy = await seeded.fork();
      expect([seeded.database, copy.database].sort()).toEqual([5, 6]);
      expect(copy.url).toMatch(/\/[56]$/);
      await copy.reset();
      expect(await (await copy.connect()).keys("*")).toEqual(["seed"]);
    });
    expect((await client.info("keyspace")).match(/db\d+:keys=\d+/g)).toEqual(["db0:keys=1", "db3:keys=1"]);
    expect(await client.function("LIST")).toEqual([]);
  });
});

describeOnEngine("with an empty password", () => {
  test("a client needs only the host and port, and forks work", async () => {
    await redis({ password: "" }).use(async (cache) => {
      expect(cache.url).toBe(`redis://${cache.host}:${cache.port}/0`);
      expect(await whoAmI({ host: cache.host, port: cache.port })).toBe("default");
      expect(await cache.container.exec(["redis-cli", "ping"])).toEqual({ exitCode: 0, stdout: "PONG\n", stderr: "" });
      expect(await whoAmI((await cache.fork()).url)).toBe("default");
      expect((await failure(cache.container.commit())).message).toContain("its data is in a mount");
    });
  });
});
