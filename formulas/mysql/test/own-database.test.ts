import { expect, test } from "vitest";
import { describeUnless, folder } from "../../../tools/testing/index.ts";
import { withWarnings } from "../../../tools/testing/warnings.ts";
import { column, flavours, quickStart } from "./servers.ts";

const [{ service, absent }] = flavours;
const options = { ...quickStart(service), cache: false };
const fill = "use shop; create table t (v text); insert into t values ('a')";

describeUnless(absent, "an init that makes a database of its own", () => {
  test("warns that the connection's is empty, and fills the one that a CSV file names", { tags: "slow" }, async () => {
    const init = [{ sql: `create database shop; ${fill}` }, folder({ "shop.t.csv": "v\nb" })];
    const { result, said } = await withWarnings(() =>
      service({ ...options, init }).use((db) => column(db, "select v from shop.t")),
    );
    expect(result).toEqual(["a", "b"]);
    expect(said).toMatch(/init has filled the database shop, .* Set database: "shop"/);
  });

  test("loads if that is the connection's", { tags: "slow" }, async () => {
    const check = { run: async (db) => expect(await column(db, "select collation(v) from t")).toEqual(["latin1_bin"]) };
    const init = [
      { sql: `create database shop collate latin1_bin; ${fill}` },
      check,
      { sql: `drop database if exists shop; create database shop; ${fill}` },
    ];
    const { result, said } = await withWarnings(() =>
      service({ ...options, init, database: "shop" }).use(async (db) => column(await db.fork(), "select v from t")),
    );
    expect({ result, said }).toEqual({ result: ["a"], said: "" });
  });
});
