import { conformance } from "@formulas/core/conformance";
import { mosquitto } from "@formulas/mosquitto";
import { test } from "vitest";
import { describeUnless, missing } from "../../../tools/testing/index.ts";
import { image } from "../src/image.ts";
import { read, write } from "./retained.ts";

describeUnless(missing(image), "conformance", () => {
  for (const { name, run } of conformance(mosquitto, { write, read })) test(name, run);
});
