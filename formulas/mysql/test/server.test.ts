// A first start is dear, so one server of each kind serves all of these cases.
import { afterAll, beforeAll, describe } from "vitest";
import { describeUnless } from "../../../tools/testing/index.ts";
import { attachCases } from "./cases/attach.ts";
import { forkCases } from "./cases/forks.ts";
import { scriptCases } from "./cases/scripts.ts";
import { startCases, startOptions } from "./cases/start.ts";
import { flavours } from "./servers.ts";

for (const flavour of flavours) {
  describeUnless(flavour.absent, flavour.service.name, () => {
    const on = { ...flavour, db: undefined };
    beforeAll(async () => {
      if (!flavour.absent) on.db = await flavour.service(startOptions(flavour)).start();
    });
    afterAll(() => on.db?.stop());

    describe("start", () => startCases(on));
    describe("scripts", () => scriptCases(on));
    describe("attach", () => attachCases(on));
    describe("forks", () => forkCases(on));
  });
}
