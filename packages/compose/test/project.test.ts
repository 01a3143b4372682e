import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compose } from "@formulas/compose";
import { container, secret, stack, wait } from "@formulas/core";
import { postgres } from "@formulas/postgres";
import { redis } from "@formulas/redis";
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  describeOnEngine,
  describeUnless,
  docker,
  eventually,
  failure,
  labelled,
  missing,
  noEngine,
} from "../../../tools/testing/index.ts";
import { client, get, idle, job, NO_BINDS, output, partsOf, projectFolder, remote, unique, web } from "./projects.ts";

describeOnEngine("a running project", () => {
  const awkward = "a$b ${C} $$ \"'\\ # é 😀 \u0085\u2028\u007f\n- x: y";
  let cwd;
  let project;
  let checks = 0;

  beforeAll(async () => {
    if (noEngine) return;
    cwd = projectFolder({
      services: {
        my_web: {
          ...web("echo token is $$TOKEN; sleep 1"),
          container_name: "fixed-name",
          environment: { TEXT: "${TEXT}", TOKEN: "${TOKEN}" },
          secrets: ["token"],
          configs: ["note"],
          ulimits: { nofile: { soft: 1000, hard: 2000 }, nproc: 4096 },
          extra_hosts: ["elsewhere:192.0.2.1"],
          depends_on: { migrate: { condition: "service_completed_successfully" } },
        },
        replicated: { ...web(), ports: ["8080:80"], restart: "always" },
        migrate: job("echo migrated"),
        seed: { ...job("sleep 2; echo seeded"), restart: "no" },
        checked: {
          ...job("sleep 2; touch /ok; sleep 600"),
          healthcheck: { test: "test -f /ok", interval: "1s", retries: 200 },
        },
        unpublished: { ...web(), ports: [], profiles: ["extra"], volumes: ["/anonymous", "named:/named"] },
        unused: { ...idle, profiles: ["other"] },
      },
      volumes: { named: {} },
      secrets: { token: { environment: "TOKEN" } },
      configs: { note: { content: "costs $$5" } },
    });
    project = await compose({
      cwd,
      env: { TEXT: awkward, TOKEN: secret("a-secret-token") },
      profiles: ["extra"],
      scale: { replicated: 2 },
      wait: { unpublished: wait.http(80) },
      ready: async (started) => (await get(started.service("my_web"))) && (++checks > 1 || null),
      logs: "logs",
    }).start();
  });
  afterAll(() => project?.stop());

  test("is ready in each of the ways", async () => {
    expect(await get(project.service("my_web"))).toBe(project.service("my_web").id.slice(0, 12));
    expect((await project.service("checked").inspect()).State.Health.Status).toBe("healthy");
    // Its checks would keep the engine busy.
    await project.service("checked").halt();
    expect(await project.service("migrate").logs()).toBe("migrated\n");
    expect(await project.service("seed").logs()).toBe("seeded\n");
    expect(await get(project.service("unpublished"))).not.toBe("");
    expect(checks).toBe(2);
  });

  test("lists its services, and finds each replica", async () => {
    expect(project.name).toMatch(/^formulas-[0-9a-f]{12}$/);
    expect(project.services.map(({ name }) => name)).toEqual([
      "checked",
      "migrate",
      "my_web",
      "replicated",
      "seed",
      "unpublished",
    ]);
    const [one, two] = [project.service("replicated"), project.service("replicated", 2)];
    expect([one.name, two.name]).toEqual([`${project.name}-replicated-1`, `${project.name}-replicated-2`]);
    expect(project.env).toMatchObject({
      MY_WEB_HOST: one.host,
      MY_WEB_TCP_80: String(project.service("my_web").port(80)),
      REPLICATED_TCP_80: String(one.port(80)),
      REPLICATED_1_TCP_80: String(one.port(80)),
      REPLICATED_2_TCP_80: String(two.port(80)),
    });
    expect(() => project.service("replicated", 3)).toThrow(/replica 3 of "replicated", which has 2/);
    expect(() => one.port(8080)).toThrow(/"replicated" does not publish port 8080.*container's port, 80\./s);
    expect(() => one.port(81)).toThrow(/It publishes 80\/tcp.\nAdd it to the service's `ports`/);
    expect(() => project.service("unused")).toThrow(/not among the services of this run: checked, /);
  });

  test("gives a service exactly what the file says", async () => {
    const script = 'echo "$TEXT"; cat /run/secrets/token /note; ulimit -Hn; grep -c elsewhere /etc/hosts';
    const { stdout } = await project.service("my_web").exec(["sh", "-c", script]);
    expect(stdout).toBe(`${awkward}\na-secret-tokencosts $52000\n1\n`);
  });

  test("publishes on the address at which it is reached, where that is the loopback", async () => {
    const service = project.service("replicated");
    const [binding] = (await service.inspect()).HostConfig.PortBindings["80/tcp"];
    expect(binding).toEqual({ HostIp: service.host === "127.0.0.1" ? service.host : "", HostPort: "" });
  });

  test("lets another container reach a service, also under its container_name", async () => {
    const command = ["sh", "-c", "wget -qO- my_web; wget -qO- fixed-name"];
    const log = await container({ image: "busybox", command, network: project.network, wait: wait.exit() }).use((c) =>
      c.logs(),
    );
    expect(log).toBe(`${project.service("my_web").id.slice(0, 12)}\n`.repeat(2));
  });

  test("keeps port() right when a service is halted, killed or paused, and brought back", async () => {
    const service = project.service("replicated", 2);
    for (const action of ["halt", "kill", "pause"]) {
      await service[action]();
      expect((await service.inspect()).State.Status).toBe(action === "pause" ? "paused" : "exited");
      if (action !== "pause")
        expect(await failure(() => service.port(80))).toMatchObject({ code: "PORT_NOT_PUBLISHED" });
      await service.resume();
      expect(await get(service)).toBe(service.id.slice(0, 12));
      expect(project.env.REPLICATED_2_TCP_80).toBe(String(service.port(80)));
    }
  });

  test("removes all of itself at the stop, orphans too, and saves the logs", async () => {
    const anonymous = (await project.service("unpublished").inspect()).Mounts.find(
      (one) => one.Destination === "/anonymous",
    ).Name;
    const orphan = projectFolder({ services: { orphan: idle } });
    await docker("compose", "-p", project.name, "-f", join(orphan, "compose.yaml"), "up", "-d");
    expect(await partsOf(project.name)).toHaveLength(10);
    await project.stop();
    expect(await labelled(`com.docker.compose.project=${project.name}`)).toEqual([]);
    await expect(docker("volume", "inspect", anonymous)).rejects.toThrow(/no such volume/i);
    expect(readdirSync(join(cwd, "logs"))).toEqual(
      expect.arrayContaining(["migrate.log", "replicated-1.log", "replicated-2.log"]),
    );
    expect(readFileSync(join(cwd, "logs/my_web.log"), "utf8")).toBe("token is ***\n");
  });
});

describeOnEngine("a service with a restart policy", () => {
  test("may crash until what it needs is there, and keeps port() right after a later crash", {
    tags: "slow",
  }, async () => {
    const script =
      "mkdir /tried && exit 1; wget -qO- -T1 slow || exit 1; rm -f /crash; httpd -p 80 -h /etc; until [ -f /crash ]; do sleep 0.1; done; exit 1";
    const cwd = projectFolder({
      services: { slow: web("sleep 2"), eager: { ...client(script), ports: ["80"], restart: "on-failure" } },
    });
    await compose({ cwd }).use(async (project) => {
      const eager = project.service("eager");
      const { RestartCount } = await eager.inspect();
      expect(RestartCount).toBeGreaterThan(0);
      expect(await get(eager)).toContain("404");
      await eager.exec(["touch", "/crash"]);
      await eventually(async () => {
        expect((await eager.inspect()).RestartCount).toBeGreaterThan(RestartCount);
        expect(await get(eager)).toContain("404");
      }, 60_000);
    });
  });
});

describeUnless(missing("postgres:17", "redis:8"), "connect", () => {
  test("logs in with what the services were given, by name or by image", async ({ skip }) => {
    skip(remote, NO_BINDS);
    const projectName = unique();
    const cwd = projectFolder(
      {
        services: {
          db: {
            image: "postgres:17",
            environment: { POSTGRES_USER: "shop", POSTGRES_PASSWORD: "p@ss/$$word", POSTGRES_DB: "orders" },
            volumes: ["./pgdata:/var/lib/postgresql/data", "./init:/docker-entrypoint-initdb.d"],
          },
          backup: { image: "postgres:17", entrypoint: ["true"], network_mode: "none", labels: ["formulas.ignore"] },
          cache: {
            build: { dockerfile_inline: "FROM redis:8" },
            command: "redis-server --requirepass cache-password",
            labels: { "formulas.service": "redis" },
          },
        },
      },
      { "pgdata/PG_VERSION": "the developer's", "init/1.sql": "create table orders as select 7 as id" },
    );
    await compose({ cwd, projectName, connect: [postgres, redis] }).use(async (project) => {
      const [db, cache] = project.connections;
      expect(project.connections.db).toBe(db);
      expect(project.connections.redis).toBe(cache);
      expect(db).toMatchObject({ username: "shop", password: "p@ss/$word", internal: { host: "db", port: 5432 } });
      expect((await (await db.connect()).query("table orders")).rows).toEqual([{ id: 7 }]);
      expect(await (await cache.connect()).ping()).toBe("PONG");
      expect(project.env).toMatchObject({ DATABASE_URL: db.url, DB_URL: db.url, CACHE_URL: cache.url });
      await compose({ cwd, projectName, lifecycle: "attach", connect: { db: postgres } }).use(({ connections }) => {
        expect(connections.db.url).toBe(db.url);
      });
      await project.service("cache").halt();
      expect(project.env.CACHE_URL).toBeUndefined();
      await project.service("cache").resume();
      expect(await (await cache.connect()).ping()).toBe("PONG");
    });
    expect(readdirSync(join(cwd, "pgdata"))).toEqual(["PG_VERSION"]);
    expect(await partsOf(projectName)).toEqual([]);
  });
});

describeOnEngine("in a stack", () => {
  test("reaches the other members from its start, and is reached by them", async () => {
    const member = container({ ...web(), ports: [80] });
    const cwd = projectFolder({ services: { api: web("wget -qO- outer || exit 1"), taken: web() } });
    const command = ["sh", "-c", "for host in api taken taken.app; do wget -qO- $host; done"];
    await stack(async ({ add }) => {
      const [, taken] = await Promise.all([add("outer", member), add("taken", member)]);
      const app = await add("app", compose({ cwd }));
      return { taken, app, client: await add("client", container({ image: "busybox", command, wait: wait.exit() })) };
    }).use(async ({ taken, app, client, env }) => {
      const hosts = [app.service("api"), taken, app.service("taken")].map(({ id }) => `${id.slice(0, 12)}\n`);
      expect(await client.logs()).toBe(hosts.join(""));
      expect(env.API_TCP_80).toBe(String(app.service("api").port(80)));
    });
  });
});

describeOnEngine("a default wait", () => {
  test("is for each service that has none of its own, but not for a one-shot", async () => {
    const late = { ...job("sleep 0.5; touch /up; echo up; exec sleep 600"), stop_signal: "SIGKILL" };
    const cwd = projectFolder({ services: { late, own: idle, once: { ...job("true"), restart: "no" } } });
    await compose({ cwd, wait: { "*": wait.log("up"), own: wait.none() } }).use(async (project) => {
      expect(await output(project.service("late"), "ls /up")).toBe("/up\n");
    });
  });
});
