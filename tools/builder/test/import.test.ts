import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../src/checks/check.ts";
import { generate } from "../src/code/generate.ts";
import { importFile } from "../src/import/import.ts";
import { interpolate } from "../src/import/variables.ts";
import { catalog, rows, variables } from "./catalog.ts";
import { fixture } from "./samples.ts";

const read = (content, name = undefined) => importFile(catalog, content, name);
const services = (given) => read(JSON.stringify({ services: given }));
const only = (service) => services({ a: service }).project.blocks[0];
const subjects = ({ notes }) => notes.map(({ subject }) => subject);
const url = (name, from) => ({ name, from, value: "internal.url" });

describe("a compose file", () => {
  test("becomes formulas, containers and builds, with all that was left out listed by line", () => {
    const { project, notes } = read(fixture("compose.yaml"));
    expect(project.blocks.map(({ kind, after, values }) => ({ kind, after, ...values }))).toEqual([
      {
        kind: "postgres",
        after: [],
        version: "17",
        username: "shop",
        password: "s3cret-word",
        database: "orders",
        args: rows("-c", "max_connections=50"),
        init: rows("./schema.sql"),
      },
      { kind: "redis", after: [], version: "8", password: "cache-word", args: rows("--maxmemory", "64mb") },
      {
        kind: "container",
        after: ["db"],
        image: "postgres:17",
        "wait.kind": "exit",
        "container.command": rows("sh", "-c", 'psql "$DATABASE_URL" -c "insert into orders values (7)"'),
        "container.env": [url("DATABASE_URL", "db")],
      },
      {
        kind: "dockerfile",
        after: ["seed"],
        "build.context": "./web",
        "build.args": variables({ GREETING: "hello" }),
        "container.ports": rows("8080"),
        "container.env": [...variables({ TZ: "Europe/Zürich", RELEASE: "1.10" }), url("REDIS_URL", "cache")],
        "wait.kind": "health",
        "wait.health": rows("/bin/sh", "-c", "wget -q -O /dev/null http://127.0.0.1:8080/"),
      },
    ]);
    expect(notes.map(({ line, subject }) => `${line} ${subject}`)).toEqual([
      "2 name",
      "5 web.restart",
      "15 ${DB_PASSWORD}",
      "19 db.ports",
      "20 db.volumes",
      "23 db.healthcheck",
      "31 seed.image",
      "46 web.ports",
      "51 web.healthcheck",
      "57 web.logging",
      "60 volumes",
    ]);
    expect(check(catalog, project)).toEqual([]);
  });

  test("gives every formula's own image that formula", () => {
    for (const { id, service } of catalog.values()) {
      if (service?.image) expect(only({ image: `docker.io/${service.image}` }).kind).toBe(id);
    }
  });

  test("keeps the login and the set-up that the image would have had", () => {
    expect(only({ image: "rabbitmq:4-management" }).values).toEqual({
      version: "4-management",
      management: true,
      username: "guest",
      password: "guest",
    });
    expect(only({ image: "mysql:9", environment: { MYSQL_ROOT_PASSWORD: "r" } }).values).toEqual({
      version: "9",
      username: "root",
      password: "r",
    });
    expect(only({ image: "mongo:8" }).values).toEqual({ version: "8", replicaSet: false });
    const environment = { MARIADB_ROOT_PASSWORD: "r", MYSQL_USER: "u", MYSQL_PASSWORD: "p", TZ: "UTC" };
    expect(only({ image: "mariadb", environment }).values).toEqual({
      username: "u",
      password: "p",
      rootPassword: "r",
      "container.env": variables({ TZ: "UTC" }),
    });
    expect(only({ image: "pgvector/pgvector:pg17", environment: ["POSTGRES_USER=u"] }).values).toEqual({
      source: "image",
      image: "pgvector/pgvector:pg17",
      username: "u",
      database: "u",
    });
  });

  test.each([
    [{ image: "redis:8", command: "redis-cli -h cache ping" }],
    [{ image: "redis:8", command: "redis-server /etc/redis.conf" }],
    [{ image: "mongo:8", command: "--replSet rs0" }],
    [{ image: "postgres:17", command: "-c port=5433" }],
    [{ image: "mysql:9", command: "mysql -h db" }],
    [{ image: "postgres:17", entrypoint: "/migrate.sh" }],
  ])("leaves %j a plain container", (service) => {
    expect(only(service).kind).toBe("container");
  });

  test("refers to a URL only where the formula's own leads to the same place, and warns of a new password", () => {
    const environment = {
      A: "redis://cache",
      B: "redis://cache:6379/2",
      C: "cache",
      D: "postgresql://postgres:x@pg:5432/postgres",
      E: "postgres://postgres:x@db/other",
      F: "postgresql+asyncpg://postgres:x@db",
    };
    const imported = services({
      app: { image: "a:1", environment },
      cache: { image: "redis:8" },
      db: { image: "postgres:17", container_name: "pg", environment: { POSTGRES_PASSWORD: "x" } },
    });
    expect(imported.project.blocks[0].values["container.env"].map(({ from }) => from)).toEqual([
      "cache",
      undefined,
      undefined,
      "db",
      undefined,
      undefined,
    ]);
    expect(subjects(imported)).toEqual(
      expect.arrayContaining(["app.environment.B", "app.environment.C", "cache.environment"]),
    );
  });

  test("reads ports and mounts in short and long syntax", () => {
    const ports = [
      80,
      "127.0.0.1:81:82",
      "[::1]:83:83",
      "53:53/udp",
      "90-91:90-91",
      { target: 84, protocol: "udp" },
      "1-999",
      "9/sctp",
    ];
    const volumes = [
      "/a",
      "v:/b",
      "./c:/c:ro",
      "C:\\d:/d",
      { type: "bind", source: "./e", target: "/e", read_only: true },
      { type: "npipe", target: "/f" },
    ];
    const imported = services({ a: { image: "a:1", ports, volumes, tmpfs: "/g" } });
    const { values } = imported.project.blocks[0];
    expect(values["container.ports"]).toEqual(rows("80", "82", "83", "53/udp", "90", "91", "84/udp"));
    expect(values["container.mounts"].map(({ type, value, name }) => `${type} ${value} ${name}`)).toEqual([
      "volume  /a",
      "volume  /b",
      "read-only ./c /c",
      "bind C:\\d /d",
      "read-only ./e /e",
      "tmpfs  /g",
    ]);
    expect(imported.notes.map(({ text }) => text).join()).toMatch(
      /"1-999" is left out.*"9\/sctp" is left out.*not a bind.*"v" is replaced/,
    );
  });

  test("never lets a formula write to the developer's files", () => {
    const { values } = only({ image: "rabbitmq:4", volumes: ["./data:/var/lib/rabbitmq", "./conf:/etc/rabbitmq"] });
    expect(values["container.mounts"]).toEqual([{ type: "read-only", value: "./conf", name: "/etc/rabbitmq" }]);
  });

  test("merges what a service extends", () => {
    const { project } = services({
      a: { image: "a:1", environment: ["A=1", "B=1"], ports: [80] },
      b: { extends: "a", environment: { B: 2 }, ports: [81] },
    });
    expect(project.blocks[1].values).toEqual({
      image: "a:1",
      "container.env": variables({ A: "1", B: "2" }),
      "container.ports": rows("80", "81"),
    });
  });

  test("lists what it cannot carry over, at any depth", () => {
    const a = {
      build: { context: ".", ssh: ["default"] },
      env_file: ".env",
      environment: ["FROM_SHELL", "B=$UNSET"],
      depends_on: { gone: {}, b: { restart: true } },
      deploy: { replicas: 2 },
      constructor: 1,
    };
    expect(subjects(services({ a, b: { extends: { file: "other.yaml", service: "b" } } })).sort()).toEqual([
      "${UNSET}",
      "a.build.ssh",
      "a.constructor",
      "a.depends_on.b.restart",
      "a.depends_on.gone",
      "a.deploy",
      "a.env_file",
      "a.environment.FROM_SHELL",
      "b.extends",
    ]);
  });
});

