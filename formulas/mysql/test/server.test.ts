// A first start is dear, so one server of each kind serves all of these cases.
// @module-tag slow
import { mariadb } from "@formulas/mysql";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { attachCases } from "./cases/attach.ts";
import { fidelityCases } from "./cases/fidelity.ts";
import { forkCases } from "./cases/forks.ts";
import { resetCases } from "./cases/resets.ts";
import { scriptCases } from "./cases/scripts.ts";
import { seedCases } from "./cases/seeds.ts";
import { sessionCases } from "./cases/sessions.ts";
import { startCases, startOptions } from "./cases/start.ts";
import { column, flavours, withoutTimeZones } from "./servers.ts";

// The second server starts while the first one's cases run.
const starts = new Map();
beforeAll(() => {
  for (const flavour of flavours.filter(({ absent }) => !absent)) {
    starts.set(flavour, flavour.service(startOptions(flavour)).start());
    // A failure is its suite's to report.
    starts.get(flavour).catch(() => {});
  }
});
afterAll(async () => {
  for (const { value: db } of await Promise.allSettled(starts.values())) await db?.stop();
});

for (const flavour of flavours) {
  describeUnless(flavour.absent, flavour.service.name, () => {
    const on = { ...flavour, db: undefined };
    beforeAll(async () => {
      on.db = await starts.get(flavour);
    });

    describe("start", () => startCases(on));
    describe("scripts", () => scriptCases(on));
    describe("seeds", () => seedCases(on));
    describe("attach", () => attachCases(on));
    describe("forks", () => forkCases(on));
    describe("a fork equals its origin", () => fidelityCases(on));
    describe("a reset in place", () => resetCases(on));
    describe("sessions during a reset", () => sessionCases(on));
  });
}

describeUnless(missing("mariadb:12.3.2-ubi"), "an image that starts as the user mysql", () => {
  test("can write its data", async () => {
    const init = { sql: "create table t as select 1 n" };
    await mariadb({ version: "12.3.2-ubi", init, args: ["--skip-ssl"], container: withoutTimeZones }).use(
      async (db) => {
        expect(await column(await db.fork(), "select n from t")).toEqual([1]);
      },
    );
  });
});

describeUnless(flavours[0].absent, "data that lies elsewhere", () => {
  test("is not taken for a warm start", async () => {
    const options = { args: ["--datadir=/tmp/elsewhere", "--skip-ssl"], container: withoutTimeZones };
    await mariadb(options).use(async (db) => {
      expect(await column(db, "select @@datadir")).toEqual(["/tmp/elsewhere/"]);
      expect(await db.container.logs()).not.toContain("formulas: warm start");
    });
  });
});
