import { postgres } from "@formulas/postgres";
import { afterEach, expect, test, vi } from "vitest";
import { describeOnEngine, folder, labelled } from "../../../tools/testing/index.ts";
import { column, value } from "./queries.ts";

const shown = (db, names) => column(db, `select current_setting(name) from unnest('{${names}}'::text[]) name`);

describeOnEngine("the server's settings", () => {
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
  });

  test.each([
    ["off", { cache: false }],
    ["on", {}],
    ["on, but of no use", { container: { user: "999:999" } }],
  ])("take what init sets by ALTER SYSTEM, with the cache %s", { tags: "slow" }, async (_, options) => {
    const said = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    const sql = `alter system set wal_level = logical; alter system set work_mem = '7MB'; alter system set fsync = on;
      create table t as select 1`;
    let seen;
    const run = async (db) => {
      seen = await value(db, "show wal_level");
    };
    await postgres({ ...options, init: [{ sql }, { run }] }).use(async (db) => {
      expect([seen, ...(await shown(await db.fork(), ["wal_level", "work_mem"]))]).toEqual([
        "logical",
        "logical",
        "7MB",
      ]);
      if (options.cache === false) expect(said.mock.calls.join()).toMatch(/cannot change fsync.*`settings`/);
      await column(db, "delete from t");
      await db.reset({ keepConnections: true });
      expect(await column(db, "table t")).toEqual([1]);
    });
  });

  test("come from the user's config_file first, and from our tuning where that is silent", async () => {
    const files = [
      { target: "/etc/it's mine.conf", content: "listen_addresses = '*'\nmax_connections = 50\nfsync = on\n" },
    ];
    const args = ["-c", "config_file=/etc/it's mine.conf"];
    await postgres({ version: "17", args, container: { files }, cache: false }).use(async (db) => {
      expect(await shown(db, ["max_connections", "fsync", "full_page_writes"])).toEqual(["50", "on", "off"]);
    });
  });

  test("with a tablespace outside the data folder give no warm start, which would lack its tables", {
    tags: "slow",
  }, async () => {
    const home = folder();
    vi.stubEnv("FORMULAS_HOME", home);
    const content = `mkdir /tmp/space; psql -U postgres -c "create tablespace space location '/tmp/space'"`;
    const container = { files: [{ target: "/docker-entrypoint-initdb.d/space.sh", content }] };
    await postgres({ container, init: { sql: "create table t tablespace space as select 1" } }).use(async (db) => {
      await column(db, "create table u tablespace space as select 2");
      const saved = await db.checkpoint();
      await db.reset({ keepConnections: true });
      await saved.restore();
      expect(await column(db, "table t union all table u")).toEqual([1, 2]);
    });
    expect(await labelled(`formulas.home=${home}`)).toEqual([]);
  });
});
