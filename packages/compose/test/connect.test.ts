import { compose } from "@formulas/compose";
import { postgres } from "@formulas/postgres";
import { redis } from "@formulas/redis";
import { expect, test } from "vitest";
import { describeOnEngine, failure } from "../../../tools/testing/index.ts";
import { client, projectFolder } from "./projects.ts";

const cache = (more) => ({ image: "redis:8", ...more });

describeOnEngine("connect", () => {
  test("finds a server on the port that its command, variables, configuration, image or label give", {
    tags: "slow",
  }, async () => {
    const services = {
      db: { image: "postgres:17", environment: { POSTGRES_PASSWORD: "a-password", PGPORT: "5433" } },
      flag: cache({ command: "redis-server --port 6380", environment: { REDIS_PORT: "1" } }),
      shell: cache({
        command: ["sh", "-c", 'exec redis-server --port "$$P" --protected-mode no'],
        environment: { P: "6381" },
      }),
      file: cache({ command: "redis-server /conf/redis.conf", volumes: ["./conf:/conf:ro"] }),
      built: { build: "." },
      labelled: cache({
        command: ["sh", "-c", "echo port 6384 | redis-server - --protected-mode no"],
        labels: { "formulas.port": "6384" },
      }),
    };
    const cwd = projectFolder(
      { services },
      {
        "conf/redis.conf": "# port 1\nport 6382\nprotected-mode no\n",
        Dockerfile: 'FROM redis:8\nCMD ["redis-server", "--port", "6383"]',
      },
    );
    const connect = { db: postgres, flag: redis, shell: redis, file: redis, built: redis, labelled: redis };
    await compose({ cwd, connect }).use(async ({ connections }) => {
      const ports = Object.values(connections).map(({ internal }) => internal.port);
      expect(ports).toEqual([5433, 6380, 6381, 6382, 6383, 6384]);
      expect((await (await connections.db.connect()).query("show port")).rows).toEqual([{ port: "5433" }]);
    });
  });

  test("reaches a server in another service's network, and one on an internal network", { tags: "slow" }, async () => {
    const cwd = projectFolder({
      services: {
        pod: { ...client("exec sleep 600"), networks: ["inner"] },
        sidecar: cache({ network_mode: "service:pod" }),
        hidden: cache({ networks: ["inner"] }),
      },
      networks: { inner: { internal: true } },
    });
    await compose({ cwd, connect: { sidecar: redis, hidden: redis } }).use(async ({ connections, service, env }) => {
      const { sidecar, hidden } = connections;
      expect([sidecar.internal.host, hidden.internal.host]).toEqual(["pod", "hidden"]);
      await (await sidecar.connect()).set("key", "value");
      expect((await service("hidden").exec(["redis-cli", "-h", "pod", "get", "key"])).stdout).toBe("value\n");
      await service("hidden").restart();
      expect(await (await hidden.connect()).get("key")).toBeNull();
      expect(env.SIDECAR_PORT).toBe(String(service("sidecar").port(6379)));
    });
  });

  test("finds a built server by its FROM", async () => {
    const seed = { build: ".", command: ["true"], depends_on: ["store"] };
    const cwd = projectFolder({ services: { seed, store: { build: "." } } }, { Dockerfile: "FROM redis:8" });
    expect(await compose({ cwd, connect: [redis] }).use(({ connections }) => connections[0].internal.host)).toBe(
      "store",
    );
  });

  test.each([
    [{ network_mode: "none" }, "which has no network"],
    [{ labels: { "formulas.port": "six" } }, 'formulas.port must be a port from 1 to 65535, but is "six"'],
  ])("says why it cannot reach a server with %j", async (more, words) => {
    const cwd = projectFolder({ services: { cache: cache(more) } });
    expect((await failure(compose({ cwd, connect: [redis] }).start())).message).toContain(words);
  });
});
