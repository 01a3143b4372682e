import { mariadb } from "@formulas/mysql";
import { describe, expect, test } from "vitest";
import { csvCases } from "../../../../tools/testing/csv-seeds.ts";
import { failure, folder } from "../../../../tools/testing/index.ts";
import { column } from "../servers.ts";

export function seedCases(on) {
  const after = (init, sql) => on.service.attach(on.db.url, { init }).use((db) => column(db, sql));

  describe("CSV files", () => csvCases(after, { id: "int auto_increment", timestamp: "datetime", text: "char" }));

  test("bits, bytes and enums get their values, and not a reading of their digits", async () => {
    const sql = "create table t (b bit(1), n bit(8), v varbinary(4), e enum('9', 'x'))";
    const all = "select concat_ws('|', b + 0, n + 0, hex(v), e) from t";
    expect(await after([{ sql }, folder({ "t.csv": "b,n,v,e\ntrue,5,0x00ff,9" })], all)).toEqual(["1|5|00FF|9"]);
    const error = await failure(after([{ sql }, folder({ "t.csv": "e\nx\n2" })], all));
    expect(error.message).toContain('line 3: "2" is not a value');
  });

  test("on an attached server, a CSV file cannot name a table of another database", async () => {
    const error = await failure(after(folder({ "other.fleeting.csv": "id\n99" }), "select 1"));
    expect(error.message).toContain("there is no table other.fleeting");
  });

  if (on.service !== mariadb) return;

  test("a sequence moves past the loaded ids", async () => {
    const sql = "create sequence s; create table t (id int default nextval(s))";
    const init = [{ sql }, folder({ "t.csv": "id\n7" }), { sql: "insert into t values ()" }];
    expect(await after(init, "select id from t")).toEqual([7, 8]);
  });
}
