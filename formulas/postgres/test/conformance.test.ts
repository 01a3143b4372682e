import { conformance } from "@formulas/core/conformance";
import { postgres } from "@formulas/postgres";
import { test } from "vitest";
import { describeOnEngine } from "../../../tools/testing/index.ts";
import { subject } from "./subject.ts";

describeOnEngine("conformance", () => {
  for (const { name, run } of conformance(postgres, subject)) test(name, run);
});
