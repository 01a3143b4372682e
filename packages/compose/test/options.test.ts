import { join } from "node:path";
import { inspect } from "node:util";
import { compose, readServices } from "@formulas/compose";
import { matchesService } from "@formulas/core/toolkit";
import { postgres } from "@formulas/postgres";
import { redis } from "@formulas/redis";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, folder } from "../../../tools/testing/index.ts";

describe("options", () => {
  test.each([
    [{ file: "compose.yaml" }, /Did you mean files/],
    [{ files: [] }, /files must not be empty/],
    [{ projectName: "My App" }, /projectName must be/],
    [{ scale: { web: -1 } }, /scale.web must be/],
    [{ wait: { web: 80 } }, /wait.web must be a wait/],
    [{ env: { PORT: 80 } }, /env.PORT must be a string/],
    [{ connect: { db: postgres() } }, /connect.db must be a service such as postgres, without parentheses/],
    [{ shared: true, lifecycle: "attach" }, /shared ends the project/],
  ])("refuses %j at once", async (options, message) => {
    expect(await failure(() => compose(options))).toMatchObject({
      code: "INVALID_OPTION",
      message: expect.stringMatching(message),
    });
  });

  test("names a missing file or folder", async () => {
    const cwd = folder({ "compose.yaml": "" });
    for (const options of [
      { cwd, files: ["compose.yaml", "gone"] },
      { cwd, envFiles: "gone" },
      { cwd: join(cwd, "gone") },
    ]) {
      const error = await failure(compose(options).start());
      expect([error.code, error.details.path]).toEqual(["FILE_NOT_FOUND", join(cwd, "gone")]);
    }
  });
});

describe("readServices", () => {
  const config = {
    name: "shop",
    services: {
      api: { build: { context: "/api" }, command: null, depends_on: { db: { condition: "service_healthy" } } },
      db: {
        image: "postgres:17",
        environment: { POSTGRES_PASSWORD: "pa$$word", UNSET: null, EMPTY: "" },
        labels: { team: "shop" },
        ports: [
          { mode: "ingress", target: 5432, published: "15432", protocol: "tcp" },
          { target: 53, protocol: "udp" },
          { target: 80, published: 8080 },
        ],
      },
    },
  };

  test("types the services of Compose's JSON, as text or parsed", () => {
    const expected = [
      { name: "api", image: undefined, built: true, dependsOn: ["db"], ports: [], environment: {}, labels: {} },
      {
        name: "db",
        image: "postgres:17",
        built: false,
        dependsOn: [],
        environment: { POSTGRES_PASSWORD: "pa$word", EMPTY: "" },
        labels: { team: "shop" },
        ports: [
          { container: 5432, protocol: "tcp", host: "15432" },
          { container: 53, protocol: "udp" },
          { container: 80, protocol: "tcp", host: "8080" },
        ],
      },
    ];
    expect(readServices(config)).toEqual(expected);
    expect(readServices(JSON.stringify(config))).toEqual(expected);
    expect(inspect(readServices(config), { depth: 5 })).not.toContain("pa$word");
  });

  test("gives back any value that Compose has escaped", () => {
    const text = fc.string({ unit: fc.constantFrom("$", "{", "}", "a", '"', "\\", "\n", "é") });
    const roundTrip = (value) =>
      readServices({ services: { a: { environment: { V: value.split("$").join("$$") } } } })[0].environment.V === value;
    fc.assert(fc.property(text, roundTrip), { seed: 1 });
  });

  test.each([
    "services:\n  a: {}",
    "null",
    "[]",
    '{"services":[]}',
    '{"services":{"a":null}}',
    '{"services":{"a":{"ports":["80:80"]}}}',
  ])("refuses %j", async (text) => expect((await failure(() => readServices(text))).code).toBe("INVALID_COMPOSE_FILE"));
});

test.each([
  ["postgres", {}, true],
  ["docker.io/library/postgres:17-alpine", {}, true],
  ["mirror.example.com:5000/hub/library/postgres:17", {}, true],
  ["pgvector/pgvector:pg17", {}, true],
  ["postgrest/postgrest", {}, false],
  ["prometheuscommunity/postgres-exporter", {}, false],
  ["my-db", { "formulas.service": "postgres" }, true],
  [undefined, { "formulas.service": "postgres" }, true],
  ["pgautoupgrade/pgautoupgrade:17-alpine", {}, true],
  ["postgres", { "formulas.ignore": "" }, false],
  ["postgres", { "formulas.ignore": "false" }, true],
])("takes %s with the labels %j for Postgres: %s", (image, labels, expected) => {
  expect(matchesService({ image, labels }, postgres)).toBe(expected);
  expect(matchesService({ image, labels }, redis)).toBe(false);
});

test.each(["redislabs/redismod", "redislabs/rejson:latest"])("takes %s for Redis", (image) => {
  expect(matchesService({ image }, redis)).toBe(true);
});
