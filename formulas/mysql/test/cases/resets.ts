import { setTimeout as delay } from "node:timers/promises";
import { mariadb } from "@formulas/mysql";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { eventually, program } from "../../../../tools/testing/index.ts";
import { dump } from "../dump.ts";
import { column, propertyRuns, rows } from "../servers.ts";
import { deeds, zoo } from "../zoo.ts";

const keep = { keepConnections: true };
const pets = `create table pets (id int auto_increment primary key, name varchar(20));
  insert into pets (name) values ('Rex'), ('Tom');`;

/** Waits until the stamps of all that has been written count. */
const nextSecond = () => delay(1100 - (Date.now() % 1000));

export function resetCases(on) {
  const load = (sql) => on.service.attach(on.db.url, { init: { sql } }).start();
  const reads = async () => {
    const found = await rows(on.db, "show global status like 'Handler_read%'");
    return found.reduce((sum, [, count]) => sum + Number(count), 0);
  };

  test("after any work from several connections, a reset gives a new fork's dump, and a checkpoint its own", async () => {
    const { sql, tables } = zoo(on.service === mariadb);
    await using db = await load(sql);
    const fresh = await db.fork().then(async (fork) => [await dump(fork), await fork.stop()][0]);
    const [folder] = await column(on.db, "select coalesce(nullif(@@secure_file_priv, ''), '/tmp/')");
    const file = `${folder}${db.database}.tsv`;
    await rows(on.db, `select 1, 'loaded' union select 3, 'too' into outfile '${file}'`);
    // The third works from another database.
    const clients = [await db.connect(), await db.connect(), await on.db.connect()];
    const qualified = (statement) =>
      statement.replace(new RegExp(`\\b(${tables.join("|")}|ticket)\\b`, "g"), `${db.database}.$1`);
    const work = async ([deed, table, k, client]) => {
      for (const statement of deed(table, k))
        await clients[client].query(qualified(statement).replace("@file", file)).catch((error) => {
          if (error.fatal) throw error;
        });
    };

    const piece = fc.tuple(fc.constantFrom(...deeds), fc.constantFrom(...tables), fc.nat(8), fc.nat(2));
    const round = fc.record({
      work: fc.array(piece, { maxLength: 6 }),
      ending: fc.constantFrom("reset", "reset", "checkpoint", "restore", "restore"),
      pick: fc.nat(),
      waits: fc.nat(9).map((n) => n === 0),
    });
    const property = fc.asyncProperty(fc.array(round, { minLength: 8, maxLength: 8 }), async (rounds) => {
      const saved = [];
      for (const { work: pieces, ending, pick, waits } of [...rounds, { work: [], ending: "reset" }]) {
        for (const one of pieces) await work(one);
        if (ending === "checkpoint") {
          saved.push({ checkpoint: await db.checkpoint(), expected: await dump(db, { catalogue: false }) });
          continue;
        }
        const { checkpoint, expected = fresh } = (ending === "restore" && saved[pick % saved.length]) || {};
        const restore = () => (checkpoint ? checkpoint.restore() : db.reset(keep));
        await restore();
        if (waits) await nextSecond().then(restore);
        const found = await dump(db, { catalogue: false });
        expect(found).toEqual(Object.fromEntries(Object.keys(found).map((key) => [key, expected[key]])));
      }
      for (const { checkpoint } of saved) await checkpoint.discard();
      expect(await dump(db)).toEqual(fresh);
      // No reset has fallen back on a rebuild.
      for (const client of clients) await client.ping();
      if (on.service === mariadb) expect(await column(db, "select nextval(ticket)")).toEqual([101]);
      await db.reset(keep);
    });
    await fc.assert(property, propertyRuns(3));
    await clients[2].end();
  });

  test("it sees each change to a table that it has come to trust, and then reads no other", async () => {
    const names = ["cut", "stamped", "swapped", "twin", "altered", "closed"];
    const seed = (table, n) => `create table ${table} (id int primary key); insert into ${table} values (${n});`;
    const big = `create table big (id int auto_increment primary key); insert into big values ();
      ${"insert into big select null from big;".repeat(14)}`;
    await using db = await load(`${names.map(seed).join("")} create table vacant (id int); ${big}`);
    const fresh = await dump(db, { catalogue: false });
    const early = await db.connect();
    // MariaDB stamps a table with the second in which the transaction began.
    await rows(db, "update stamped set id = 8", "update stamped set id = 1");
    await early.query("start transaction with consistent snapshot");
    const settle = async () => {
      await nextSecond();
      for (let n = 0; n < 3; n++) await db.reset(keep);
    };
    await settle();
    for (const statement of ["update stamped set id = 9", "commit"]) await early.query(statement);
    await rows(db, "truncate cut", "insert into vacant values (1)", "delete from closed", "flush tables");
    await db.reset(keep);
    expect(await dump(db, { catalogue: false })).toEqual(fresh);

    // Neither of these need alter a stamp.
    for (const statement of ["truncate cut", "rename table swapped to spare, twin to swapped, spare to twin"]) {
      await settle();
      await rows(db, statement);
      await db.reset(keep);
      expect(await dump(db, { catalogue: false })).toEqual(fresh);
    }

    await settle();
    const before = await reads();
    await rows(db, "delete from cut");
    await db.reset(keep);
    expect((await reads()) - before).toBeLessThan(2 ** 14);

    await early.ping();
    await rows(db, "alter table altered alter id set default 5");
    await db.reset(keep);
    expect(await dump(db, { catalogue: false })).toEqual(fresh);
  });

  test.for(["primary key (id)", "key (n), unique key `thé ``id` (id)"])(
    "it reads each row of a table with %s a few times, whatever the statistics say",
    async (keys) => {
      const values = Array.from({ length: 1000 }, (_, id) => `(${id}, 0)`);
      await using db = await load(`create table t (id int not null, n int, ${keys}) stats_auto_recalc = 0;
        insert into t values ${values}`);
      // As at a warm start, the server goes back to the statistics that it saved while the copy was empty.
      await rows(db, "analyze table t", "flush tables");
      await db.reset(keep);
      await rows(db, "update t set n = 1 where id = 999");
      const before = await reads();
      await db.reset(keep);
      expect((await reads()) - before).toBeLessThan(30 * values.length);
      expect(await rows(db, "select count(*), max(n) from t")).toEqual([[1000, 0]]);
    },
  );

  test.for([
    ["alter table pets add age int", "the table pets was changed"],
    ["create table stray (id int)", "the table stray was created"],
    ["alter view names as select 1 name", "the view names was changed"],
    ["drop trigger named", "the trigger named was dropped"],
    ["create procedure p() do 1", "the procedure p was created"],
    ["alter table moods modify mood enum('👎')", "the table moods was changed"],
    ["alter database character set latin1", "the database's definition was changed"],
    ["drop database @self", "the database was dropped"],
  ])("after `%s` it rebuilds, and says why once", async ([change, reason]) => {
    await using db = await load(`${pets} create view names as select name from pets;
      create table moods (mood enum('👍'));
      create trigger named before insert on pets for each row set new.name = 'x';`);
    const fresh = await dump(db);
    await db.reset(keep);
    const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    onTestFinished(() => written.mockRestore());
    for (let n = 0; n < 2; n++) {
      const client = await db.connect();
      await rows(db, change.replace("@self", db.database));
      await db.reset(keep);
      await expect(client.ping()).rejects.toThrow();
    }
    expect(await dump(db)).toEqual(fresh);
    expect(written.mock.calls.map(([line]) => line)).toEqual([expect.stringContaining(reason)]);
  });

  test("a checkpoint taken after DDL is restored in place, and after a reset by a rebuild", async () => {
    await using db = await load(pets);
    const fresh = await dump(db);
    await rows(db, "alter table pets add age int default 3", "create table toys as select 'ball' toy");
    const saved = await db.checkpoint();
    const expected = await dump(db);
    for (let n = 0; n < 2; n++) {
      const client = await db.connect();
      await rows(db, "insert into pets (name) values ('Kit')", "delete from toys");
      await saved.restore();
      expect(await dump(db)).toEqual(expected);
      await client.ping();
      await db.reset(keep);
      expect(await dump(db)).toEqual(fresh);
      await saved.restore();
      expect(await dump(db)).toEqual(expected);
    }
  });

  test("what an event wrote is undone, a prepared statement goes on working, and nothing of ours shows", async () => {
    const before = await column(on.db, "show databases");
    {
      await using db = await load(pets);
      const client = await db.connect();
      const insert = await client.prepare("insert into pets (name) values (?)");
      const saved = await db.checkpoint();
      await rows(
        on.db,
        "set global event_scheduler = on",
        `create event other.once on schedule at now() do insert into ${db.database}.pets (name) values ('Eve')`,
      );
      await eventually(async () => expect(await column(db, "select count(*) from pets")).toEqual([3]));
      for (const restore of [() => db.reset(keep), () => saved.restore()]) {
        await restore();
        expect((await insert.execute(["Kit"]))[0].insertId).toBe(3);
      }
      await db.checkpoint();
      expect(await column(db, "show tables")).toEqual(["pets"]);
    }
    expect(await column(on.db, "show databases")).toEqual(before);
  });

  test("its session does not keep the process alive, and is opened again when it is lost", async () => {
    const source = `import { mysql } from "@formulas/mysql";
      const db = await mysql.attach(process.env.URL, { init: { sql: process.env.SQL } }).start();
      await db.reset({ keepConnections: true });
      const client = await db.connect();
      const [sessions] = await client.query("select id from information_schema.processlist where db = database() and id <> connection_id()");
      for (const { id } of sessions) await client.query("kill " + id).catch(() => {});
      await client.query("delete from pets");
      await db.reset({ keepConnections: true });
      console.log(JSON.stringify((await client.query("select count(*) n from pets"))[0]));
      await client.end();`;
    const before = await column(on.db, "show databases");
    const app = program(source, { cwd: import.meta.dirname, env: { URL: on.db.url, SQL: pets } });
    expect(await app.line()).toBe('[{"n":2}]');
    expect((await app.ended).code).toBe(0);
    await eventually(async () => expect(await column(on.db, "show databases")).toEqual(before));
  });
}
