import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { embeddedPostgres } from "@formulas/postgres-embedded";
import { expect, onTestFinished, test } from "vitest";
import { column, databases, value } from "../../postgres/test/queries.ts";
import { dump } from "../../postgres/test/resets/dump.ts";
import { schema, work } from "../../postgres/test/resets/shop.ts";

/** A folder that the server's user can write to, also where that is not ours. */
function openFolder() {
  const path = mkdtempSync("/tmp/formulas-test-");
  chmodSync(path, 0o777);
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

test("resets in place and restores checkpoints, after a cold start and after a warm one", async () => {
  const formula = embeddedPostgres({ init: { sql: schema } });
  for (let start = 0; start < 2; start++) {
    await formula.use(async (db) => {
      const [fresh, client] = [await dump(await db.fork()), await db.connect()];
      for (const sql of work.slice(0, 4)) await client.query(sql);
      const [saved, held] = [await db.checkpoint(), await dump(db)];
      for (const sql of work.slice(4)) await client.query(sql).catch(() => client.query("rollback"));
      await saved.restore();
      expect(await dump(db)).toEqual(held);
      await db.reset({ keepConnections: true });
      expect(await dump(db)).toEqual(fresh);
      await client.query("select");
    });
  }
});

test("restores a large table from the template, also from that of a checkpoint", { tags: "slow" }, async () => {
  const sql = `create table large (n int, v text); alter table large alter v set storage plain;
    insert into large select n, repeat('x', 7000) from generate_series(1, 4200) n`;
  const numbers = "set synchronize_seqscans = off; select md5(string_agg(n::text, ' ')) from large";
  await embeddedPostgres({ init: { sql }, cache: false }).use(async (db) => {
    const [before, fresh, client] = [await databases(db), await value(db, numbers), await db.connect()];
    expect(await column(db, "select file from pg_ls_dir('.') file where file ~ '^formulas.*\\d'")).toEqual([]);
    await client.query("delete from large where n = 7");
    await db.reset({ keepConnections: true });
    expect(await value(db, numbers)).toBe(fresh);

    await client.query("create table extra (); update large set n = -n where n = 9");
    const [saved, held] = [await db.checkpoint(), await value(db, numbers)];
    await client.query("delete from large where n = 7");
    await saved.restore();
    await client.query("select");
    expect(await value(db, numbers)).toBe(held);
    await saved.discard();
    expect(await databases(db)).toEqual(before);
  });
});

test("takes ALTER SYSTEM and the user's config_file, and keeps no warm start that would lack a tablespace", {
  tags: "slow",
}, async () => {
  const home = openFolder();
  const file = join(home, "mine.conf");
  writeFileSync(file, "max_connections = 50\n");
  const space = join(home, "space");
  const steps = [
    `copy (select) to program 'mkdir ${space}'`,
    `create tablespace space location '${space}'`,
    "create table t tablespace space as select 1",
    "alter system set wal_level = logical",
  ];
  const formula = embeddedPostgres({ init: steps.map((sql) => ({ sql })), settings: { config_file: file } });
  const shown = "select current_setting(name) from unnest('{wal_level, max_connections, fsync}'::text[]) name";
  for (let start = 0; start < 2; start++) {
    await formula.use(async (db) => {
      expect([await column(db, shown), await column(db, "table t")]).toEqual([["logical", "50", "off"], [1]]);
    });
    rmSync(space, { recursive: true });
  }
});
