// An import gives code that runs, or a problem in the list. Here the code goes through the formulas' own checks.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../src/checks/check.ts";
import { formulaCode } from "../src/code/formula.ts";
import { openScope } from "../src/code/scope.ts";
import { print } from "../src/code/syntax.ts";
import { importFile } from "../src/import/import.ts";
import { block, catalog, project, repository, rows, variables } from "./catalog.ts";

const services = [...catalog.values()].flatMap(({ service }) => (service?.image ? [service] : []));
const library = {};
for (const folder of ["packages/core", ...services.map((one) => one.package.replace("@formulas", "formulas"))]) {
  const { exports } = JSON.parse(readFileSync(join(repository, folder, "package.json"), "utf8"));
  Object.assign(library, await import(pathToFileURL(join(repository, folder, exports["."].import.default)).href));
}

/** The errors that the Builder lists for a project, and what its first block's code throws. */
function outcomeOf(given) {
  const listed = check(catalog, given).flatMap(({ level, message }) => (level === "error" ? [message] : []));
  const code = print(formulaCode(openScope(catalog, given), given.blocks[0]));
  try {
    new Function(...Object.keys(library), code)(...Object.values(library));
    return { listed };
  } catch (error) {
    return { listed, thrown: error.message };
  }
}

const imported = (a, others = {}) => importFile(catalog, JSON.stringify({ services: { a, ...others } }));

test.each([
  ["postgres:17", { POSTGRES_PASSWORD_FILE: "/run/secrets/db" }, { password: undefined }],
  [
    "postgres:17",
    { POSTGRES_USER: "${DB_USER}", POSTGRES_DB: "${APP}_test" },
    { username: "db_user", database: "app_test" },
  ],
  ["mysql:8.4", { MYSQL_ROOT_PASSWORD: "", MYSQL_ALLOW_EMPTY_PASSWORD: "yes" }, { password: undefined }],
  [
    "mysql:8.4",
    { MYSQL_RANDOM_ROOT_PASSWORD: "yes", MYSQL_USER: "u", MYSQL_PASSWORD: "p" },
    { password: "p", rootPassword: undefined },
  ],
  ["mariadb:11", { MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: "1" }, { password: undefined, rootPassword: undefined }],
  [
    "mysql:8.4",
    { MYSQL_ROOT_HOST: "%", MYSQL_ROOT_PASSWORD: "r", MYSQL_PASSWORD: "p" },
    { username: "root", password: "r" },
  ],
  ["redis:8", { REDIS_PASSWORD: "" }, { password: undefined }],
])("%s with %j gives code that runs, and a note", (image, environment, values) => {
  const { project, notes } = imported({ image, environment });
  expect(outcomeOf(project)).toEqual({ listed: [] });
  const [{ values: found }] = project.blocks;
  expect(Object.keys(values).map((key) => found[key])).toEqual(Object.values(values));
  expect(found["container.env"]).toBeUndefined();
  expect(notes.map(({ text }) => text).join()).toMatch(/is left out|stands in/);
});

test("a name that stands in for a variable is the same in every service", () => {
  const app = { image: "app:1", environment: { WHO: "$DB_USER" } };
  const { blocks } = imported({ image: "postgres:17", environment: { POSTGRES_USER: "${DB_USER}" } }, { app }).project;
  expect(blocks[1].values["container.env"]).toEqual(variables({ WHO: "db_user" }));
});

test.each([
  [{ image: "postgres:17", environment: { PGPORT: "5433" } }],
  [{ image: "redislabs/redismod" }],
  [{ image: "redis/redis-stack-server" }],
])("%j stays a container, which starts as it does in the file", (service) => {
  expect(imported(service).project.blocks[0].kind).toBe("container");
});

test.each([
  [block("a", "postgres", { username: "a$b" }), "Username must not start with a dash"],
  [block("a", "mysql", { database: "sys" }), "server's own databases"],
  [block("a", "mysql", { username: "root", password: "a", rootPassword: "b" }), "one password"],
  [block("a", "postgres", { "container.env": variables({ POSTGRES_PASSWORD: "a" }) }), "part of the login"],
  [block("a", "redis", { args: rows("--requirepass", "a") }), "Take out --requirepass"],
  [block("a", "container", { image: "a:1", "container.hostname": "${HOST}" }), "must be a host name"],
])("what a formula would refuse is listed: %#", (one, words) => {
  expect(outcomeOf(project(one))).toEqual({ listed: [expect.stringContaining(words)], thrown: expect.any(String) });
});

test.each(["${DATA}/files:/files", "~/files:/files"])("the bind %s, which cannot be found, is listed", (bind) => {
  expect(outcomeOf(imported({ image: "a:1", volumes: [bind] }).project).listed).toEqual([
    expect.stringContaining("Write out the path"),
  ]);
});

test("no service of a compose file gives code that throws with no problem listed", () => {
  const word = fc.constantFrom(
    ...["", "app", "root", "yes", "0", "${X}", "${X:-}", "a b", "a'b", "-a", "a.b", "a/b", "é", "a".repeat(70)],
    ...["mysql", "postgres", "pg_x", "template1", "admin", "local", "guest", "1g", "0.5", "linux/arm64", "/a"],
  );
  const flag = fc.constantFrom("--requirepass", "--user", "--pass", "--auth", "-c", "--port=1", "-p", "--replSet");
  const path = fc.constantFrom("/etc", "/etc/rabbitmq/", "/mosquitto/config", "/data", "/docker-entrypoint-initdb.d");
  const single = ["hostname", "container_name", "user", "working_dir", "platform", "mem_limit", "shm_size", "cpus"];
  const anyService = fc.constantFrom(...services, { image: "app:1", refusedVariables: ["A"] }).chain((service) =>
    fc
      .tuple(
        fc.dictionary(
          fc.constantFrom("OTHER", ...service.refusedVariables.filter((name) => !/^FORMULAS/.test(name))),
          word,
          { maxKeys: 5 },
        ),
        fc.oneof(
          fc.constant({}),
          fc.dictionary(fc.constantFrom(...single), word, { maxKeys: 1 }),
          fc.record({ command: fc.tuple(flag, word) }),
          fc.record({
            volumes: fc.array(
              path.map((target) => `./a:${target}:ro`),
              { maxLength: 2 },
            ),
          }),
          fc.record({ extra_hosts: fc.dictionary(word, word, { maxKeys: 1 }) }),
          fc.record({ labels: fc.dictionary(word, word, { maxKeys: 1 }) }),
          fc.record({ cap_add: fc.tuple(word) }),
          fc.record({ healthcheck: fc.record({ test: fc.tuple(fc.constant("CMD"), word) }) }),
        ),
      )
      .map(([environment, more]) => ({ image: service.image, environment, ...more })),
  );
  const holds = fc.property(anyService, (service) => {
    const { listed, thrown } = outcomeOf(imported(service).project);
    if (listed.length === 0) expect(thrown).toBeUndefined();
  });
  fc.assert(holds, { seed: 15, numRuns: 500 });
});
