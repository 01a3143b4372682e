import { X509Certificate } from "node:crypto";
import { postgres } from "@formulas/postgres";
import pg from "pg";
import { afterEach, expect, test, vi } from "vitest";
import { describeOnEngine, docker, failure, folder, labelled } from "../../../tools/testing/index.ts";
import { issueCertificate } from "../src/tls/certificate.ts";
import { column, value } from "./queries.ts";

async function whoIs(config) {
  const client = new pg.Client(config);
  await client.connect();
  const { rows } = await client.query("select current_user, current_database()").finally(() => client.end());
  return Object.values(rows[0]);
}

test.each([
  [{ username: "pg_app" }, "reserved"],
  [{ username: "public" }, "reserved"],
  [{ username: 'a"b' }, "initdb cannot take"],
  [{ username: "O'Neil" }, "initdb cannot take"],
  [{ database: "é".repeat(32) }, "1 to 63 bytes"],
  [{ database: "a\nb" }, "without control characters"],
  [{ database: "template1" }, "templates"],
  [{ database: "a?b" }, "cannot read these from a URL"],
  [{ settings: { "work mem": 1 } }, "the name of a setting"],
  [{ settings: { port: 1 } }, "must not set port"],
  [{ container: { env: { POSTGRES_PASSWORD: "mine" } } }, "Give the option `password`"],
  [{ container: { env: { POSTGRES_USER_FILE: "/user" } } }, "Give the option `username`"],
  [{ container: { env: { POSTGRES_DB: "mine" } } }, "Give the option `database`"],
  [{ databse: "a" }, "Did you mean database?"],
])("refuses %j when the formula is made", async (options, words) => {
  const error = await failure(() => postgres(options));
  expect(error).toMatchObject({ code: "INVALID_OPTION", message: expect.stringContaining(words) });
});

test("a certificate is valid for the engine's host, by name or address", () => {
  const issue = (host) => new X509Certificate(issueCertificate(host).certificate);
  expect(issue("docker.example").checkHost("docker.example")).toBe("docker.example");
  for (const address of ["192.0.2.7", "2001:db8::7"]) expect(issue(address).checkIP(address)).toBe(address);
  expect(issue("localhost").checkHost("docker.example")).toBeUndefined();
});

/** Starts an image, checks what must hold on each of them, and goes on with `more`: a first start is dear. */
function onImage(image, major, options, more) {
  const init = [{ sql: "create table t as select 1" }, options.init ?? []].flat();
  return postgres({ image, tls: true, cache: false, ...options, init }).use(async (db) => {
    expect(await value(db, "select current_setting('server_version_num')::int / 10000")).toBe(major);
    const fork = await db.fork();
    expect(await value(fork, "select ssl from t, pg_stat_ssl where pid = pg_backend_pid()")).toBe(true);
    await expect(whoIs({ ...db.config, ssl: true })).rejects.toThrow(/self.signed/);
    expect(await whoIs(db.url)).toEqual([options.username ?? "postgres", options.database ?? "postgres"]);
    const { Mounts } = await db.container.inspect();
    const volumes = Mounts.filter(({ Type, Name }) => Type === "volume" && !Name.startsWith("formulas-cache-"));
    expect(volumes).toHaveLength(options.storage === "disk" ? 1 : 0);
    return more(db);
  });
}

describeOnEngine("postgres()", () => {
  afterEach(() => vi.unstubAllEnvs());

  test("runs on Alpine over TLS, in memory, with forks, and starts warm with BusyBox's tools", {
    tags: "slow",
  }, async () => {
    const options = { cache: true, init: { sql: "create table stamp as select gen_random_uuid()" } };
    const stamp = () => onImage("postgres:18-alpine", 18, options, (db) => value(db, "table stamp"));
    const first = await stamp();
    expect([first, await stamp()]).toEqual([expect.any(String), first]);
  });

  test.each([
    ["data that lies elsewhere", 14, { env: { PGDATA: "/tmp/elsewhere" } }],
    ["a container that does not start as root", 16, { user: "999:999" }],
  ])("neither keeps a warm start nor stops for one with %s, on %i", { tags: "slow" }, async (_, major, container) => {
    const home = folder();
    vi.stubEnv("FORMULAS_HOME", home);
    await onImage(`postgres:${major}`, major, { cache: true, container }, async (db) => {
      expect(await db.container.logs()).not.toContain("formulas: warm start");
    });
    expect(await labelled(`formulas.home=${home}`)).toEqual([]);
  });

  test("takes awkward names and passwords, and the user's settings over ours, on 15", async () => {
    const login = {
      username: "App User@é:/",
      database: 'my "db"/é%20$+&=:',
      password: "a\n:/@?#%41 '\"\\$(x)ﬁ\u00a0😀\r\n",
    };
    const settings = { max_connections: 33, "app.note": "a 'b' c", jit: false, work_mem: "5MB" };
    await onImage("postgres:15", 15, { ...login, settings, args: ["-c", "work_mem=6MB"] }, async (db) => {
      expect(db).toMatchObject(login);
      expect(db.env).toMatchObject({
        DATABASE_URL: db.url,
        PGUSER: login.username,
        PGPASSWORD: login.password,
        PGDATABASE: login.database,
      });
      const attached = await Promise.all(
        [db.url, db.container].map((server) => postgres.attach(server).use(({ url }) => url)),
      );
      for (const config of [db.url, db.config, ...attached])
        expect(await whoIs(config)).toEqual([login.username, login.database]);
      await expect(whoIs({ ...db.config, password: "a" })).rejects.toThrow("password authentication failed");
      await db.reset();
      const shown = `select current_setting(unnest('{${Object.keys(settings)},fsync}'::text[]))`;
      expect(await column(db, shown)).toEqual(["33", "a 'b' c", "off", "6MB", "off"]);
    });
  });

  test("fails with the server's words for a setting that it does not know", async () => {
    const error = await failure(postgres({ settings: { work_mme: 1 }, cache: false }).start());
    expect(error).toMatchObject({ code: "CONTAINER_EXITED", message: expect.stringContaining('parameter "work_mme"') });
  });

  test.each(["/var/lib/postgresql", "/var/lib/postgresql/data"])(
    "keeps its data in the user's volume at %s",
    { tags: "slow" },
    async (target) => {
      await postgres({ container: { mounts: [{ type: "volume", target }] } }).use(async (db) => {
        await column(db, "create table t as select 'kept'");
        await db.container.restart();
        expect(await value(db, "table t")).toBe("kept");
      });
    },
  );

  test("runs a derived image, keeps its data on disk over a restart, and its clients outlive it without a crash", {
    tags: "slow",
  }, async () => {
    const options = { storage: "disk", cache: true, init: { sql: "create extension vector" } };
    await onImage("pgvector/pgvector:pg17", 17, options, async (db) => {
      expect(await value(await db.fork(), "select '[3,4]'::vector <-> '[0,0]'")).toBe(5);
      await column(db, "create table kept as select 'kept'");
      await db.container.restart();
      expect(await value(db, "table kept")).toBe("kept");
      const client = await db.connect();
      const ended = new Promise((resolve) => client.once("end", resolve));
      await docker("kill", db.container.id);
      await ended;
      await expect(client.query("select 1")).rejects.toThrow();
    });
  });
});