describe("a Dockerfile", () => {
  test("gives the ports, variables and health check of its last stage", () => {
    const imported = read(fixture("Dockerfile"));
    expect(imported.project.blocks).toMatchObject([{ kind: "dockerfile" }]);
    expect(imported.project.blocks[0].values).toEqual({
      "container.ports": rows("8080", "53/udp"),
      "container.env": variables({ MODE: "production", TITLE: "The café" }),
      "wait.kind": "health",
    });
    expect(subjects(imported)).toEqual(["ARG GREETING", "ENV PATH", "Build context"]);
  });

  test("on a known image becomes that formula, with the build as its image", () => {
    const { project } = read("from postgres:17\nenv POSTGRES_PASSWORD word\nCOPY a.sql /docker-entrypoint-initdb.d/\n");
    expect(generate(catalog, project, "script").code).toContain(
      'postgres({\n  image: dockerfile(),\n  password: "word",\n})',
    );
  });
});

test("variables are filled in as Compose does", () => {
  const fill = (text) => interpolate(text, (name) => ({ A: "a" })[name]).text;
  expect(fill("$A ${A} $$A ${B:-${C-x}y} ${A:-b} ${A:+c} ${B:?needed} $B $ ${")).toBe("a a $A xy a c ${B} ${B} $ ${");
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(..."${}A:-") }),
      (text) => fill(text.replaceAll("$", () => "$$")) === text,
    ),
    { seed: 8 },
  );
});
