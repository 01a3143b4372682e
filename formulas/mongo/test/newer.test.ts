// What depends on the server's insides, on MongoDB 8. `npm run test:engines` runs it on 8.3 too.
// @module-tag slow
import { describe, test } from "vitest";
import { forkCases } from "./cases/forks.ts";
import { checkRandomWork } from "./cases/random-work.ts";
import { resetCases } from "./cases/resets.ts";
import { describeOnShop } from "./servers.ts";

describeOnShop(process.env.FORMULAS_TEST_MONGO ?? "mongo:8.0.29", { cache: false }, (on) => {
  describe("forks", () => forkCases(on));
  describe("resets", () => resetCases(on));
  test("random work is undone exactly", () => checkRandomWork(on.server));
});
