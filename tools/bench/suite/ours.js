import { test } from "vitest";
import { check } from "./check.js";

export function declareTests() {
  for (let n = 0; n < 10; n++) test(`test ${n}`, () => check(process.env.DATABASE_URL));
}
