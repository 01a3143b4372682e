// What Vitest itself costs: the same files and imports, with no server, and tests that do nothing.
import { test } from "vitest";
import "./check.js";

export function declareTests() {
  for (let n = 0; n < 10; n++) test(`test ${n}`, () => {});
}
