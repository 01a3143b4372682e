import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { postgres } from "@formulas/postgres";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeOnEngine, failure, folder, noEngine } from "../../../tools/testing/index.ts";
import { column, databases, value } from "./queries.ts";

const schema = String.raw`
  create role "Shop Owner"; create role reader; create role auditor;
  alter database shop set work_mem = '7MB';
  create schema store authorization "Shop Owner";
  create table store.items (id int generated always as identity primary key, name text, data bytea, doubled int);
  alter table store.items owner to "Shop Owner";
  grant select on store.items to reader;
  alter default privileges for role "Shop Owner" grant select on tables to auditor;
  create function store.twice(n int) returns int begin atomic select case when n > 0 then n * 2 end; end;
  create function store.fill() returns trigger language plpgsql as $f$ begin new.doubled := store.twice(new.id); return new; end $f$;
  create trigger fill before insert on store.items for each row execute function store.fill();
  comment on table store.items is 'it''s; -- here';
  insert into store.items (name, data) values (E'a\n\\.\n\t''é😀', '\x00ff'), ('-- migrate:down', null), (E'\\.', '');
  select lo_from_bytea(4242, 'large');`;
const contents = `insert into store.items (name) values ('new');
  select i::text || encode(lo_get(4242), 'escape') from store.items i order by id`;

describeOnEngine("the output of pg_dump", () => {
  let source;
  let expected;
  beforeAll(async () => {
    if (noEngine) return;
    source = await postgres({
      version: "17",
      database: "shop",
      password: "of the source",
      init: { sql: schema },
      cache: false,
    }).start();
    expected = await column(await source.fork(), contents);
  });
  afterAll(() => source?.stop());

  async function dump(program, ...flags) {
    const path = join(folder(), "dump.sql");
    const inside = `/tmp/${randomUUID()}`;
    const result = await source.container.exec([program, "--username=postgres", `--file=${inside}`, ...flags]);
    expect(result).toMatchObject({ exitCode: 0 });
    await source.container.copyFrom(inside, path);
    return path;
  }

  test("is restored on an older server, with the owners that it names", { tags: "slow" }, async () => {
    await postgres({ version: "14", init: await dump("pg_dump", "shop"), cache: false }).use(async (db) => {
      expect(await column(db, contents)).toEqual(expected);
      expect(await value(db, "select tableowner from pg_tables where tablename = 'items'")).toBe("Shop Owner");
      expect(await value(db, "select has_table_privilege('reader', 'store.items', 'select')")).toBe(true);
    });
  });

  test("is restored in each text form on an attached server, and leaves no role there", async () => {
    await postgres().use(async (server) => {
      await column(server, "create role ci login createdb password 'ci-password'");
      const forms = [
        [],
        ["--column-inserts"],
        ["--clean", "--if-exists"],
        ["--compress=6"],
        ["--quote-all-identifiers"],
      ];
      for (const flags of forms) {
        const options = { username: "ci", password: "ci-password", init: await dump("pg_dump", ...flags, "shop") };
        expect(await postgres.attach(server.url, options).use((db) => column(db, contents))).toEqual(expected);
      }
      expect(await column(server, "select rolname from pg_roles where rolname !~ '^pg_' order by 1")).toEqual([
        "ci",
        "postgres",
      ]);

      const init = await dump("pg_dump", "--create", "shop");
      expect((await failure(postgres.attach(server.url, { init }).start())).message).toContain(
        "reaches beyond the database",
      );
      expect(await databases(server)).not.toContain("shop");
    });
  });

  test("of a whole cluster leaves our password as it is, and with --create fills the database of its name", {
    tags: "slow",
  }, async () => {
    async function run(db) {
      expect(await column(db, contents)).toEqual(expected);
      // So what follows can come only from the second dump.
      await column(db, "drop schema store cascade; select lo_unlink(4242); alter database shop reset all");
    }
    const init = [await dump("pg_dumpall"), { run }, await dump("pg_dump", "--create", "--clean", "shop")];
    await postgres({ init, database: "shop", cache: false }).use(async (db) => {
      expect(await column(await db.fork(), contents)).toEqual(expected);
      expect(await value(await db.fork(), "show work_mem")).toBe("7MB");
    });
  });

  test("with --create says so if that is not the connection's database", async () => {
    const init = await dump("pg_dump", "--create", "--clean", "shop");
    expect((await failure(postgres({ init }).start())).message).toContain('Set database: "shop"');
  });

  test.each(["custom", "tar", "directory"])("in the %s format is refused, with the way out", async (format) => {
    const error = await failure(postgres({ init: await dump("pg_dump", `--format=${format}`, "shop") }).start());
    expect(error).toMatchObject({ code: "INIT_FAILED", message: expect.stringMatching(/binary dump.*pg_restore/) });
  });
});
