import fc from "fast-check";
import { expect, test } from "vitest";
import { examples } from "../src/model/examples.ts";
import { fromFragment, toFragment } from "../src/storage/link.ts";
import { block, catalog, project, rows, variables } from "./catalog.ts";

const shared = (...blocks) => fromFragment(toFragment(catalog, project(...blocks)).fragment).project.blocks;
const box = (values) => block("api", "container", values);
const env = (values) => box({ "container.env": variables(values) });
const command = (...argv) => box({ "container.command": rows(...argv) });
const sql = (value) => block("db", "postgres", { init: [{ type: "sql", value }] });

// Each password is made of the words "hunter" and "gatherer", and neither may be left.
test.each(
  [
    block("db", "postgres", { password: "hunter gatherer" }),
    block("db", "mysql", { rootPassword: "hunter" }),
    block("db", "unknown", { adminPassword: "hunter" }),
    block("db", "redis", { args: rows("--requirepass", "hunter 'gatherer") }),
    block("db", "redis", { args: rows("--user", "a", "on", ">hunter") }),
    block("db", "rabbitmq", { settings: variables({ default_pass: "hunter" }) }),
    block("db", "postgres", { settings: variables({ primary_conninfo: "host=a password='hunter gatherer'" }) }),
    sql("create role a login password 'hunter ''gatherer'"),
    sql("create role a password $x$hunter gatherer$x$"),
    sql("CREATE USER a IDENTIFIED WITH caching_sha2_password BY 'hunter'"),
    sql("SET PASSWORD FOR a = 'hunter'"),
    ...[
      "PGPASSWORD",
      "MYSQL_PWD",
      "DB_PASS",
      "DB_PW",
      "dbPassword",
      "JWT_SECRET",
      "API_KEY",
      "GITHUB_TOKEN",
      "NEO4J_AUTH",
      "spring.datasource.password",
    ].map((name) => env({ [name]: "hunter gatherer" })),
    env({ "PGPASSWORD=hunter": "" }),
    env({ URL: "postgres://me:hunter@db/shop" }),
    env({ URL: "redis://:hunter@gatherer@cache" }),
    env({ URL: "amqp://me:hunter/gatherer@queue" }),
    env({ URL: "amqp://me:hunter gatherer@queue" }),
    env({ URL: "mongodb://me@example.com:hunter@db" }),
    env({ URL: "https://hunter@example.com/a.git" }),
    env({ URL: "jdbc:postgresql://db/shop?user=me&password=hunter" }),
    env({ URL: "jdbc:oracle:thin:me/hunter@db:1521/shop" }),
    env({ DSN: "me:hunter@tcp(db:3306)/shop" }),
    env({ CONNECTION: "Server=db;Password=hunter gatherer;Database=shop" }),
    env({ CONNECTION: "Server=db;Pwd=hunter gatherer" }),
    env({ CONFIG: '{"db":{"user":"me","password":"hunter gatherer"}}' }),
    env({ CONFIG: "db:\n  password: hunter gatherer\n  user: me" }),
    env({ JAVA_OPTS: "-Xmx1g -Ddb.password=hunter" }),
    env({ REDIS_ARGS: "--requirepass hunter" }),
    env({ PASSWORD: "hunter&gatherer", OTHER: "x hunter%26gatherer", THIRD: "xhunter&gatherer" }),
    command("app", "--db-password=hunter gatherer"),
    command("mysql", "-uroot", "-phunter"),
    command("redis-cli", "-a", "hunter gatherer", "ping"),
    command("curl", "-u", "me:hunter", "http://a"),
    command("curl", "-H", "Authorization: Bearer hunter"),
    command("sh", "-c", 'PGPASSWORD="hunter gatherer" psql'),
    command("sh", "-c", "sleep 1; mysqladmin ping -h db -p'hunter gatherer'"),
    command("sh", "-c", "rabbitmqctl add_user me hunter"),
    box({ "wait.kind": "log", "wait.health": rows("/bin/sh", "-c", "redis-cli -a hunter ping") }),
    box({ "wait.path": "/health?token=hunter" }),
    box({ image: "me:hunter@registry.example.com/app" }),
    block("app", "dockerfile", {
      "build.content": "FROM a\nENV DB_PASSWORD hunter",
      "build.args": variables({ NPM_TOKEN: "gatherer" }),
    }),
  ].map((one) => [JSON.stringify(one.values), one]),
)("a link leaves the password out of %s", (_, one) => {
  expect(JSON.stringify(shared(one))).not.toMatch(/hunter|gatherer/);
});

test("a link keeps all that is no password", () => {
  const harmless = [
    ...examples.flatMap((example) => example.project.blocks),
    env({
      PASSWORD_FILE: "/run/secrets/db",
      MYSQL_ALLOW_EMPTY_PASSWORD: "yes",
      AUTHOR: "Zoë 🙂",
      URL: "http://web:80/a?b=c",
      MAIL: "a@b.c",
      KEYCLOAK_URL: "http://auth:8080/realms",
      BYPASS: "cache",
    }),
    command("sh", "-c", "mkdir -p /www && psql -p 5432 -h db"),
    box({ image: `app:1@sha256:${"0".repeat(64)}` }),
  ];
  for (const one of harmless) expect(shared(one)).toEqual([one]);
});

test("a link replaces only the password, by the same word everywhere", () => {
  const [db, api, init] = shared(
    block("a", "postgres", { password: "postgres" }),
    env({ URL: "postgres://postgres:postgres@a/postgres" }),
    sql("create role a password 'abc' login"),
  );
  expect(db.values.password).toBe("PASSWORD_LEFT_OUT");
  expect(api.values["container.env"][0].value).toBe("postgres://postgres:PASSWORD_LEFT_OUT@a/postgres");
  expect(init.values.init[0].value).toBe("create role a password 'PASSWORD_LEFT_OUT' login");
});

test("a password of any characters is left out wherever it is repeated", () => {
  const isLeftOut = fc.property(fc.string({ unit: "grapheme" }), (middle) => {
    const password = `hunter${middle}gatherer`;
    const blocks = shared(
      block("db", "redis", { password }),
      env({ A: `x${password}x`, B: `a://b/${encodeURIComponent(password)}` }),
      block("job", "container", { "container.command": rows("run", password) }),
    );
    expect(JSON.stringify(blocks)).not.toMatch(/hunter|gatherer/);
  });
  fc.assert(isLeftOut, { seed: 8 });
});
