// @module-tag slow
import { describe, test } from "vitest";
import { image } from "../src/image.ts";
import { attachCases } from "./cases/attach.ts";
import { clientCases } from "./cases/clients.ts";
import { fileCases } from "./cases/files.ts";
import { forkCases } from "./cases/forks.ts";
import { checkRandomWork } from "./cases/random-work.ts";
import { resetCases } from "./cases/resets.ts";
import { describeOnShop } from "./servers.ts";

describeOnShop(image, { password: "p@ss:w/o?r#d%41 &$HOME'\"\\`", database: "shop+(é)" }, (on) => {
  describe("forks", () => forkCases(on));
  describe("resets", () => resetCases(on));
  test("random work is undone exactly", () => checkRandomWork(on.server));
  describe("clients", () => clientCases(on));
  describe("attach", () => attachCases(on));
  describe("seed files", () => fileCases(on));
});
