import { expect, test } from "vitest";
import { describeOnEngine } from "../../../tools/testing/index.ts";
import { formulas, localConfig, printEnv, project } from "./project.ts";

async function runWith(root, inherited, flags = []) {
  const { code, stdout, stderr } = await formulas(["run", ...flags, ...printEnv], root, inherited);
  expect(code, stderr).toBe(0);
  const env = JSON.parse(stdout);
  return { env, stderr, kept: Object.keys(inherited).filter((name) => env[name] === inherited[name]) };
}

test("other names for a kind of server that was started are unset, and the rest stay", async () => {
  const root = project(localConfig({ DATABASE_URL: "postgres://127.0.0.1:1/ours", PGHOST: "127.0.0.1" }));
  const { kept, stderr } = await runWith(root, {
    DIRECT_URL: "postgresql://me:their-password@localhost/mine",
    DATABASE_URL_UNPOOLED: "postgres://localhost/mine",
    POSTGRES_PRISMA_URL: "postgres://localhost/mine",
    TEST_DATABASE_URL: "postgresql+asyncpg://localhost/mine",
    PGHOSTADDR: "127.0.0.2",
    PGSERVICE: "mine",
    DB_HOST: "localhost",
    WAREHOUSE_URL: "postgres://localhost/warehouse",
    REDIS_URL: "redis://localhost",
    PGADMIN_URL: "http://localhost:5050",
    PGADMIN_PORT: "5050",
    PGTZ: "UTC",
  });
  expect(kept).toEqual(["WAREHOUSE_URL", "REDIS_URL", "PGADMIN_URL", "PGADMIN_PORT", "PGTZ"]);
  expect(stderr).toMatch(/unsetting DIRECT_URL.*WAREHOUSE_URL is inherited/s);
  expect(stderr).not.toMatch(/their-password|REDIS_URL/);
});

describeOnEngine("a compose file", () => {
  const idle = { image: "busybox", command: ["sleep", "600"], network_mode: "none" };
  const composeProject = (services, files = {}) =>
    project({ "compose.yaml": JSON.stringify({ services }), ...files }, ["compose", "redis"]);

  test("a server that is built is recognised from its FROM, and a job on the same image is not", {
    tags: "slow",
  }, async () => {
    const root = composeProject(
      { store: { build: "." }, seed: { build: ".", command: ["redis-cli", "--version"], depends_on: ["store"] } },
      { Dockerfile: "ARG TAG=8\nFROM redis:$TAG AS base\nFROM base\nENV MARK=1" },
    );
    const { env } = await runWith(root, { REDIS_URL: "redis://localhost:6379" });
    expect(env.REDIS_URL).toContain(`:${env.STORE_PORT}`);
    expect(env.SEED_URL).toBeUndefined();
  });

  test("what may lead to the developer's copy of an unknown or ignored service is unset", async () => {
    const root = composeProject({
      db: idle,
      sessions: { ...idle, image: "redis:8", labels: ["formulas.ignore"] },
      bus: { image: "busybox", command: ["httpd", "-f"], ports: ["25672:80"] },
    });
    const { kept, stderr } = await runWith(root, {
      DATABASE_URL: "postgres://localhost/mine",
      PGHOST: "localhost",
      REDIS_URL: "redis://localhost",
      JOBS: "amqp://localhost:25672",
      NATS_URL: "nats://localhost:4222",
    });
    expect(kept).toEqual(["NATS_URL"]);
    expect(stderr).toContain('the service "db" (busybox) gives no URL');
    expect(stderr).not.toContain('the service "sessions"');
    expect(stderr).toContain('unsetting REDIS_URL, which may lead to your own "sessions"');
    expect(stderr).toMatch(/NATS_URL is inherited.*"bus"/);
  });
});
